import type { ReadContext, SimpleType } from "@xsdbind/datatypes";
import type { ExpandedName } from "../../core/content/name-table.js";
import type { EngineContext } from "../../core/engine/context.js";
import type { Frame } from "../../core/engine/frame.js";
import type { Constraint } from "./constraint-set.js";
import type { NodeLocation } from "./node-location.js";
import { leadsTo } from "./path.js";
import { type KeySequence, type Scope, showConstraint } from "./scope.js";

/** An open element that a constraint selects, and the values of its fields so far (Part 1, 3.11.4, clause 3). */
export class Target {
  readonly constraint: Constraint;
  readonly depth: number;
  /** An earlier target on the same element that has the same fields, and reads them for both. */
  private readonly twin: Target | undefined;
  private readonly scope: Scope;
  private readonly location: NodeLocation;
  /** By field; null where a node matched that gives no value. */
  private readonly keys: (string | null | undefined)[];
  private readonly texts: string[];
  /** Set when it is finished, if it has all its fields. */
  private values: KeySequence | undefined = undefined;

  constructor(
    constraint: Constraint,
    scope: Scope,
    depth: number,
    location: NodeLocation,
    twin: Target | undefined,
  ) {
    this.constraint = constraint;
    this.scope = scope;
    this.depth = depth;
    this.location = location;
    this.twin = twin;
    this.keys = twin?.keys ?? constraint.fields.map(() => undefined);
    this.texts = twin?.texts ?? constraint.fields.map(() => "");
  }

  /** Offers an ending element, or an attribute of a starting one, to each field. */
  offer(
    engine: EngineContext,
    frame: Frame,
    attribute: ExpandedName | undefined,
    type: SimpleType | undefined,
    text: string,
    context: ReadContext,
  ): void {
    if (this.twin) return;
    const { attributes } = this.constraint;
    if (attributes) {
      if (attribute?.namespace !== "" || !type) return;
      for (let index = 0; index < attributes.length; index++) {
        if (attributes[index] !== attribute.local) continue;
        this.keys[index] = keyOf(type, text, context);
        this.texts[index] = text;
      }
      return;
    }
    let field = 0;
    for (const paths of this.constraint.fields) {
      for (const path of paths) {
        if (!leadsTo(path, this.depth, frame, attribute)) continue;
        this.keys[field] =
          this.admits(engine, field, frame, attribute) && type ? keyOf(type, text, context) : null;
        this.texts[field] = text;
        break;
      }
      field++;
    }
  }

  /** `isExcused`: an attribute was refused, which may be the one that a field lacks. */
  finish(engine: EngineContext, isExcused: boolean): void {
    const { constraint, keys, location, twin } = this;
    const values = (this.values = twin ? twin.values : this.collect());
    if (values) this.scope.add(constraint, values, location, engine.log);
    else if (constraint.definition.kind === "key" && !isExcused && keys.includes(undefined)) {
      const field = this.showField(keys.indexOf(undefined));
      engine.report("incomplete-key", `found <${location.local}> without ${field}`);
    }
  }

  private collect(): KeySequence | undefined {
    let key = "";
    for (const each of this.keys) {
      if (typeof each !== "string") return undefined;
      key = key === "" ? each : `${key.length}:${key}${each}`;
    }
    return { key, texts: this.texts };
  }

  /** Reports a node that cannot give the field its value. */
  private admits(
    engine: EngineContext,
    field: number,
    frame: Frame,
    attribute: ExpandedName | undefined,
  ): boolean {
    const isFirst = this.keys[field] === undefined;
    const fault = isFirst ? !attribute && this.faultOf(frame) : "may match only one node";
    if (!fault) return true;
    const found = attribute ? `the attribute "${attribute.local}"` : `<${frame.local}>`;
    const which = isFirst ? "for" : "as a second match for";
    engine.report("invalid-key-field", `found ${found} ${which} ${this.showField(field)}, which ${fault}`);
    return false;
  }

  private faultOf({ type, element }: Frame): string | undefined {
    if (type.content !== "simple") return "needs an element with simple content";
    // Clause 4.2.3 goes by the declaration, whether or not the element is nil.
    if (element?.nillable && this.constraint.definition.kind === "key") return "cannot be a nillable element";
    return undefined;
  }

  private showField(field: number): string {
    return `the field "${this.constraint.definition.fields[field]}" of ${showConstraint(this.constraint)}`;
  }
}

/** In XSD 1.1, a list of one item equals that item (Part 1, 3.11.4). */
function keyOf(type: SimpleType, text: string, context: ReadContext): string {
  const mayBeList = context.version === "1.1" && (type.itemType !== undefined || type.memberTypes.length > 0);
  if (!mayBeList) return type.keyOf(text, context);
  const [only, other] = type.atomsOf(text, context);
  return only && !other ? only.type.keyOf(only.text, context) : type.keyOf(text, context);
}

import type { Engine } from "../engine/engine.js";
import type { Frame } from "../engine/frame.js";
import type { TypedText } from "../engine/observer.js";
import type { ExpandedName } from "../plan/name-table.js";
import type { Constraint } from "./constraint-set.js";
import { leadsTo } from "./path.js";
import type { Place } from "./place.js";
import { type FieldValue, type Scope, showConstraint } from "./scope.js";

/** An open element that a constraint selects, and the values of its fields so far (Part 1, 3.11.4, clause 3). */
export class Target {
  readonly constraint: Constraint;
  readonly scope: Scope;
  readonly depth: number;
  private readonly place: Place;
  /** By field; null where a node matched that gives no value. */
  private readonly values: (FieldValue | null | undefined)[];

  constructor(constraint: Constraint, scope: Scope, depth: number, place: Place) {
    this.constraint = constraint;
    this.scope = scope;
    this.depth = depth;
    this.place = place;
    this.values = constraint.fields.map(() => undefined);
  }

  /** Offers an ending element, or an attribute of a starting one, to each field. */
  offer(engine: Engine, frame: Frame, value: TypedText | undefined, attribute?: ExpandedName): void {
    let field = 0;
    for (const paths of this.constraint.fields) {
      for (const path of paths) {
        if (!leadsTo(path, this.depth, frame, attribute)) continue;
        this.take(engine, field, frame, value, attribute);
        break;
      }
      field++;
    }
  }

  /** `isExcused`: an attribute was refused, which may be the one that a field lacks. */
  finish(engine: Engine, isExcused: boolean): void {
    const { constraint, values, place } = this;
    if (values.every((value) => value !== undefined && value !== null)) {
      this.scope.add(constraint, values, place, engine.log);
    } else if (constraint.definition.kind === "key" && !isExcused && values.includes(undefined)) {
      const field = this.showField(values.indexOf(undefined));
      engine.report("incomplete-key", `found <${place.local}> without ${field}`);
    }
  }

  private take(
    engine: Engine,
    field: number,
    frame: Frame,
    value: TypedText | undefined,
    attribute: ExpandedName | undefined,
  ): void {
    const fault =
      this.values[field] === undefined ? !attribute && this.faultOf(frame) : "may match only one node";
    if (fault) {
      const found = attribute ? `the attribute "${attribute.local}"` : `<${frame.local}>`;
      const which = this.values[field] === undefined ? "for" : "as a second match for";
      engine.report("invalid-key-field", `found ${found} ${which} ${this.showField(field)}, which ${fault}`);
    }
    this.values[field] = value && !fault ? { key: keyOf(value), text: value.text } : null;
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
function keyOf({ type, text, context }: TypedText): string {
  const [only, other] = context.version === "1.1" ? type.atomsOf(text, context) : [];
  return only && !other ? only.type.keyOf(only.text, context) : type.keyOf(text, context);
}

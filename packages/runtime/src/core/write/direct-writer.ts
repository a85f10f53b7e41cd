import { AttributeMarkup, type ElementMarkup, type XmlLimits, type XmlWriter } from "@xsdbind/xml";
import type { ReadContext, ValueFormat } from "@xsdbind/datatypes";
import { Cursor } from "../content/cursor.js";
import type { Child } from "../content/field.js";
import { type Fields, isAbsent, isObject } from "../model/fields.js";
import { roundTripOf } from "../model/round-trip.js";
import { isOmittedDefault } from "../walk/defaults.js";
import { attributeIn, fieldsOf, heldIn } from "../walk/loose-inputs.js";
import { memberOf } from "../walk/member.js";
import {
  type DirectAttribute,
  type DirectPlan,
  LARGEST_PREPARED,
  type ObjectPlan,
  planDirectWriting,
} from "./direct-plan.js";
import type { Emitter } from "./emitter.js";
import type { Gap } from "./gap.js";

/** Direct writing recurses, but only this far. What lies deeper is reached by way of the ordinary path. */
const MOST_LEVELS = 32;

/** After this many failures in a row at one place, as where each item has an extension, only its children are tried. */
const MOST_FAILURES = 8;

/** What one open element needs. */
interface Level {
  readonly values: unknown[];
  readonly cursor: Cursor;
}

/**
 * The fast path of writing. Nearly every value is simple, or an instance or literal of its declared type, and has no
 * round-trip data. Such an element is written whole: its values are checked as values, and its children against
 * the content model. If anything inside is otherwise, it is taken back and left to the ordinary path.
 */
export class DirectWriter {
  private readonly emitter: Emitter;
  private readonly output: XmlWriter;
  private readonly context: ReadContext;
  private readonly gap: Gap | undefined;
  private readonly levels: Level[] = [];
  /** The objects around what was last taken back. They are not tried again, so nothing is written more than twice. */
  private readonly unfit = new Set<unknown>();
  private readonly failures = new Map<DirectPlan, number>();
  /** That of the element in which the attempt at hand started. */
  private baseDepth = 0;

  constructor(emitter: Emitter, output: XmlWriter, gap: Gap | undefined) {
    this.emitter = emitter;
    this.output = output;
    this.context = emitter.current.checker ?? emitter.readContext;
    this.gap = gap;
  }

  /** Whether what it writes keeps to the limits on names and attributes without a check. */
  static fitsLimits({ nameLength, attributes }: XmlLimits): boolean {
    return nameLength > 2 * LARGEST_PREPARED && attributes >= LARGEST_PREPARED;
  }

  /** Writes a valid child of the element at hand. Otherwise changes nothing and returns false. */
  write(child: Child, value: unknown): boolean {
    const { depth, namespace, prefix, checker, siblings } = this.emitter.current;
    const plan = directPlanOf(child);
    if (plan === null || depth === 0 || (this.unfit.size > 0 && this.unfit.delete(value))) return false;
    const failures = this.failures.get(plan) ?? 0;
    if (failures === MOST_FAILURES || (isObject(value) && roundTripOf(value) !== undefined)) return false;
    const hasChildren = plan.type.fields.length > 0;
    if (checker?.canTakeValid(child, hasChildren) === false) return false;
    this.baseDepth = depth;
    const indent = this.emitter.indenter!.startLine(depth);
    if (!this.output.attempt(() => this.element(plan, value, namespace, prefix, indent, 0))) {
      if (hasChildren) this.failures.set(plan, failures + 1);
      return false;
    }
    if (failures > 0) this.failures.set(plan, 0);
    checker?.takeValid(child);
    siblings.count(child.repeatIndex, plan.local);
    return true;
  }

  private element(
    plan: DirectPlan,
    value: unknown,
    parentNamespace: string,
    parentPrefix: string,
    indent: string,
    level: number,
  ): boolean {
    const { emitter, output } = this;
    if (
      value === null ||
      value === undefined ||
      (this.gap !== undefined && value === this.gap) ||
      this.baseDepth + level >= emitter.limits.depth
    )
      return false;
    const prefix =
      plan.namespace === parentNamespace ? parentPrefix : emitter.namespaces.prefixOf(plan.namespace, true);
    const markup = prefix === undefined ? undefined : plan.markup(prefix, indent);
    if (markup === undefined) return false;
    output.startPrepared(markup);
    if (plan.object === undefined) {
      if (!this.text(plan.textFormat!, value)) return false;
    } else if (!this.object(plan, plan.object, value, markup, level)) {
      if (level > 0) this.unfit.add(value);
      return false;
    }
    output.endPrepared(markup);
    return true;
  }

  private text(format: ValueFormat, value: unknown): boolean {
    const text = format.validText(value, this.context, this.emitter.tags);
    if (text !== undefined) this.output.text(text);
    return text !== undefined;
  }

  private object(
    plan: DirectPlan,
    { reader, attributes }: ObjectPlan,
    given: unknown,
    markup: ElementMarkup,
    level: number,
  ): boolean {
    const { type, textFormat } = plan;
    const value = typeof given === "object" ? given : fieldsOf(given, type);
    if (level === MOST_LEVELS || !isPlain(value, type.Model)) return false;
    if (level === this.levels.length) this.levels.push({ values: [], cursor: new Cursor(type.start) });
    const { values } = this.levels[level]!;
    if (!reader.read(value, values)) return false;
    let slot = type.fields.length;
    for (let index = 0; index < attributes.length; index++)
      if (!this.attribute(attributes[index]!, value, values[slot++])) return false;
    if (
      textFormat !== undefined ? !this.text(textFormat, values[slot++]) : !this.children(plan, markup, level)
    )
      return false;
    return type.anyAttribute === undefined || isAbsent(values[slot]);
  }

  private attribute(attribute: DirectAttribute, holder: Fields, value: unknown): boolean {
    const { plan, format } = attribute;
    if (attributeIn(plan, value) === undefined) return !plan.required;
    const { namespaces, readContext, options, tags } = this.emitter;
    if (plan.valueConstraint !== undefined) {
      if (isOmittedDefault(plan, holder, undefined, readContext, options.omitDefaults)) return true;
      if (plan.isFixed) return false;
    }
    const prefix = plan.namespace === "" ? "" : namespaces.prefixOf(plan.namespace, false);
    if (prefix === undefined) return false;
    if (attribute.markup?.prefix !== prefix) {
      if (prefix.length > LARGEST_PREPARED) return false;
      attribute.markup = new AttributeMarkup(prefix, plan.local);
    }
    const text = format.validText(value, this.context, tags);
    if (text !== undefined) this.output.preparedAttribute(attribute.markup, text);
    return text !== undefined;
  }

  private children(
    { type, namespace }: DirectPlan,
    { prefix, indent }: ElementMarkup,
    level: number,
  ): boolean {
    const { values, cursor } = this.levels[level]!;
    const { fields } = type;
    const inner =
      type.content === "elements" ? this.emitter.indenter!.deeper(this.baseDepth + level + 1, indent) : "";
    cursor.reset(type.start);
    for (let position = 0; position < fields.length; position++) {
      const field = fields[position]!;
      const held = heldIn(field, values[position]);
      if (held === undefined) continue;
      if (field.isArray && !Array.isArray(held)) return false;
      const items = field.isArray ? (held as unknown[]) : undefined;
      for (let index = 0; index < (items === undefined ? 1 : items.length); index++) {
        let value = items === undefined ? held : items[index];
        let child = field.first;
        if (field.isTagged) {
          const member = memberOf(field, value);
          if (member.is === "misfit" || roundTripOf(value as object) !== undefined) return false;
          if (member.is === "text") {
            this.output.text(member.value);
            continue;
          }
          ({ child, value } = member);
        }
        const plan = directPlanOf(child!);
        if (plan === null) return false;
        const edge = cursor.expectedEdge(plan.namespace, plan.local);
        if (edge === undefined || edge.child !== child) return false;
        cursor.take(edge);
        if (!this.element(plan, value, namespace, prefix, inner, level + 1)) return false;
      }
    }
    return cursor.canEnd();
  }
}

function directPlanOf(child: Child): DirectPlan | null {
  return child.directPlan === undefined ? (child.directPlan = planDirectWriting(child)) : child.directPlan;
}

/** Whether a value is a literal or an instance of just this class, with no round-trip data. */
function isPlain(value: unknown, Model: unknown): value is Fields {
  if (typeof value !== "object" || value === null) return false;
  // `Object.getPrototypeOf` would be a call into V8's runtime.
  const { constructor } = value;
  return (constructor === Model || constructor === Object) && roundTripOf(value) === undefined;
}

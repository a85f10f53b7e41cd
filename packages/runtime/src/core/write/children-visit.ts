import { textOf } from "@xsdbind/datatypes";
import type { Field } from "../content/field.js";
import { AnyElement, type AnyNode } from "../model/any-element.js";
import type { Fields } from "../model/fields.js";
import { memberRoundTripOf, realigned } from "../model/member-round-trips.js";
import { type RoundTrip, roundTripOf } from "../model/round-trip.js";
import { contextOf } from "../plan/literals.js";
import type { TypePlan } from "../plan/type-plan.js";
import { type Entry, orderedEntries } from "../walk/child-order.js";
import { heldIn } from "../walk/loose-inputs.js";
import { describeNoArray, entriesIn } from "../walk/member.js";
import type { Visit } from "../walk/traversal.js";
import { writeAnyNode } from "./any-nodes.js";
import type { ModelWriter } from "./model-writer.js";

const NO_ITEMS: readonly unknown[] = [];

/** Writes the children of the element at hand: each call, up to the start of one that has children itself. */
export class ChildrenVisit implements Visit {
  readonly object: Fields;
  private readonly writer: ModelWriter;
  private readonly type: TypePlan;
  private readonly roundTrip: RoundTrip | undefined;
  /** Set where the order of the fields is not the whole story. */
  private readonly entries: readonly Entry[] | undefined;
  private position = 0;
  /** The array being written, which belongs to the field before `position`. */
  private items = NO_ITEMS;
  private index = 0;

  constructor(writer: ModelWriter, object: Fields, type: TypePlan, roundTrip: RoundTrip | undefined) {
    this.object = object;
    this.writer = writer;
    this.type = type;
    this.roundTrip = roundTrip && realigned(roundTrip, object);
    // A wrong order that was recovered is written only without validation.
    const keepsOrder = type.keepsOrder || (!!roundTrip?.order && !writer.emitter.current.checker);
    this.entries =
      keepsOrder || roundTrip?.kept
        ? orderedEntries(
            type,
            this.roundTrip,
            (field) => this.itemsOf(field, this.valueIn(field)),
            keepsOrder,
          )
        : undefined;
  }

  advance(): boolean {
    if (this.entries ? this.writeEntry(this.entries) : this.writeInFieldOrder()) return true;
    this.writer.emitter.end();
    return false;
  }

  private writeEntry(entries: readonly Entry[]): boolean {
    const entry = entries[this.position++];
    if (!entry) return false;
    if (entry.field) this.write(entry.field, entry.value, entry.index);
    else this.writeKept(entry.node);
    return true;
  }

  /** A member that was kept for its bad value gives way to a new value. */
  private writeKept(node: AnyNode): void {
    const terms =
      node instanceof AnyElement &&
      roundTripOf(node)?.lenient &&
      this.type.model.termsByName.get(node.namespace, node.name);
    const open = (terms || []).find(
      ({ child: { field } }) => field.isArray || this.object[field.name] === undefined,
    )?.child.field;
    if (open || !terms)
      writeAnyNode(this.writer.emitter, node, { isKept: true, isMember: open?.isArray || open?.isOptional });
  }

  private writeInFieldOrder(): boolean {
    const { fields } = this.type;
    const { traversal } = this.writer.emitter;
    const { depth } = traversal;
    do {
      if (this.index < this.items.length) {
        this.write(fields[this.position - 1]!, this.items[this.index], this.index++);
        continue;
      }
      if (this.position === fields.length) return false;
      const field = fields[this.position++]!;
      const value = this.valueIn(field);
      if (value === undefined) continue;
      if (!field.isArray) this.write(field, value, 0);
      else {
        this.items = this.itemsOf(field, value);
        this.index = 0;
      }
    } while (traversal.depth === depth);
    return true;
  }

  private write(field: Field, entry: unknown, index: number): void {
    this.writer.write(field, entry, this.roundTrip && memberRoundTripOf(this.roundTrip, field.name, index));
  }

  private itemsOf(field: Field, value: unknown): readonly unknown[] {
    const items = entriesIn(field, value);
    if (!items) this.writer.emitter.report("wrong-type", describeNoArray(field, value));
    return items ?? NO_ITEMS;
  }

  private valueIn(field: Field): unknown {
    const { name, isImplied, first } = field;
    const value = heldIn(field, this.object[name]);
    if (value !== undefined) return value;
    const fixed = isImplied ? first?.element?.valueConstraint : undefined;
    if (fixed === undefined) return undefined;
    return first?.representation.parse(textOf(fixed), contextOf(fixed, this.writer.emitter.readContext));
  }
}

import { describeValue, textOf } from "@xsdbind/datatypes";
import type { Fields } from "../model/fields.js";
import { memberNoteOf, realigned } from "../model/member-notes.js";
import type { Note } from "../model/note.js";
import type { Field } from "../plan/child.js";
import { contextOf } from "../plan/literals.js";
import type { TypePlan } from "../plan/type-plan.js";
import { writeAnyNode } from "./any-visit.js";
import { type Entry, orderedEntries } from "./child-order.js";
import { writeMember } from "./element-writer.js";
import type { Emitter } from "./emitter.js";
import type { Visit, Walker } from "./walker.js";

const NO_VALUES: readonly unknown[] = [];

/** Writes the children of an object: each call, up to the start of one that has children itself. */
export class ObjectVisit implements Visit {
  readonly object: Fields;
  private readonly type: TypePlan;
  private readonly note: Note | undefined;
  /** Set where the order of the fields is not the whole story. */
  private readonly entries: readonly Entry[] | undefined;
  private position = 0;
  /** The array being written, which belongs to the field before `position`. */
  private values = NO_VALUES;
  private index = 0;

  constructor(emitter: Emitter, object: Fields, type: TypePlan, note: Note | undefined) {
    this.object = object;
    this.type = type;
    this.note = note && realigned(note, object);
    this.entries =
      type.keepsOrder || note?.kept
        ? orderedEntries(type, this.note, (field) => this.valuesIn(emitter, field))
        : undefined;
  }

  advance(walker: Walker): boolean {
    if (this.entries ? this.writeEntry(walker, this.entries) : this.writeInFieldOrder(walker)) return true;
    walker.emitter.end();
    return false;
  }

  private writeEntry(walker: Walker, entries: readonly Entry[]): boolean {
    const entry = entries[this.position++];
    if (!entry) return false;
    if (entry.field) this.write(walker, entry.field, entry.value, entry.index);
    else writeAnyNode(walker, entry.node, { isKept: true });
    return true;
  }

  private writeInFieldOrder(walker: Walker): boolean {
    const { fields } = this.type;
    const { depth, gap } = walker;
    do {
      if (this.index < this.values.length) {
        this.write(walker, fields[this.position - 1]!, this.values[this.index], this.index++);
        continue;
      }
      if (this.position === fields.length) return false;
      const field = fields[this.position++]!;
      if (field.isArray) {
        this.values = this.valuesIn(walker.emitter, field);
        this.index = 0;
        continue;
      }
      const value = this.singleValueIn(walker.emitter, field);
      if (value !== undefined) this.write(walker, field, value, 0);
    } while (walker.depth === depth && gap === undefined);
    return true;
  }

  private write(walker: Walker, field: Field, value: unknown, index: number): void {
    const { gap } = walker;
    if (gap !== undefined && value === gap) gap.place = field;
    else writeMember(walker, field, value, this.note && memberNoteOf(this.note, field.name, index));
  }

  private valuesIn(emitter: Emitter, field: Field): readonly unknown[] {
    const value = this.singleValueIn(emitter, field);
    if (value === undefined) return NO_VALUES;
    if (!field.isArray) return [value];
    if (Array.isArray(value)) return value;
    emitter.report("wrong-type", `found ${describeValue(value)} in "${field.name}", expected an array`);
    return NO_VALUES;
  }

  private singleValueIn({ readContext }: Emitter, { name, isImplied, first }: Field): unknown {
    const value = this.object[name];
    const fixed = isImplied && value === undefined ? first?.element?.preset : undefined;
    return fixed === undefined
      ? value
      : first?.representation.parse(textOf(fixed), contextOf(fixed, readContext));
  }
}

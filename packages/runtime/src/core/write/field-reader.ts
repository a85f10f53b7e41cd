import { internalize } from "@xsdbind/xml";
import type { Fields } from "../model/fields.js";
import type { TypePlan } from "../plan/type-plan.js";

/** Reads an object into an array: its type's `fields`, its attributes, its simple content, its other attributes. */
export class FieldReader {
  private readonly keys: readonly string[];
  private readonly slots: ReadonlyMap<string, number>;
  /** The slot that came after each one last time, and at the end the one that came first. */
  private readonly successors: number[];

  constructor({ fields, attributes, simpleContent, anyAttribute }: TypePlan) {
    const others = [...attributes, simpleContent, anyAttribute].flatMap((slot) => slot?.field ?? []);
    this.keys = [...fields.map(({ name }) => name), ...others].map(internalize);
    this.slots = new Map(this.keys.map((key, slot) => [key, slot]));
    this.successors = Array.from({ length: this.keys.length + 1 }, () => 0);
  }

  /** False if the object has another key. Objects of one origin have their keys in one order, so few are hashed. */
  read(object: Fields, values: unknown[]): boolean {
    const { keys, successors } = this;
    while (values.length < keys.length) values.push(undefined);
    let last = keys.length;
    let count = 0;
    // V8 finds a property faster in `for…in` than by a name that varies.
    for (const key in object) {
      let slot: number | undefined = successors[last]!;
      if (keys[slot] !== key) {
        slot = this.slots.get(key);
        if (slot === undefined) return false;
        successors[last] = slot;
      }
      values[slot] = object[key];
      last = slot;
      count++;
    }
    if (count < keys.length)
      for (let slot = 0; slot < keys.length; slot++) values[slot] = object[keys[slot]!];
    return true;
  }
}

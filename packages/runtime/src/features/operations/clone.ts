import { describeValue, isBytes, isDate } from "@xsdbind/datatypes";
import type { NoInference } from "../../core/descriptors/descriptors.js";
import { hasCustomContent } from "../../core/model/custom-content.js";
import { type Fields, isFields, isPlainObject } from "../../core/model/fields.js";
import { roundTripOf, setRoundTrip } from "../../core/model/round-trip.js";
import { Traversal } from "../../core/walk/traversal.js";
import {
  isOpaque,
  itemRoleOf,
  NO_ROLE,
  type Role,
  roleInside,
  roleOf,
  writtenContentOf,
} from "./properties.js";

/** New values for some of an object's fields. */
export type Changes<Value> = {
  [Key in keyof Value as Value[Key] extends (...args: never) => unknown ? never : Key]?: Value[Key];
};

/**
 * A deep copy with the same classes, which is written just as the original is. Immutable values are shared, and so
 * are those of custom simple types. `changes` replaces fields of the copy, and is copied too.
 * @example
 * ```ts examples/model-operations/main.ts
 * const copy = clone(team);
 * const trainee = clone(member, { id: "m2", mentor: "m1" });
 * ```
 */
export function clone<Value>(value: Value, changes?: NoInference<Changes<Value>>): Value {
  const copier = new Copier();
  const copy = changes === undefined ? copier.copyOf(value, NO_ROLE) : copier.changedCopyOf(value, changes);
  copier.traversal.finish();
  return copy as Value;
}

class Copier {
  readonly traversal = new Traversal();
  /** Ends cycles, and lets round-trip data that lists the values of an array find their copies. */
  private readonly copies = new Map<object, object>();

  /** The copy is filled as the traversal goes on. */
  copyOf<Value>(value: Value, role: Role): Value {
    if (typeof value !== "object" || value === null) return value;
    let copy = this.copies.get(value);
    if (!copy) this.copies.set(value, (copy = this.start(value, role)));
    return copy as Value;
  }

  /** Not remembered as the copy of `value`, since the changes may hold the original. */
  changedCopyOf(value: unknown, changes: object): object {
    const role = isFields(value) ? roleOf(value, NO_ROLE) : NO_ROLE;
    if (!isFields(value) || (isOpaque(value, role) && Object.keys(changes).length > 0)) {
      throw new TypeError(`found changes to ${describeValue(value)} that has no fields to change`);
    }
    return isOpaque(value, role) ? value : this.startObject(value, { ...value, ...changes }, role);
  }

  private start(source: object, given: Role): object {
    if (Array.isArray(source)) {
      const copy: unknown[] = [];
      const role = itemRoleOf(given);
      this.traversal.each(copy, source, (each) => copy.push(this.copyOf(each, role)));
      return copy;
    }
    // The `slice` of a Node buffer would share its memory.
    if (isBytes(source)) return Uint8Array.prototype.slice.call(source);
    const prototype: unknown = Object.getPrototypeOf(source);
    if (isDate(source) && source.constructor.name === "Date") return new Date(source);
    if (prototype === Set.prototype || prototype === Map.prototype)
      return this.startCollection(source as Set<unknown> | Map<unknown, unknown>);
    const role = roleOf(source, given);
    return isOpaque(source, role) ? source : this.startObject(source, source as Fields, role);
  }

  private startCollection(source: Set<unknown> | Map<unknown, unknown>): object {
    const copy = source instanceof Set ? new Set() : new Map();
    this.traversal.each(copy, source.entries(), ([key, each]) => {
      const value = this.copyOf(each, NO_ROLE);
      if (copy instanceof Set) copy.add(value);
      else copy.set(this.copyOf(key, NO_ROLE), value);
    });
    return copy;
  }

  private startObject(source: object, fields: Fields, role: Role): object {
    const copy = blankCopyOf(source, fields);
    const roundTrip = roundTripOf(source);
    // The round-trip data comes last, so that the values in it have been met in their roles.
    const keys = roundTrip ? [...Object.keys(fields), undefined] : Object.keys(fields);
    this.traversal.each(copy, keys, (key) => {
      if (key === undefined) return void setRoundTrip(copy, this.copyOf(roundTrip!, NO_ROLE));
      const given = fields[key];
      const value = typeof given === "object" ? this.copyOf(given, roleInside(fields, role, key)) : given;
      setProperty(copy, key, value);
    });
    return copy;
  }
}

/** An object of the same class, which has none of the properties that `fields` lacks. */
export function blankCopyOf(source: object, fields: Fields): Fields {
  const copy = construct(source);
  // The hooks are the only way to content that is held in private fields.
  if (hasCustomContent(source) && hasCustomContent(copy) && !isPlainObject(source))
    copy.readContent(clone(writtenContentOf(source)));
  for (const key of Object.keys(copy)) if (!Object.hasOwn(fields, key)) delete copy[key];
  return copy;
}

export function setProperty(copy: Fields, key: string, value: unknown): void {
  // A function that the constructor made is bound to the copy, and the original's is not.
  if (typeof value === "function" && Object.hasOwn(copy, key)) return;
  if (key !== "__proto__") copy[key] = value;
  else Object.defineProperty(copy, key, { value, enumerable: true, writable: true, configurable: true });
}

const unconstructible = /* @__PURE__ */ new WeakSet<object>();

/** Calls the constructor as the parser does, since nothing else gives an instance its private fields. */
function construct(source: object): Fields {
  const prototype = Object.getPrototypeOf(source) as { constructor: new (init: object) => Fields };
  if (!isPlainObject(source) && !unconstructible.has(prototype)) {
    try {
      const blank = new prototype.constructor({});
      if (Object.getPrototypeOf(blank) === prototype && Object.isExtensible(blank)) return blank;
    } catch {
      // A class that takes other arguments.
    }
    unconstructible.add(prototype);
  }
  return Object.create(prototype) as Fields;
}

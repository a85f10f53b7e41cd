import { describeValue } from "@xsdbind/datatypes";
import { hasCustomContent } from "../model/custom-content.js";
import { type Fields, isFields, isPlainObject } from "../model/fields.js";
import { noteOf, setNote } from "../model/note.js";
import type { NoInference } from "../write/serialize.js";
import { isBytes, isOpaque, writtenContentOf } from "./object-kinds.js";

/** New values for some of an object's fields. */
export type Changes<Value> = {
  [Key in keyof Value as Value[Key] extends (...args: never) => unknown ? never : Key]?: Value[Key];
};

/**
 * A deep copy with the same classes, which is written just as the original is. Immutable values are shared.
 * `changes` replaces fields of the copy, and is copied too. A spread would lose the class and the notes.
 */
export function clone<Value>(value: Value, changes?: NoInference<Changes<Value>>): Value {
  const copier = new Copier();
  const copy = changes === undefined ? copier.copyOf(value) : copier.changedCopyOf(value, changes);
  copier.finish();
  return copy as Value;
}

class Copier {
  /** Ends cycles, and lets a note that lists the values of an array find their copies. */
  private readonly copies = new Map<object, object>();
  private readonly unfilled: (() => void)[] = [];
  private readonly unconstructible = new Set<object>();

  copyOf<Value>(value: Value): Value {
    if (typeof value !== "object" || value === null) return value;
    let copy = this.copies.get(value);
    if (!copy) this.copies.set(value, (copy = this.start(value)));
    return copy as Value;
  }

  /** Not remembered as the copy of `value`, since the changes may hold the original. */
  changedCopyOf(value: unknown, changes: object): object {
    if (!isFields(value) || (isOpaque(value) && Object.keys(changes).length > 0)) {
      throw new TypeError(`found changes to ${describeValue(value)} that has no fields to change`);
    }
    return isOpaque(value) ? value : this.startObject(value, { ...value, ...changes });
  }

  finish(): void {
    for (let fill = this.unfilled.pop(); fill; fill = this.unfilled.pop()) fill();
  }

  private start(source: object): object {
    if (Array.isArray(source))
      return this.later<unknown[]>([], source, (copy, each) => copy.push(this.copyOf(each)));
    if (source instanceof Set)
      return this.later(new Set(), source, (copy, each) => copy.add(this.copyOf(each)));
    if (source instanceof Map) {
      return this.later(new Map(), source, (copy, [key, each]) =>
        copy.set(this.copyOf(key), this.copyOf(each)),
      );
    }
    // The `slice` of a Node buffer would share its memory.
    if (isBytes(source)) return Uint8Array.prototype.slice.call(source);
    if (source instanceof Date) return new Date(source);
    return isOpaque(source) ? source : this.startObject(source, source as Fields);
  }

  private later<Copy, Each = unknown>(
    copy: Copy,
    items: Iterable<Each>,
    add: (copy: Copy, each: Each) => void,
  ): Copy {
    this.unfilled.push(() => {
      for (const each of items) add(copy, each);
    });
    return copy;
  }

  private startObject(source: object, fields: Fields): object {
    const copy = this.blankLike(source);
    // The hooks are the only way to content that is held in private fields.
    if (hasCustomContent(source) && hasCustomContent(copy) && !isPlainObject(source)) {
      copy.readContent(clone(writtenContentOf(source)));
    }
    for (const key of Object.keys(copy)) if (!Object.hasOwn(fields, key)) delete copy[key];
    const note = noteOf(source);
    if (note) setNote(copy, this.copyOf(note));
    return this.later(copy, Object.keys(fields), (_, key) => {
      const value = this.copyOf(fields[key]);
      // A function that the constructor made is bound to the copy, and the original's is not.
      if (typeof value === "function" && Object.hasOwn(copy, key)) return;
      if (key !== "__proto__") copy[key] = value;
      else Object.defineProperty(copy, key, { value, enumerable: true, writable: true, configurable: true });
    });
  }

  /** Calls the constructor as the parser does, since nothing else gives an instance its private fields. */
  private blankLike(source: object): Fields {
    const prototype = Object.getPrototypeOf(source) as { constructor: new (init: object) => Fields };
    if (!isPlainObject(source) && !this.unconstructible.has(prototype)) {
      try {
        const blank = new prototype.constructor({});
        if (Object.getPrototypeOf(blank) === prototype && Object.isExtensible(blank)) return blank;
      } catch {
        // A codec's class, which takes other arguments.
      }
      this.unconstructible.add(prototype);
    }
    return Object.create(prototype) as Fields;
  }
}

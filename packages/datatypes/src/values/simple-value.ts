import { isOfBrand } from "@xsdbind/xml";
import { wrongText, wrongType } from "../mismatch.js";
import { respellings } from "../respellings.js";
import type { Invalid } from "../simple-type.js";

/** The base of the immutable value classes: decimals, dates, times, durations and qualified names. */
export abstract class SimpleValue {
  /** The primitive type of XML Schema that the value belongs to. */
  abstract get typeName(): string;

  /** Whether the other is the same value, however it is written. */
  abstract equals(other: unknown): boolean;

  abstract toString(): string;

  /** The same text as `toString`; `from` reads it back. */
  toJSON(): string {
    return this.toString();
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `${this.constructor.name}(${this.toString()})`;
  }

  /** The brand by which another copy of the package knows an instance. */
  get [Symbol.species](): string {
    return "xsdbind.SimpleValue";
  }

  static [Symbol.hasInstance](value: unknown): boolean {
    const { prototype } = this;
    // The value classes share one brand, and differ in their `typeName`.
    return (
      isOfBrand(this, value) ||
      (isOfBrand(SimpleValue, value) &&
        (value as SimpleValue).typeName === prototype.typeName &&
        Object.hasOwn(prototype, "typeName"))
    );
  }
}

/** A value class whose instances can be read from text alone. */
export interface ValueClass<Value> {
  readonly prototype: Value;
  /** Describes the text, for messages. */
  readonly expected: string;
  tryParse(text: string): Value | undefined;
}

export function isInstance<Value extends object>(type: ValueClass<Value>, value: unknown): value is Value {
  return Object.prototype.isPrototypeOf.call(type.prototype, value as object);
}

/** Takes an instance as it is, and reads a string or the fields of an instance. */
export function coerce<Value extends object>(type: ValueClass<Value>, input: unknown): Value | Invalid {
  if (typeof input === "string")
    return (
      type.tryParse(input) ??
      wrongText(type.expected, input).suggesting(() => respellings(input, (guess) => type.tryParse(guess)))
    );
  return isInstance(type, input) ? input : (revive(type, input) ?? wrongType(type.expected, input));
}

/** The value of which `structuredClone` left these fields: they must be just those that their text gives. */
function revive<Value extends object>(type: ValueClass<Value>, fields: unknown): Value | undefined {
  try {
    const value = type.tryParse(`${type.prototype.toString.call(fields)}`)!;
    const agrees = (key: string): boolean => Object(fields)[key] === value[key as keyof Value];
    return Object.keys({ ...(fields as object), ...value }).every(agrees) ? value : undefined;
  } catch {
    // Fields that have no text.
    return undefined;
  }
}

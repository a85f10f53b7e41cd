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

/** Takes an instance as it is, and reads a string. */
export function coerce<Value extends object>(type: ValueClass<Value>, input: unknown): Value | Invalid {
  if (typeof input === "string")
    return (
      type.tryParse(input) ??
      wrongText(type.expected, input).suggesting(() => respellings(input, (guess) => type.tryParse(guess)))
    );
  return isInstance(type, input) ? input : wrongType(type.expected, input);
}

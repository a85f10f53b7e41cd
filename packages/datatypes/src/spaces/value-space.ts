import type { Check } from "../facets.js";
import {
  type Atom,
  Invalid,
  type ReadContext,
  type SimpleType,
  type SimpleTypeDefinition,
  type Variety,
  type WriteContext,
} from "../simple-type.js";

/** The texts and the values of a primitive type, a list or a union, before any facet. */
export interface ValueSpace<Value = unknown> extends Variety {
  /** The primitive type, "list" or "union". Values of two families are never equal. */
  readonly family: string;
  /** Whether `maxNumberLength` applies. Such a space is unspaced too. */
  readonly isLimited?: true;
  /** No valid text has white space inside. */
  readonly isUnspaced?: true;
  /** `read` passes over white space, so that only a facet needs the text to be normalized. */
  readonly skipsSpace?: true;
  /** What `write` gives for a value of the space, `read` takes; so a value can be checked without its text. */
  readonly isWrittenValid?: true;

  /** Takes a normalized text. */
  read(text: string, context: ReadContext): Value | Invalid;
  holds(value: unknown): boolean;
  convert(input: unknown): Value | Invalid;
  write(input: unknown, context: WriteContext): string | Invalid;
  /** The text of a value that `convert` made of the input. */
  print?(value: Value, input: unknown, context: WriteContext): string;
  /** The same just for equal values of one family. */
  key(value: Value, text: string, context: ReadContext): string;
  /** Negative, zero or positive; NaN if the two have no order. */
  compare?(a: Value, b: Value): number;
  /** What the length facets count; absent where they do not apply. */
  readonly lengthUnit?: "character" | "byte" | "item";
  /** For the facets of a step that apply to this space alone. */
  checksOf?(step: SimpleTypeDefinition): Check[];
  /** For a list or a union: the atomic values of a valid text. */
  atoms?(text: string, context: ReadContext): Atom[];
  /** For a union: the first member that accepts a text. */
  memberFor?(text: string, context: ReadContext): SimpleType | undefined;
  spellings?(text: string): Iterable<string>;
}

/** The two directions of a space whose inputs are all written by way of their value. */
export function converting<Value>(
  convert: (input: unknown) => Value | Invalid,
  print: (value: Value, input: unknown, context: WriteContext) => string,
): Pick<ValueSpace<Value>, "convert" | "print" | "write"> {
  return {
    convert,
    print,
    write(input, context) {
      const value = convert(input);
      return value instanceof Invalid ? value : print(value, input, context);
    },
  };
}

/** Keeps the spelling of an input that is text already. */
export function printAsGiven(value: object, input: unknown): string {
  return typeof input === "string" ? input : value.toString();
}

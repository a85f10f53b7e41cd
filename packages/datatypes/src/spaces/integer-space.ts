import { codeAt, lengthOf } from "@xsdbind/xml";
import { wrongText, wrongType } from "../mismatch.js";
import type { Invalid } from "../simple-type.js";
import { MINUS, readDigits, signLength } from "../values/digits.js";
import { integerSpellings } from "./number-spellings.js";
import { converting, type ValueSpace } from "./value-space.js";

/** What is taken for an integer. A number must be a safe integer. */
export type IntegerInput = bigint | number;

export const SAFE_INTEGER = "an integer that a number holds exactly";

export function bigIntegerSpace(): ValueSpace<IntegerInput> {
  return {
    ...safeIntegerSpace(),
    read(text) {
      const value = readInteger(text);
      return typeof value === "number" ? BigInt(value) : value;
    },
    holds: (value) => typeof value === "bigint",
    ...converting(toBigInteger, String),
  };
}

/** Reads a bigint beyond the safe range, so that the type can refuse it by its own bounds. */
export function safeIntegerSpace(): ValueSpace<IntegerInput> {
  return {
    family: "decimal",
    isWrittenValid: true,
    isLimited: true,
    read: readInteger,
    holds: Number.isSafeInteger,
    ...converting(toSafeInteger, (value) => `${value}`),
    key: String,
    compare: (a, b) => (a < b ? -1 : a > b ? 1 : 0),
    spellings: integerSpellings,
  };
}

function readInteger(text: string): IntegerInput | Invalid {
  const size = readDigits(text, signLength(text), lengthOf(text));
  if (size < 0) return wrongText("an integer", text);
  if (size > Number.MAX_SAFE_INTEGER) return BigInt(text);
  // A subtraction, as negating zero would give -0.
  return codeAt(text, 0) === MINUS ? 0 - size : size;
}

function toBigInteger(input: unknown): IntegerInput | Invalid {
  if (typeof input === "bigint") return input;
  const isExact = typeof input === "number" && Number.isSafeInteger(input);
  return isExact
    ? BigInt(input)
    : wrongType(Number.isInteger(input) ? `a bigint or ${SAFE_INTEGER}` : "an integer", input);
}

function toSafeInteger(input: unknown): IntegerInput | Invalid {
  const value = typeof input === "bigint" ? Number(input) : input;
  return typeof value === "number" && Number.isSafeInteger(value)
    ? value || 0
    : wrongType(Number.isInteger(value) ? SAFE_INTEGER : "an integer", input);
}

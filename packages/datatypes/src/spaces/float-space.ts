import { wrongText, wrongType } from "../mismatch.js";
import type { Invalid, ReadContext } from "../simple-type.js";
import { readShortDecimal } from "../values/digits.js";
import { floatSpellings } from "./number-spellings.js";
import { converting, type ValueSpace } from "./value-space.js";

const FINITE = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;

/** A value keeps the double nearest to its text; `round` gives the value that XML Schema compares. */
export function floatSpace(family: "float" | "double", round: (value: number) => number): ValueSpace<number> {
  return {
    family,
    isWrittenValid: true,
    isLimited: true,
    read: readFloat,
    holds: (value) => typeof value === "number",
    ...converting((input) => (typeof input === "number" ? input : wrongType("a number", input)), printFloat),
    key: (value) => String(round(value)),
    // NaN equals itself and has no order with anything else (part 2, 3.2.4).
    compare: (a, b) => (Object.is(round(a), round(b)) ? 0 : round(a) - round(b)),
    spellings: floatSpellings,
  };
}

function readFloat(text: string, context: ReadContext): number | Invalid {
  const short = readShortDecimal(text);
  if (!Number.isNaN(short)) return short;
  if (FINITE.test(text)) return Number(text);
  if (text === "INF" || (text === "+INF" && context.version === "1.1")) return Infinity;
  if (text === "-INF") return -Infinity;
  return text === "NaN" ? NaN : wrongText("a floating-point number", text);
}

function printFloat(value: number): string {
  if (value === Infinity) return "INF";
  if (value === -Infinity) return "-INF";
  return Object.is(value, -0) ? "-0" : `${value}`;
}

import { codeAt, lengthOf } from "@xsdbind/xml";
import { wrongText, wrongType } from "../mismatch.js";
import type { Invalid, ReadContext } from "../simple-type.js";
import { floatSpellings } from "./number-spellings.js";
import { converting, type ValueSpace } from "./value-space.js";
import { MINUS, POINT, signLength, ZERO } from "../values/digits.js";

const FINITE = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;

/** A value keeps the double nearest to its text; `round` gives the value that XML Schema compares. */
export function floatSpace(family: "float" | "double", round: (value: number) => number): ValueSpace<number> {
  return {
    family,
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

/**
 * NaN unless the text is at most 15 digits with perhaps a sign and a point. A double holds those digits and
 * their power of ten exactly, so the division rounds just as `Number` does, in a third of the time.
 */
function readShortDecimal(text: string): number {
  const length = lengthOf(text);
  if (length === 0 || length > 17) return NaN;
  let digits = 0;
  let count = 0;
  let divisor = 0;
  for (let at = signLength(text); at < length; at++) {
    const code = codeAt(text, at);
    if (code >= ZERO && code <= ZERO + 9) {
      digits = digits * 10 + (code - ZERO);
      divisor *= 10;
      count++;
    } else if (code === POINT && divisor === 0) divisor = 1;
    else return NaN;
  }
  if (count === 0 || count > 15) return NaN;
  return (codeAt(text, 0) === MINUS ? -digits : digits) / (divisor || 1);
}

function printFloat(value: number): string {
  if (value === Infinity) return "INF";
  if (value === -Infinity) return "-INF";
  return Object.is(value, -0) ? "-0" : `${value}`;
}

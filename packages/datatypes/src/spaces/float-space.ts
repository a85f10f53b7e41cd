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
  return Object.is(value, -0) ? "-0" : (printShortDecimal(value) ?? `${value}`);
}

/**
 * Most measurements have few digits, and two integers are printed several times faster than one double. No two
 * decimals of up to 15 digits are the same double, so the first that fits is the shortest.
 */
function printShortDecimal(value: number): string | undefined {
  const size = Math.abs(value);
  if (!(size >= 1e-6 && size < 1e8) || Number.isInteger(size)) return undefined;
  for (let scale = 10; scale <= 1e7; scale *= 10) {
    const scaled = Math.round(size * scale);
    if (scaled / scale !== size) continue;
    const whole = Math.floor(size);
    const fraction = `${scaled - whole * scale + scale}`.slice(1);
    return `${value < 0 ? "-" : ""}${whole}.${fraction}`;
  }
  return undefined;
}

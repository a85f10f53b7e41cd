// Conversions and rounding of numbers (F&O 6 and 17.1.3).
import {
  compareScaled,
  divideScaled,
  multiplyScaled,
  parseScaled,
  printScaled,
  type RoundingMode,
  roundScaled,
  type Scaled,
  toPlainDigits,
  trimScaled,
} from "@xsdbind/datatypes";
import { spend, spendOnDigits, spendOnNumber } from "../budget.js";
import { raise } from "../errors.js";
import {
  decimalOf,
  type Floating,
  floatingOf,
  integerOf,
  isExact,
  isFloating,
  type Numeric,
} from "./items.js";

/** A quotient that never ends keeps as many digits as IEEE's decimal128, and no fewer places than F&O 6.2 asks. */
const QUOTIENT_DIGITS = 34;
const QUOTIENT_PLACES = 18;

export function whole(units: bigint | number): Scaled {
  return { units: BigInt(units), scale: 0 };
}

/** Pays for one operation on the number. */
export function metered(value: Scaled): Scaled {
  spendOnNumber(value.units, value.scale);
  return value;
}

/** The exact value, also of a double. */
export function scaledOf(number: Numeric): Scaled {
  if (number.kind === "decimal") return metered(number.value);
  if (number.kind === "integer") return metered({ units: number.value, scale: 0 });
  let [value, scale] = [number.value, 0];
  if (!Number.isFinite(value)) raise("FOCA0002", `${printFloating(number)} is no decimal number`);
  // Doubling is exact, and 2^-n is 5^n × 10^-n.
  for (; !Number.isInteger(value); scale++) value *= 2;
  spend(scale);
  return metered({ units: BigInt(value) * 5n ** BigInt(scale), scale });
}

/** The decimal that a finite number is written as: 0.1 for 0.1e0. */
export function writtenValueOf(number: Numeric): Scaled {
  return isExact(number) ? scaledOf(number) : metered(parseScaled(toPlainDigits(shortest(number))));
}

export function doubleOf(number: Numeric): number {
  if (isFloating(number)) return number.value;
  const { units, scale } = scaledOf(number);
  const near = Number(units);
  // One division of two exact doubles rounds just once.
  return scale === 0 || (scale <= 15 && Number.isSafeInteger(near))
    ? near / 10 ** scale
    : Number(`${units}e-${scale}`);
}

/** The type in which two numbers meet, unless both are exact (XPath 2.0, B.1). */
export function promotedKind(a: Numeric, b: Numeric): Floating["kind"] {
  return a.kind === "double" || b.kind === "double" ? "double" : "float";
}

export function promote(number: Numeric, kind: Floating["kind"]): number {
  return kind === "float" ? Math.fround(doubleOf(number)) : doubleOf(number);
}

/** Negative, zero or positive; NaN if either is. */
export function compareNumbers(a: Numeric, b: Numeric): number {
  if (a.kind === "integer" && b.kind === "integer") {
    spendOnNumber(a.value);
    return a.value < b.value ? -1 : a.value > b.value ? 1 : 0;
  }
  if (isExact(a) && isExact(b)) return compareScaled(scaledOf(a), scaledOf(b));
  const kind = promotedKind(a, b);
  const left = promote(a, kind);
  const right = promote(b, kind);
  return left === right ? 0 : left - right;
}

export function divisor(value: Scaled): Scaled {
  return value.units === 0n ? raise("FOAR0001", "division by zero") : value;
}

/** Exact if it ends. Else its digits depend on its value alone, so that 1 div 3 equals 10 div 30. */
export function quotientOf(a: Scaled, b: Scaled): Scaled {
  spend(30);
  // Each factor 2 or 5 of the divisor adds at most one place, and it has fewer than four of them a digit.
  const places = a.scale + 4 * String(divisor(b).units).length;
  spendOnDigits(2 * places);
  const cut = divideScaled(a, b, places, "trunc");
  if (compareScaled(multiplyScaled(cut, b), a) === 0) return trimScaled(cut);
  const wholeDigits = String(cut.units).replace("-", "").length - places;
  return trimScaled(divideScaled(a, b, Math.max(QUOTIENT_DIGITS - wholeDigits, QUOTIENT_PLACES), "halfEven"));
}

/** To `places` digits after the point, in the number's own kind. */
export function roundNumber(number: Numeric, places: number, mode: RoundingMode): Numeric {
  if (isFloating(number) && (number.value === 0 || !Number.isFinite(number.value))) return number;
  let value = scaledOf(number);
  if (places < value.scale) {
    // Far to the left of its digits, every number is nearest to zero.
    const leftmost = places < 0 ? -String(value.units).length - 1 : 0;
    value = roundScaled(value, Math.max(places, leftmost), mode);
  }
  if (isExact(number)) return number.kind === "integer" ? integerOf(value.units) : decimalOf(value);
  return floatingOf(doubleOf(decimalOf(value)) || (number.value < 0 ? -0 : 0), number.kind);
}

export function printDecimal(value: Scaled): string {
  return printScaled(trimScaled(metered(value)));
}

/** F&O 17.1.2. */
export function printFloating(number: Floating): string {
  const value = shortest(number);
  if (!Number.isFinite(value)) return String(value).replace("Infinity", "INF");
  if (value === 0) return Object.is(value, -0) ? "-0" : "0";
  if (Math.abs(value) >= 1e-6 && Math.abs(value) < 1e6) return String(value);
  const [digits = "", exponent] = value.toExponential().split("e");
  return `${digits}${digits.includes(".") ? "" : ".0"}E${Number(exponent)}`;
}

/** For a float, the double with the fewest digits that stands for it. */
function shortest({ kind, value }: Floating): number {
  for (let digits = 1; kind === "float" && value !== 0 && digits <= 9; digits++) {
    spend(8);
    const candidate = Number(value.toPrecision(digits));
    if (Math.fround(candidate) === value) return candidate;
  }
  return value;
}

// Exact arithmetic on decimal numbers.
import { trimTrailingZeros } from "./digits.js";

/** The number `units` × 10^-`scale`. The scale is never negative. */
export interface Scaled {
  readonly units: bigint;
  readonly scale: number;
}

/** As `Intl.NumberFormat` names them. */
export type RoundingMode =
  "ceil" | "floor" | "expand" | "trunc" | "halfCeil" | "halfFloor" | "halfExpand" | "halfTrunc" | "halfEven";

/** Takes a valid `xs:decimal`, and keeps its scale. */
export function parseScaled(text: string): Scaled {
  const point = text.indexOf(".");
  const digits = point < 0 ? text : text.slice(0, point) + text.slice(point + 1);
  // A number is read sooner, and holds 15 digits exactly.
  const units = BigInt(digits.length <= 15 ? Number(digits) : digits);
  return { units, scale: point < 0 ? 0 : text.length - point - 1 };
}

/** With as many digits after the point as the scale says. */
export function printScaled({ units, scale }: Scaled): string {
  if (scale === 0) return String(units);
  const digits = String(magnitudeOf(units)).padStart(scale + 1, "0");
  return `${units < 0n ? "-" : ""}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

/** The same number with the least scale. */
export function trimScaled(value: Scaled): Scaled {
  const { units, scale } = value;
  if (scale === 0 || units % 10n !== 0n) return value;
  if (units === 0n) return { units, scale: 0 };
  const digits = String(units);
  const zeros = Math.min(digits.length - trimTrailingZeros(digits).length, scale);
  return { units: units / powerOfTen(zeros), scale: scale - zeros };
}

/** -1, 0 or 1. */
export function compareScaled(a: Scaled, b: Scaled): number {
  const scale = Math.max(a.scale, b.scale);
  const left = unitsAt(a, scale);
  const right = unitsAt(b, scale);
  return left < right ? -1 : left > right ? 1 : 0;
}

export function negateScaled({ units, scale }: Scaled): Scaled {
  return { units: -units, scale };
}

/** Has the greater of the two scales. */
export function addScaled(a: Scaled, b: Scaled): Scaled {
  const scale = Math.max(a.scale, b.scale);
  return { units: unitsAt(a, scale) + unitsAt(b, scale), scale };
}

/** Has the greater of the two scales. */
export function subtractScaled(a: Scaled, b: Scaled): Scaled {
  return addScaled(a, negateScaled(b));
}

/** Has the sum of the two scales. */
export function multiplyScaled(a: Scaled, b: Scaled): Scaled {
  return { units: a.units * b.units, scale: a.scale + b.scale };
}

/** What is left of `a` after a whole number of `b`, with the sign of `a`. `b` must not be zero. */
export function remainderScaled(a: Scaled, b: Scaled): Scaled {
  const scale = Math.max(a.scale, b.scale);
  return { units: unitsAt(a, scale) % unitsAt(b, scale), scale };
}

/** Rounds to `scale` digits after the point; -2 rounds to hundreds. `b` must not be zero. */
export function divideScaled(a: Scaled, b: Scaled, scale: number, mode: RoundingMode): Scaled {
  const shift = scale + b.scale - a.scale;
  const units =
    shift < 0
      ? divideUnits(a.units, b.units * powerOfTen(-shift), mode)
      : divideUnits(a.units * powerOfTen(shift), b.units, mode);
  return scale < 0 ? { units: units * powerOfTen(-scale), scale: 0 } : { units, scale };
}

/** Rounds or pads to `scale` digits after the point; -2 rounds to hundreds. */
export function roundScaled(value: Scaled, scale: number, mode: RoundingMode): Scaled {
  return divideScaled(value, { units: 1n, scale: 0 }, scale, mode);
}

function divideUnits(dividend: bigint, divisor: bigint, mode: RoundingMode): bigint {
  const quotient = dividend / divisor;
  const remainder = dividend % divisor;
  if (remainder === 0n) return quotient;
  const isNegative = dividend < 0n !== divisor < 0n;
  const pastHalf = 2n * magnitudeOf(remainder) - magnitudeOf(divisor);
  const expands =
    mode.startsWith("half") && pastHalf !== 0n ? pastHalf > 0n : leansOutward(mode, isNegative, quotient);
  return expands ? quotient + (isNegative ? -1n : 1n) : quotient;
}

/** Whether a mode goes away from zero where nearness does not decide. */
function leansOutward(mode: RoundingMode, isNegative: boolean, truncated: bigint): boolean {
  if (mode === "halfEven") return truncated % 2n !== 0n;
  return (isNegative ? /floor|expand/i : /ceil|expand/i).test(mode);
}

function unitsAt({ units, scale }: Scaled, wanted: number): bigint {
  return wanted === scale ? units : units * powerOfTen(wanted - scale);
}

function powerOfTen(exponent: number): bigint {
  return exponent <= 15 ? BigInt(10 ** exponent) : 10n ** BigInt(exponent);
}

function magnitudeOf(units: bigint): bigint {
  return units < 0n ? -units : units;
}

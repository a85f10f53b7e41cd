// The order and the equality of atomic values (XPath 2.0, 3.5 and B.2).
import { compareScaled, momentKey } from "@xsdbind/datatypes";
import { spend, spendOnNumber, spendOnText } from "../budget.js";
import { raise } from "../errors.js";
import { typedAs } from "./casting.js";
import {
  type Atomic,
  type Duration,
  type Floating,
  isBinary,
  isCalendar,
  isDuration,
  isName,
  isNotANumber,
  isNumeric,
  isText,
} from "./items.js";
import { printAtomic } from "./lexical.js";
import { compareInstants, zoned } from "./moments.js";
import { compareNumbers, metered, printDecimal, promote, scaledOf } from "./numbers.js";

/** Negative, zero or positive; NaN for values that differ and have no order. Untyped values count as strings. */
export function compare(a: Atomic, b: Atomic, needsOrder: boolean): number {
  return (
    tryCompare(a, b, needsOrder) ??
    raise("XPTY0004", `cannot ${needsOrder ? "order" : "compare"} xs:${a.type} and xs:${b.type}`)
  );
}

/** For a pair of a general comparison, in which an untyped value takes the other's type. */
export function compareGenerally(a: Atomic, b: Atomic, needsOrder: boolean): number {
  return compare(adapt(a, b), adapt(b, a), needsOrder);
}

/** False also for values that cannot be compared. */
export function areEqual(a: Atomic, b: Atomic): boolean {
  return tryCompare(a, b, false) === 0;
}

/** As `distinct-values` and `deep-equal` have it: NaN is the same as NaN. */
export function areSame(a: Atomic, b: Atomic): boolean {
  return areEqual(a, b) || (isNotANumber(a) && isNotANumber(b));
}

/** By code points, where JavaScript compares UTF-16 code units. */
export function compareTexts(a: string, b: string): number {
  const length = Math.min(a.length, b.length);
  let at = 0;
  while (at < length && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  spend(at >> 2);
  return Math.sign(at === length ? a.length - b.length : a.codePointAt(at)! - b.codePointAt(at)!);
}

/** A text that equal values share. Numbers count exactly, or at the given precision. */
export function keyOf(atomic: Atomic, precision?: Floating["kind"]): string {
  spend(8);
  if (isText(atomic)) return `'${spendOnText(atomic.value)}`;
  if (isNumeric(atomic)) {
    if (precision) return String(promote(atomic, precision));
    const isFinite = typeof atomic.value !== "number" || Number.isFinite(atomic.value);
    return isFinite ? printDecimal(scaledOf(atomic)) : printAtomic(atomic);
  }
  if (isDuration(atomic)) return printAtomic({ ...atomic, kind: "duration" });
  if (isCalendar(atomic)) return `${atomic.kind} ${spendOnText(momentKey(zoned(atomic.value)))}`;
  return isName(atomic)
    ? `name ${spendOnText(atomic.value.toString())}`
    : `${atomic.kind} ${printAtomic(atomic)}`;
}

function adapt(atomic: Atomic, other: Atomic): Atomic {
  if (atomic.kind !== "untypedAtomic" || other.kind === "untypedAtomic" || other.kind === "string")
    return atomic;
  return typedAs(atomic, isNumeric(other) ? "double" : other.kind);
}

function tryCompare(a: Atomic, b: Atomic, needsOrder: boolean): number | undefined {
  if (isNumeric(a)) return isNumeric(b) ? compareNumbers(a, b) : undefined;
  if (isText(a)) return isText(b) ? compareTexts(a.value, b.value) : undefined;
  if (isDuration(a)) {
    const isOrdered = a.kind === b.kind && a.kind !== "duration";
    return isDuration(b) && (isOrdered || !needsOrder) ? compareDurations(a.value, b.value) : undefined;
  }
  // A notation has no constructor, so a test can only name it as a QName.
  if (isName(a))
    return isName(b) && !needsOrder ? compareTexts(a.value.toString(), b.value.toString()) : undefined;
  if (a.kind !== b.kind) return undefined;
  if (isCalendar(a) && isCalendar(b))
    return needsOrder && a.kind.startsWith("g") ? undefined : compareInstants(a.value, b.value);
  if (a.kind === "boolean") return Number(a.value) - Number(b.value);
  return isBinary(a) && isBinary(b) ? compareBytes(a.value, b.value) : undefined;
}

/** They have an order since XPath 3.1. */
function compareBytes(a: Uint8Array, b: Uint8Array): number {
  spend(a.length >> 1);
  const at = a.findIndex((byte, index) => byte !== b[index]);
  return at < 0 || at === b.length ? a.length - b.length : a[at]! - b[at]!;
}

function compareDurations(a: Duration, b: Duration): number {
  spendOnNumber(a.months);
  if (a.months !== b.months) return a.months < b.months ? -1 : 1;
  return compareScaled(metered(a.seconds), metered(b.seconds));
}

import { codeAt, lengthOf } from "@xsdbind/xml";
import { type Bound, type Check, type Facets, isWithin } from "./facets.js";
import { joinAlternatives, Mismatch } from "./mismatch.js";
import { quote, shorten } from "./showing.js";
import type { Invalid, Pattern } from "./simple-type.js";
import type { ValueSpace } from "./spaces/value-space.js";
import { readShortDecimal, signLength, skipDigits, ZERO } from "./values/digits.js";

const LONG_TEXT = 100_000;

/** The checks of every facet but the enumeration. A type pays only for those that it has. */
export function checksOf(facets: Facets, space: ValueSpace): Check[] {
  const { bounds, minLength, maxLength, totalDigits, fractionDigits, patterns } = facets;
  const checks = bounds.length > 0 ? [boundsCheck(bounds, space)] : [];
  if (minLength > 0 || maxLength < Infinity)
    checks.push((text, _context, value) => checkLength(facets, space, value, text));
  if (Math.min(totalDigits, fractionDigits) < Infinity && space.family === "decimal")
    checks.push((text) => checkDigits(facets, text));
  for (const step of patterns) checks.push((text) => checkPatterns(step, text));
  return checks.concat(facets.checks);
}

function boundsCheck(bounds: readonly Bound[], space: ValueSpace): Check {
  const ends = (wanted: number): number[] =>
    bounds.flatMap(({ side, limit }) => (side === wanted ? Number(limit) : []));
  // Rounding keeps the order, so a number whose double lies strictly between those of its bounds is within them.
  const [low, high] = ["decimal", "double"].includes(space.family)
    ? [Math.max(...ends(1)), Math.min(...ends(-1))]
    : [NaN, NaN];
  return (text, context, value) => {
    const nearest = typeof value === "number" ? value : low < high ? readShortDecimal(text) : NaN;
    if (nearest > low && nearest < high) return undefined;
    for (const bound of bounds) {
      // In XSD 1.1, NaN has no order even with itself (part 2, 3.3.4.1).
      if (!isWithin(value, bound, space) || (Number.isNaN(value) && context.version === "1.1"))
        return new Mismatch("range", bound.expected, quote(text));
    }
    return undefined;
  };
}

export function meetsPatterns({ patterns }: Facets, text: string): boolean {
  return patterns.every((step) => step.some(({ matcher }) => matches(matcher, text)));
}

/** Undefined if the matcher ran out of stack. What cannot be checked is refused. */
function matches(matcher: Pattern["matcher"], text: string): boolean | undefined {
  try {
    return matcher.test(text);
  } catch (error) {
    if (text.length < LONG_TEXT) throw error;
    return undefined;
  }
}

export const NO_ANCHORS = "in XSD, ^ and $ are not anchors";

/** Whether a pattern starts or ends as those of other dialects do. */
export function looksAnchored(source: string): boolean {
  return /^\(*\^|[^\\]\$\)*$/.test(source);
}

function checkPatterns(patterns: readonly Pattern[], text: string): Invalid | undefined {
  let doubt = "";
  for (let index = 0; index < patterns.length; index++) {
    const isMatch = matches(patterns[index]!.matcher, text);
    if (isMatch) return undefined;
    if (isMatch === undefined) doubt = " (a text this long is beyond what it can check)";
  }
  if (patterns.some(({ source }) => looksAnchored(source))) doubt += ` (${NO_ANCHORS})`;
  const sources = joinAlternatives(
    patterns.map(({ source }) => shorten(source)),
    " or ",
  );
  return new Mismatch("pattern", `a match of the pattern ${sources}${doubt}`, quote(text));
}

function checkLength(
  { minLength, maxLength }: Facets,
  space: ValueSpace,
  value: unknown,
  text: string,
): Invalid | undefined {
  // A character takes one or two code units, which mostly settles it without counting.
  if (typeof value === "string" && lengthOf(value) <= maxLength && lengthOf(value) >= 2 * minLength - 1)
    return undefined;
  const unit = space.lengthUnit;
  if (!unit) return undefined;
  const length = unit === "character" ? countCharacters(text) : (value as ArrayLike<unknown>).length;
  if (length >= minLength && length <= maxLength) return undefined;
  const words = minLength === maxLength ? "exactly" : length < minLength ? "at least" : "at most";
  const limit = length < minLength ? minLength : maxLength;
  return new Mismatch("length", `${words} ${count(limit, unit)}`, `${quote(text)} (${count(length, unit)})`);
}

function countCharacters(text: string): number {
  let length = lengthOf(text);
  for (let at = 1; at < lengthOf(text); at++) {
    const isLowSurrogate = (codeAt(text, at) & 0xfc00) === 0xdc00;
    if (isLowSurrogate) length--;
  }
  return length;
}

/** Digits count by value, so zeros at either end do not (part 2, 4.3.11). */
function checkDigits({ totalDigits, fractionDigits }: Facets, text: string): Invalid | undefined {
  let start = signLength(text);
  const point = skipDigits(text, start);
  while (start < point && codeAt(text, start) === ZERO) start++;
  let last = lengthOf(text) - 1;
  while (last > point && codeAt(text, last) === ZERO) last--;
  const fraction = Math.max(last - point, 0);
  const total = point - start + fraction;
  if (fraction > fractionDigits) {
    return new Mismatch("digits", `at most ${count(fractionDigits, "digit")} after the point`, quote(text));
  }
  if (total <= totalDigits) return undefined;
  return new Mismatch(
    "digits",
    `at most ${count(totalDigits, "digit")}`,
    `${quote(text)} (${count(total, "digit")})`,
  );
}

function count(amount: number, unit: string): string {
  return `${amount} ${unit}${amount === 1 ? "" : "s"}`;
}

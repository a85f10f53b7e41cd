import type { CharacterSet } from "../ast.js";

export type CharacterTest = (codePoint: number) => boolean;

/** Is told of the work that is done, in steps, and may throw to end it. */
export type Meter = (steps: number) => void;

const ASCII_END = 0x80;
const [UNKNOWN, INSIDE, OUTSIDE] = [0, 1, 2];

/** Ignoring case widens the characters and ranges of a set, but not its categories (F&O 7.6.1.1). */
export function characterTest(set: CharacterSet, ignoresCase: boolean, spend: Meter): CharacterTest {
  const { ranges, isNegated } = set;
  const names = set.categories.map(({ name, isNegated }) => `\\${isNegated ? "P" : "p"}{${name}}`);
  const categories = names.length > 0 ? new RegExp(`[${[...new Set(names)].join("")}]`, "u") : undefined;
  const except = set.except && characterTest(set.except, ignoresCase, spend);
  const isInRange: CharacterTest = (code) => ranges.some(([first, last]) => first <= code && code <= last);
  const holds: CharacterTest = (code) => {
    spend((ranges.length >> 2) + (ignoresCase ? 8 : 1));
    const isListed =
      isInRange(code) ||
      (ignoresCase && caseVariantsOf(code).some(isInRange)) ||
      (categories?.test(String.fromCodePoint(code)) ?? false);
    return isListed !== isNegated && !except?.(code);
  };
  const ascii = new Uint8Array(ASCII_END).fill(UNKNOWN);
  return (code) =>
    code < ASCII_END ? (ascii[code] ||= holds(code) ? INSIDE : OUTSIDE) === INSIDE : holds(code);
}

/** The single characters that differ from one only by case. */
export function caseVariantsOf(codePoint: number): number[] {
  const character = String.fromCodePoint(codePoint);
  const [lower, upper] = [character.toLowerCase(), character.toUpperCase()];
  return [lower, upper, upper.toLowerCase(), lower.toUpperCase()]
    .filter((variant) => variant.length === character.length)
    .map((variant) => variant.codePointAt(0) ?? codePoint);
}

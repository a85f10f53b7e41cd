import { expect, it } from "vitest";
import { longTextMatcher, matchesLongTexts, translatePattern } from "../index.js";

/** The pattern's `RegExp`, as it behaves on a text too long for its stack. */
function overflowing(source: string, overflow: () => boolean) {
  const result = translatePattern(source, "1.0");
  if ("error" in result) throw new Error(result.error);
  return Object.assign(result.regExp, { test: overflow });
}

const throwing = () => {
  throw new RangeError("Maximum call stack size exceeded");
};

it.each([
  ["(ab)*", "abab", true],
  ["(ab)*", "aba", false],
  ["(ab){0,2}", "abab", true],
  ["(ab){0,2}", "ababab", false],
  ["(a|bc){2,3}", "aaaa", false],
  [".{1,2147483647}", "棚😀", true],
  [".{1,2147483647}", "", false],
])("judges %s on %j when RegExp throws", (source, text, expected) => {
  expect(longTextMatcher(overflowing(source, throwing)).test(text)).toBe(expected);
});

it("does not trust an engine that gives up on a long text in silence", () => {
  const regExp = overflowing("(ab){0,300000}", () => false);
  expect(longTextMatcher(regExp).test("ab".repeat(300_000))).toBe(true);
  expect(longTextMatcher(regExp).test(`${"ab".repeat(100_000)}!`)).toBe(false);
});

it("gives up where the automaton would be too large as well", () => {
  expect(() => longTextMatcher(overflowing("a{999999999}", throwing)).test("a")).toThrow(RangeError);
});

it("is needed only by patterns that match long texts", () => {
  const sources = ["[A-Z]{3}", "a{1,35}|b?", "()*", "a|b+", "(a{1,1000}b){1,1000}"];
  expect(sources.filter((source) => matchesLongTexts(overflowing(source, throwing)))).toEqual(
    sources.slice(3),
  );
});

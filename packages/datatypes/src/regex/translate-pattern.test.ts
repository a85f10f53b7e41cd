import fc from "fast-check";
import { expect, it } from "vitest";
import { compile } from "xspattern";
import { translatePattern, type XsdVersion } from "../index.js";

function translate(source: string, version: XsdVersion = "1.0") {
  const result = translatePattern(source, version);
  return "error" in result ? result.error : result.regExp;
}

it.each([
  ["[A-Z]{3}-\\d+", /^[A-Z]{3}-\p{Nd}+$/u],
  ["^a$|/", /^(?:\^a\$|\/)$/u],
  ["[a-z-[b-y]].", /^[az][^\n\r]$/u],
  ["[\\p{L}-[a]]*", /^(?:(?!a)\p{L})*$/u],
  ["\\p{IsGreek}", /^[\u{370}-\u{3FF}]$/u],
  ["", /^$/u],
])("translates %j", (source, regExp) => {
  expect(translate(source)).toEqual(regExp);
});

it.each([
  "(",
  "a)",
  "a**",
  "a+?",
  "(?:a)",
  "a{,2}",
  "a{2,1}",
  "{",
  "]",
  "[]",
  "[^]",
  "[a",
  "[z-a]",
  "[a-\\d]",
  "[[]",
  "[a-[b]c]",
  "\\",
  "\\b",
  "\\$",
  "\\1",
  "\\p{Foo}",
  "\\p{L",
])("refuses %j", (source) => {
  expect(translate(source)).toMatch(/\(at character \d+\)$/);
});

it("refuses nesting that would exhaust the stack", () => {
  expect(translate("(".repeat(100_000))).toBe("the nesting is deeper than 200 (at character 202)");
});

it("allows inner hyphens and unknown blocks in XSD 1.1 alone", () => {
  expect(translate("[a-c-x]")).toBe(
    '"-" must be first or last in a class, or be written "\\-" (at character 5)',
  );
  expect(String(translate("[a-c-x]", "1.1"))).toBe("/^[\\-a-cx]$/u");
  expect(translate("\\p{IsElvish}")).toMatch("no Unicode category or block");
  expect(translate("\\p{IsElvish}", "1.1")).toEqual(/^[^]$/u);
});

it("matches what xspattern matches", () => {
  const escape = fc
    .constantFrom(..."sSiIcCdDwWn-^[".split(""), "p{Lu}", "P{L}", "p{IsBasicLatin}", "P{IsGreek}")
    .map((name) => `\\${name}`);
  const literal = fc.constantFrom(..."ab1$/ λ😀");
  const group = fc
    .tuple(
      fc.constantFrom("", "^"),
      fc.array(fc.oneof(escape, literal, fc.constantFrom("a-z", "0-λ")), { minLength: 1, maxLength: 3 }),
    )
    .map(([negation, parts]) => negation + parts.join(""));
  const characterClass = fc
    .array(group, { minLength: 1, maxLength: 3 })
    .map((groups) => `[${groups.join("-[")}${"]".repeat(groups.length)}`);
  const atom = fc.oneof(literal, escape, characterClass, fc.constantFrom(".", "^"));
  const expression = (item: fc.Arbitrary<string>) => {
    const piece = fc.tuple(item, fc.constantFrom("", "", "?", "*", "+", "{2}", "{0,2}", "{1,}"));
    const branch = fc.array(piece, { maxLength: 2 }).map((pieces) => pieces.flat().join(""));
    return fc.array(branch, { minLength: 1, maxLength: 2 }).map((branches) => branches.join("|"));
  };
  const source = expression(
    fc.oneof(
      atom,
      expression(atom).map((inner) => `(${inner})`),
    ),
  );
  const text = fc.string({ unit: fc.constantFrom(..."abZ1٣$/^-_[ \nλ😀"), maxLength: 3 });
  fc.assert(
    fc.property(source, fc.array(text, { minLength: 30, maxLength: 30 }), (pattern, texts) => {
      const regExp = translate(pattern) as RegExp;
      const oracle = compile(pattern);
      expect(texts.filter((each) => regExp.test(each))).toEqual(texts.filter((each) => oracle(each)));
    }),
    { seed: 1, numRuns: 1500 },
  );
});

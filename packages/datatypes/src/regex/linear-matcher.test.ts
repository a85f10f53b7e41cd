import fc from "fast-check";
import { expect, it } from "vitest";
import { linearMatcher, translatePattern } from "../index.js";

function translate(source: string) {
  const result = translatePattern(source, "1.0");
  if ("error" in result) throw new Error(result.error);
  return result;
}

it.each([
  "[A-Z]{3}-\\d+",
  "\\i\\c*",
  ".{1,10000}",
  "\\d{1,3}\\d{2}",
  "(\\p{L}+ )*\\d",
  "([0-9A-F]{2})*",
  "a{999999999}",
  "",
])("keeps RegExp for %j", (source) => expect(translate(source).matcher).toBeInstanceOf(RegExp));

it.each([
  "([a-z]+ ?)*",
  "\\d*\\d*\\d*x",
  "(a|a){40}",
  "(a?){30}a{30}",
  "(a*)*",
  "(|){40}b",
  "(\\p{L}|λ)+",
  "(a{1,2}){1,99}",
  ".*a.*",
])("takes the linear matcher for %j", (source) =>
  expect(translate(source).matcher).not.toBeInstanceOf(RegExp),
);

it.each(["([a-z]+ ?)*", "([a-z]{1,10000} ?)*"])("judges long texts by %j", (source) => {
  const { matcher } = translate(source);
  const text = "a".repeat(1_000_000);
  expect([matcher.test(text), matcher.test(`${text}!`)]).toEqual([true, false]);
});

it("keeps count while its cache is emptied", () => {
  const { matcher } = translate("a{1,60000}(b*)*");
  expect([60_000, 60_001].map((length) => matcher.test("a".repeat(length)))).toEqual([true, false]);
});

it("refuses an ambiguous pattern with huge counts", () => {
  expect(() => translate("((a{1,1000}){1,1000}){1,1000}")).toThrow("more than 250000 states");
});

it("matches what RegExp matches", () => {
  const atom = fc.constantFrom(
    ..."aab.😀/$",
    "[ab]",
    "\\(",
    "\\{",
    "[\\]|]",
    "\\P{L}",
    "[\\w-[\\p{L}-[a]]]",
    "[a-[a]]",
  );
  const quantifier = fc.constantFrom("", "", "?", "*", "+", "{0}", "{2}", "{0,2}", "{1,3}", "{2,}");
  const group = (item: fc.Arbitrary<string>) =>
    fc
      .array(fc.array(fc.tuple(item, quantifier), { maxLength: 2 }), { minLength: 1, maxLength: 2 })
      .map((branches) => `(${branches.map((pieces) => pieces.flat().join("")).join("|")})`);
  const text = fc.string({ unit: fc.constantFrom(..."aaaabb1(]😀"), maxLength: 6 });
  fc.assert(
    fc.property(
      group(fc.oneof(atom, group(atom))),
      fc.array(text, { minLength: 30, maxLength: 30 }),
      (source, texts) => {
        const { regExp } = translate(source);
        const linear = linearMatcher(regExp);
        expect(texts.filter((each) => linear.test(each))).toEqual(texts.filter((each) => regExp.test(each)));
      },
    ),
    { seed: 1, numRuns: 1000 },
  );
});

import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { memberAccess, stringLiteral } from "../index.js";
import { propertyKey, regExpLiteral } from "./literals.js";

/** Evaluates code as it would be read back from a UTF-8 file. */
const evaluate = (source, context = {}) => runInNewContext(Buffer.from(`(${source})`).toString(), context);

const awkward = [
  "\u2028",
  "\u2029",
  "\ud800",
  "\udc00",
  "\\",
  '"',
  "`",
  "${",
  "\n",
  "\r",
  "\0",
  "\u202e",
  "a",
  "é",
  "😀",
];
const texts = fc.string({ unit: fc.constantFrom(...awkward) });

describe("stringLiteral", () => {
  it("holds any text on one line", () => {
    fc.assert(
      fc.property(texts, (text) => {
        expect(evaluate(stringLiteral(text))).toBe(text);
        expect(stringLiteral(text)).not.toMatch(/[\n\r\u2028\u2029\u202e]/);
      }),
      { seed: 1 },
    );
  });

  it("leaves letters of any script readable", () => {
    expect(stringLiteral("Счёт 請求")).toBe('"Счёт 請求"');
  });
});

describe("property names", () => {
  it("are quoted only where they must be", () => {
    expect(["a", "class", "Счёт", "a-b", "1st", ""].map(propertyKey).join(" ")).toBe(
      'a class Счёт "a-b" "1st" ""',
    );
    expect(["a", "a-b"].map(memberAccess)).toEqual([".a", '["a-b"]']);
  });

  it("always make an own property that the access reads", () => {
    fc.assert(
      fc.property(fc.oneof(texts, fc.constantFrom("__proto__", "constructor")), (name) => {
        const holder = evaluate(`{ ${propertyKey(name)}: 7 }`);
        expect(Object.keys(holder)).toEqual([name]);
        expect(evaluate(`holder${memberAccess(name)}`, { holder })).toBe(7);
      }),
      { seed: 1 },
    );
  });
});

describe("regExpLiteral", () => {
  it("keeps an ordinary pattern as it is", () => {
    expect(regExpLiteral(/^[A-Z]{3}\\-\p{Nd}$/u)).toBe(String.raw`/^[A-Z]{3}\\-\p{Nd}$/u`);
  });

  it.each(["", "u"])("matches the same text with the flags '%s'", (flags) => {
    for (const text of ["a/b", "\n", "\u2028", "\ud800", "\0", "\\\t", "\u{e0001}", "\ufeff", ""]) {
      const literal = regExpLiteral(new RegExp(`^${text.replaceAll("\\", "\\\\")}$`, flags));
      expect(literal).toMatch(/^[ -~]+$/);
      expect([text, `${text}x`].map((each) => evaluate(literal).test(each))).toEqual([true, false]);
    }
  });
});

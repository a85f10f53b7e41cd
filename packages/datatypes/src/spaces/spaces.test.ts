import fc from "fast-check";
import { expect, test } from "vitest";
import { xsBase64Binary, xsDouble } from "../builtins.js";
import { literalContext } from "../contexts.js";
import { Invalid } from "../simple-type.js";

const RUNS = { seed: 1, numRuns: 20_000 };
const context = literalContext();

test("a short double is read just as Number reads it", () => {
  fc.assert(
    fc.property(fc.stringMatching(/^[+-]?\d{0,9}\.?\d{0,9}$/), (text) => {
      const value = xsDouble.parse(text, context);
      if (/\d/.test(text)) expect(value).toBe(Number(text));
      else expect(value).toBeInstanceOf(Invalid);
    }),
    RUNS,
  );
});

test("base64 takes what the grammar of the specification takes, with white space anywhere", () => {
  const grammar = /^(?:[A-Za-z\d+/]{4})*(?:[A-Za-z\d+/]{2}[AEIMQUYcgkosw048]=|[A-Za-z\d+/][AQgw]==)?$/;
  const verdicts = new Set<boolean>();
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(..."AAQQEz/9== \né"), maxLength: 10 }), (text) => {
      const compact = text.replace(/[ \n]/g, "");
      const value = xsBase64Binary.parse(text, context);
      verdicts.add(grammar.test(compact));
      if (grammar.test(compact)) expect(value).toEqual(new Uint8Array(Buffer.from(compact, "base64")));
      else expect(value).toBeInstanceOf(Invalid);
    }),
    RUNS,
  );
  expect(verdicts.size).toBe(2);
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { xsDouble } from "../builtins.js";

test("a double is written as JavaScript prints it, however few digits it has", () => {
  const short = fc
    .tuple(fc.maxSafeInteger(), fc.nat(15), fc.nat(9))
    .map(([digits, cut, scale]) => Math.trunc(digits / 10 ** cut) / 10 ** scale);
  const finite = fc.oneof(short, fc.double({ noNaN: true, noDefaultInfinity: true })).filter(Boolean);
  const context = { version: "1.0", prefixFor: String } as const;
  fc.assert(
    fc.property(finite, (value) => void expect(xsDouble.format(value, context)).toBe(String(value))),
    { seed: 1, numRuns: 5000 },
  );
});

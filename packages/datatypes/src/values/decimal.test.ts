import Big from "big.js";
import fc from "fast-check";
import { expect, it } from "vitest";
import { Decimal } from "./decimal.js";

const d = Decimal.from;
const texts = fc.stringMatching(/^-?[0159]{1,18}(\.[0159]{1,18})?$/);
const RUNS = { seed: 1, numRuns: 1000 };
const fixed = (value, scale) => value.toFixed(scale).replace(/^-(?=[0.]*$)/, "");

it("adds, subtracts and multiplies as big.js does, and keeps the scales", () => {
  const property = fc.property(texts, texts, (a, b) => {
    const larger = Math.max(d(a).scale, d(b).scale);
    expect(
      [d(a).plus(b), Decimal.sum([a, b]), d(a).minus(b), d(a).times(b), d(a).negated(), d(a).abs()].map(
        String,
      ),
    ).toEqual([
      fixed(Big(a).plus(b), larger),
      fixed(Big(a).plus(b), larger),
      fixed(Big(a).minus(b), larger),
      fixed(Big(a).times(b), d(a).scale + d(b).scale),
      fixed(Big(a).neg(), d(a).scale),
      fixed(Big(a).abs(), d(a).scale),
    ]);
  });
  fc.assert(property, RUNS);
});

it("divides and rounds as big.js does", () => {
  const modes = ["trunc", "halfExpand", "halfEven", "expand"] as const;
  const property = fc.property(texts, texts, fc.nat(20), fc.nat(3), (a, b, scale, mode) => {
    fc.pre(!Big(b).eq(0));
    const Rounding = Object.assign(Big(), { DP: scale, RM: mode });
    expect(d(a).dividedBy(b, scale, modes[mode]).text).toBe(fixed(Rounding(a).div(b), scale));
    expect(d(a).round(scale, modes[mode]).text).toBe(fixed(Rounding(a).round(scale), scale));
  });
  fc.assert(property, RUNS);
});

it.each(["ceil", "floor", "expand", "trunc", "halfCeil", "halfFloor", "halfExpand", "halfTrunc", "halfEven"])(
  "rounds by %s as Intl.NumberFormat does",
  (roundingMode) => {
    const format = new Intl.NumberFormat("en", {
      roundingMode,
      maximumFractionDigits: 0,
      signDisplay: "negative",
    });
    for (let value = -3; value <= 3; value += 0.25)
      expect(d(value).round(0, roundingMode).text).toBe(format.format(value));
  },
);

it("refuses a divisor of zero, a scale that is no integer and an unknown mode", () => {
  expect(() => d(0).dividedBy("0.0", 2)).toThrow(RangeError);
  expect(() => d(1).round(1.5)).toThrow("found the number 1.5, expected an integer");
  expect(() => d(1).round(2, "halfUp")).toThrow(/a rounding mode.*halfExpand/);
});

it("is a number to < and text to +", () => {
  expect([d("9.00") > d("10.00"), `${d("9.50")}`, "" + d("9.50"), `${Decimal.sum([])}`]).toEqual([
    false,
    "9.50",
    "9.50",
    "0",
  ]);
});

import Big from "big.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  addScaled,
  compareScaled,
  divideScaled,
  multiplyScaled,
  parseScaled,
  printScaled,
  remainderScaled,
  roundScaled,
  subtractScaled,
  trimScaled,
} from "./scaled.js";

const decimals = fc.record({ units: fc.bigInt(-(10n ** 25n), 10n ** 25n), scale: fc.nat(22) });
const plain = (value) => printScaled(trimScaled(value));

test.each([
  ["12.90", "12.90"],
  ["-.5", "-0.5"],
  ["+007.", "7"],
  ["-0.00", "0.00"],
  ["+12345678901234567890.10", "12345678901234567890.10"],
])("%s keeps its scale", (text, printed) => {
  expect(printScaled(parseScaled(text))).toBe(printed);
});

test("arithmetic agrees with big.js", () => {
  const property = fc.property(decimals, decimals, (a, b) => {
    const [x, y] = [new Big(printScaled(a)), new Big(printScaled(b))];
    expect(compareScaled(a, b)).toBe(x.cmp(y));
    const pairs = [
      [addScaled(a, b), x.plus(y)],
      [subtractScaled(a, b), x.minus(y)],
      [multiplyScaled(a, b), x.times(y)],
    ];
    if (b.units !== 0n)
      pairs.push([remainderScaled(a, b), x.mod(y)], [divideScaled(a, b, Big.DP, "halfExpand"), x.div(y)]);
    for (const [own, other] of pairs) expect(plain(own)).toBe(other.toFixed());
  });
  fc.assert(property, { seed: 1 });
});

test.each([
  ["ceil", "-2 -1 -1 1 1 2 3"],
  ["floor", "-3 -2 -2 0 0 1 2"],
  ["expand", "-3 -2 -2 1 1 2 3"],
  ["trunc", "-2 -1 -1 0 0 1 2"],
  ["halfCeil", "-2 -2 -1 0 1 2 3"],
  ["halfFloor", "-3 -2 -2 0 0 2 2"],
  ["halfExpand", "-3 -2 -2 0 1 2 3"],
  ["halfTrunc", "-2 -2 -1 0 0 2 2"],
  ["halfEven", "-2 -2 -2 0 0 2 2"],
])("rounds by %s", (mode, expected) => {
  const values = "-2.5 -1.6 -1.5 0.4 0.5 1.6 2.5".split(" ").map(parseScaled);
  expect(values.map((value) => printScaled(roundScaled(value, 0, mode))).join(" ")).toBe(expected);
});

test("rounding pads, and goes left of the point", () => {
  expect([4, -2].map((scale) => printScaled(roundScaled(parseScaled("1250.5"), scale, "halfEven")))).toEqual([
    "1250.5000",
    "1300",
  ]);
});

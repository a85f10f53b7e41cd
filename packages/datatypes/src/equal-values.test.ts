import { expect, it } from "vitest";
import { Decimal, equalValues, QName, XsDate, XsGYear } from "./index.js";

it.each([
  [NaN, NaN, true],
  [0, -0, true],
  [1, 1n, true],
  [2 ** 53, 2n ** 53n + 1n, false],
  ["1", 1, false],
  [5n, Decimal.from("5.00"), true],
  [Decimal.from(5), "5", false],
  [Uint8Array.of(1), Buffer.of(1), true],
  [Uint8Array.of(1), [1], false],
  [[Decimal.from("1.0")], [Decimal.from(1)], true],
  [XsDate.from("2024-01-01"), XsGYear.from("2024"), false],
  [new QName("urn:a", "x", "a"), new QName("urn:a", "x", "b"), true],
  [new Date(1), new Date(2), false],
  [new URL("urn:a"), new URL("urn:b"), false],
  [{ cents: [1] }, { cents: [1] }, true],
])("compares by value, either way round (%#)", (a, b, isEqual) => {
  expect([equalValues(a, b), equalValues(b, a)]).toEqual([isEqual, isEqual]);
});

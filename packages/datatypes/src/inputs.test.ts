import { runInNewContext } from "node:vm";
import { describe, expect, it } from "vitest";
import * as xs from "./index.js";
import { Decimal, Invalid, ValueFormat } from "./index.js";
import { context, listOf, patterns, restriction, unionOf } from "./testing/reading.js";

const custom = (base, codec) => restriction(base, { codec });
const toJson = (value) => JSON.stringify(value, (_, each) => (typeof each === "bigint" ? `${each}` : each));

describe.each([
  [xs.xsInt, "-7"],
  [xs.xsInteger, "12345678901234567890"],
  [xs.xsDouble, "1.5"],
  [xs.xsBoolean, "false"],
  [xs.xsDecimal, "9.50"],
  [xs.xsHexBinary, "00FF"],
  [xs.xsBase64Binary, ""],
  [xs.xsDate, "-0044-03-15+01:00"],
  [xs.xsDateTime, "2024-05-17T24:00:00.00"],
  [xs.xsTime, "09:30:00Z"],
  [xs.xsDuration, "-P1DT0.5S"],
  [xs.xsGMonthDay, "--02-29"],
  [xs.xsQName, "name"],
  [listOf(xs.xsLong), "1 2"],
  [listOf(xs.xsDate), "2024-05-17"],
  [unionOf(xs.xsGYear, xs.xsGYearMonth, xs.xsDate), "2024-05-17"],
  [unionOf(restriction(xs.xsToken, { enumeration: ["auto"] }), xs.xsInt), "5"],
  [custom(xs.xsDecimal, xs.decimalAsNumber), "9.5"],
  [custom(xs.xsInt, xs.integerAsBigint), "9"],
  [custom(xs.xsDateTime, xs.dateTimeAsDate), "12024-05-17T09:30:00Z"],
  [custom(xs.xsDate, xs.dateAsDate), "2024-05-17"],
])("type %#", (type, text) => {
  const value = type.parse(text, context);

  it(`takes the text ${text}, and what JSON and structuredClone make of its value`, () => {
    for (const input of [text, ` ${text}\n`, JSON.parse(toJson(value)), structuredClone(value)]) {
      expect(type.convert(input)).toStrictEqual(value);
      expect(type.format(input, context)).toBe(text);
      expect([text, undefined]).toContain(new ValueFormat(type).validText(input, context, context));
    }
  });
});

it.each([
  [xs.xsInt, ["", "1.0", "1e3", "0x10", "9007199254740993"]],
  [xs.xsInteger, ["1".repeat(100_001)]],
  [xs.xsDouble, ["", "Infinity"]],
  [xs.xsBoolean, ["yes", 1]],
  [listOf(xs.xsInt), ["1,2"]],
  [xs.xsDecimal, [{}, null, { text: "<" }, { text: 1 }, { text: "1", more: 1 }, { text: ["1"] }]],
  [
    xs.xsDate,
    [{ year: 2023, month: 2, day: 29 }, { year: "2024", month: 1, day: 1 }, { year: { toString: 1 } }],
  ],
  [xs.xsDuration, [{}, { days: 1 }]],
  [xs.xsHexBinary, ["F", [1], { 0: 256 }, { 1: 1 }, { 0: "1" }, { type: "Buffer", data: [0.5] }, new Map()]],
  [custom(xs.xsDecimal, xs.decimalAsNumber), ["1e3"]],
])("refuses what is no value, case %#", (type, inputs) => {
  for (const input of inputs) {
    expect(type.convert(input)).toBeInstanceOf(Invalid);
    expect(type.format(input, context)).toBeInstanceOf(Invalid);
  }
});

it("takes the JSON of a Buffer, and the bytes and dates of another realm", () => {
  for (const input of [Buffer.of(1, 255).toJSON(), runInNewContext("Uint8Array.of(1, 255)")])
    expect(xs.xsHexBinary.format(input, context)).toBe("01FF");
  for (const type of [xs.xsDateTime, custom(xs.xsDateTime, xs.dateTimeAsDate)])
    expect(type.format(runInNewContext("new Date(0)"), context)).toBe("1970-01-01T00:00:00Z");
});

it("spells a text as a pattern demands", () => {
  expect(restriction(xs.xsInt, patterns("\\d{3}")).format("7", context)).toBe("007");
});

it("gives a string in a union to a member that takes strings, before one that reads it as text", () => {
  expect(unionOf(xs.xsInt, xs.xsString).convert("5")).toBe("5");
  expect(unionOf(unionOf(xs.xsInt), xs.xsDecimal).convert("5")).toStrictEqual(Decimal.from(5));
  expect(unionOf(xs.xsInt, unionOf(xs.xsBoolean)).convert("1")).toBe(1);
});

it("reads a string as text only if the codec does not take it as a value", () => {
  const doubled = custom(xs.xsInt, { parse: (text) => `${text / 2}`, format: (value) => `${value * 2}` });
  expect([doubled.convert("4"), doubled.format("4", context)]).toEqual(["4", "8"]);
  for (const format of [String, (value) => `${value.text}`, (value) => value.text.trim()]) {
    const type = custom(xs.xsDecimal, { parse: Decimal.from, format });
    expect([type.convert("1.5"), type.format("1.5", context)]).toStrictEqual([Decimal.from(1.5), "1.5"]);
  }
});

it("names exactness only for an integer that lacks it", () => {
  expect([xs.xsInt, xs.xsLong].map((type) => type.convert(1.5).message)).toEqual([
    "found the number 1.5, expected an integer",
    "found the number 1.5, expected an integer",
  ]);
  expect(xs.xsLong.convert(2 ** 60).message).toContain("an integer that a number holds exactly");
});

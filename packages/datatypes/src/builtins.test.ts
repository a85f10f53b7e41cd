import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as xs from "./index.js";
import { accepted, context, rewrite } from "./testing/reading.js";

const byName = (name: string) => xs.BUILTIN_TYPES.find((type) => type.name === name)!;

describe("lexical spaces", () => {
  it.each([
    [
      "language",
      ["en", "de-CH-1996", "x-a"],
      ["", "en-", "en--a", "abcdefghi", "en-123456789", "1a", "en_GB"],
    ],
    ["NCName", ["é", "a.b"], ["a:b", "1a", "", "a b"]],
    ["NMTOKENS", ["1 a:b"], ["", "a ?"]],
    ["anyURI", ["", "a b", "../é#x", "urn:x", "c:\\x", "%2F"], ["%", "%zz", "a#b#c", ":a", "1a:b", "a:"]],
    ["boolean", ["true", "0", " 1\n"], ["True", "", "2"]],
    ["decimal", ["1.", ".5", "+0", "-00.10"], ["", ".", "-", "1e3", "1,5", "1.2.3", "1 2", "\u00a01"]],
    ["integer", ["+1", "-0", "007"], ["", "+", "1.0", "0x1", "١"]],
    ["byte", ["-128", "127"], ["-129", "128"]],
    ["long", ["-9223372036854775808", "9223372036854775807"], ["9223372036854775808"]],
    ["unsignedInt", ["-0", "4294967295"], ["-1", "4294967296", "99999999999999999999"]],
    ["double", ["1e3", "-.5E-2", "1.", "INF", "NaN"], ["", "+INF", "inf", "Infinity", "0x10", "1e", "-NaN"]],
    ["duration", ["P1Y", "-PT0.5S", "P0D"], ["P", "PT", "P1YT", "P1S", "P-1Y", "P1M1Y", "PT1.S", "P1.5D"]],
    [
      "date",
      ["2000-02-29", "-0001-01-01Z", "12345-01-01-14:00"],
      [
        "1900-02-29",
        "0000-01-01",
        "01234-01-01",
        "2024-1-01",
        "2024-04-31",
        "2024-01-01+14:01",
        "2024-01-01z",
      ],
    ],
    [
      "dateTime",
      ["2024-12-31T24:00:00.0"],
      ["2024-12-31T24:00:01", "2024-12-31 10:00:00", "2024-12-31T10:00", "2024-12-31T10:00:00."],
    ],
    ["time", ["23:59:59.999999999999Z"], ["23:59:60", "24:00:00.1", "1:00:00", "10:60:00"]],
    ["gYearMonth", ["2024-05", "2024-05-05:00"], ["2024-13", "2024"]],
    ["gYear", ["2024", "2024-05:00"], ["24", "+2024"]],
    ["gMonthDay", ["--02-29"], ["--02-30", "x-02-01"]],
    ["gDay", ["---31Z"], ["---32", "---00", "--31"]],
    ["gMonth", ["--12"], ["--12--", "--13"]],
    ["hexBinary", ["", "0aFF"], ["0", "0g", "0a ff"]],
    ["base64Binary", ["", "QQ==", "Q U\nI ="], ["QQ", "QR==", "QUJ=", "====", "QQ==QQ=="]],
    ["QName", ["x", "a:x"], ["c:x", ":x", "a:", "a:b:c"]],
  ])("of %s", (name, good, bad) => {
    expect(accepted(byName(name), [...good, ...bad])).toEqual(good);
  });

  it("are wider in XSD 1.1", () => {
    const context11 = { ...context, version: "1.1" } as const;
    expect(xs.xsFloat.parse("+INF", context11)).toBe(Infinity);
    expect(xs.xsGYear.parse("0000", context11)).toMatchObject({ year: 0 });
    expect(xs.xsAnyURI.parse("%", context11)).toBe("%");
  });
});

describe("representations", () => {
  it.each([
    ["string", " a\tb ", " a\tb "],
    ["normalizedString", " a\tb ", " a b "],
    ["token", "\n\u00a0a \t b ", "\u00a0a b"],
    ["int", "-0", 0],
    ["unsignedInt", "4294967295", 4294967295],
    ["long", "5", 5n],
    ["integer", "+9007199254740993", 9007199254740993n],
    ["float", "0.1", 0.1],
    ["double", "-0", -0],
    ["IDREFS", " a  b ", ["a", "b"]],
    ["hexBinary", "0aF9", Uint8Array.of(10, 249)],
    ["base64Binary", "/ wA=", Uint8Array.of(255, 0)],
    ["QName", "a:x", new xs.QName("urn:a", "x", "a")],
  ])("reads %s %j", (name, text, value) => {
    expect(byName(name).parse(text, context)).toEqual(value);
  });

  it.each([
    ["decimal", "+012.90", "12.90"],
    ["decimal", "-.0", "0.0"],
    ["double", "-0.0", "-0"],
    ["double", "-1e999", "-INF"],
    ["dateTime", "2024-12-31T24:00:00.000+00:00", "2024-12-31T24:00:00.000+00:00"],
    ["time", "01:02:03.12345678901234567890-00:30", "01:02:03.12345678901234567890-00:30"],
    ["date", "-9007199254740991-01-01", "-9007199254740991-01-01"],
    ["duration", "P0Y14MT90M0.50S", "P14MT90M0.50S"],
    ["duration", "-P0D", "PT0S"],
    ["QName", "alias:x", "alias:x"],
  ])("writes %s %s back as %s", (name, text, written) => {
    expect(rewrite(byName(name), text)).toBe(written);
  });

  it("encodes long binary values as Node does", () => {
    const bytes = Buffer.from(Array.from({ length: 20_000 }, (_, index) => (index * 7) % 256));
    expect(xs.xsBase64Binary.format(bytes, context)).toBe(bytes.toString("base64"));
    expect(xs.xsHexBinary.format(bytes, context)).toBe(bytes.toString("hex").toUpperCase());
  });

  it("brings every double back, as a double and as a decimal", () => {
    fc.assert(
      fc.property(fc.double(), (value) => {
        expect(xs.xsDouble.parse(xs.xsDouble.format(value, context) as string, context)).toBe(value);
        if (Number.isFinite(value)) expect(xs.Decimal.from(value).toNumber()).toBe(value || 0);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });

  it("refuses what it would have to round, and what is longer than the limit", () => {
    expect(xs.xsGYear.parse("9007199254740993", context)).toMatchObject({ code: "limit" });
    expect(xs.xsDuration.parse("P9007199254740993D", context)).toMatchObject({ code: "limit" });
    expect(xs.xsInteger.parse("1".repeat(101), context)).toMatchObject({ code: "limit" });
    expect(xs.xsInt.parse("9007199254740993", { ...context, checksFacets: false })).toMatchObject({
      code: "range",
    });
  });
});

describe("inputs", () => {
  it("converts between number and bigint when that is exact", () => {
    expect([xs.xsLong.convert(5), xs.xsInt.convert(5n)]).toEqual([5n, 5]);
    for (const input of [2 ** 53, 1.5, NaN, true])
      expect(xs.xsLong.convert(input)).toMatchObject({ code: "wrong-type" });
    expect(xs.xsInt.convert(2n ** 53n + 1n)).toMatchObject({ code: "wrong-type" });
  });

  it("passes a string through only if it is lexically right", () => {
    expect(xs.xsDecimal.format("007.50", context)).toBe("007.50");
    expect(xs.xsDate.format("17.05.2024", context)).toMatchObject({
      code: "invalid-value",
      message: 'found "17.05.2024", expected a date (YYYY-MM-DD); did you mean "2024-05-17"?',
    });
  });

  it("refuses a value of another JavaScript type", () => {
    for (const type of xs.BUILTIN_TYPES) {
      for (const input of [undefined, null, { a: 1 }, new Map(), Symbol("x"), () => 1]) {
        expect(type.format(input, context), type.name).toMatchObject({ code: "wrong-type" });
        expect(type.convert(input), type.name).toMatchObject({ code: "wrong-type" });
      }
    }
    expect(xs.xsDateTime.format(xs.XsDate.from("2024-05-17"), context)).toMatchObject({
      message: "found an instance of XsDate, expected a date and time (YYYY-MM-DDThh:mm:ss)",
    });
  });
});

it("lists all 45 built-in types, bases first", () => {
  expect(new Set(xs.BUILTIN_TYPES.map((type) => type.name)).size).toBe(45);
  expect(xs.BUILTIN_TYPES.filter((type) => !type.base)).toEqual([xs.xsAnySimpleType]);
  const early = xs.BUILTIN_TYPES.filter((type, index) => xs.BUILTIN_TYPES.indexOf(type.base!) >= index);
  expect(early).toEqual([]);
});

import { describe, expect, it, vi } from "vitest";
import * as xs from "./index.js";
import { accepted, context, listOf, patterns, restriction, rewrite, unionOf } from "./testing/reading.js";

const unchecked = { checksFacets: false };
const message = (type: xs.SimpleType, text: string) => (type.parse(text, context) as xs.Invalid).message;

it("defines a type once, on first use", () => {
  const define = vi.fn(() => ({ name: "Code", base: xs.xsID }));
  const type = xs.simpleType(define);
  expect(define).not.toHaveBeenCalled();
  expect([type.name, type.role, type.parse(" a ", context)]).toEqual(["Code", "ID", "a"]);
  expect(define).toHaveBeenCalledOnce();
});

describe("facets", () => {
  it.each<[string, xs.SimpleType, xs.SimpleTypeDefinition, string[], string[]]>([
    ["lengths in code points", xs.xsString, { length: 2 }, ["ab", "😀😀"], ["😀", "abc"]],
    ["lengths in bytes", xs.xsHexBinary, { maxLength: 1 }, ["", "ff"], ["ffff"]],
    ["lengths in items", listOf(xs.xsInt), { minLength: 2 }, ["1 2"], ["", "123"]],
    ["no length of a QName", xs.xsQName, { length: 1 }, ["a:long"], []],
    [
      "digits by value",
      xs.xsDecimal,
      { totalDigits: 3, fractionDigits: 2 },
      ["001.2300", "100", "0.000"],
      ["1000", "0.001", "12.34"],
    ],
    [
      "exact decimal bounds",
      xs.xsDecimal,
      { minExclusive: "-1", maxInclusive: "0.1" },
      ["-0.99", "0.100"],
      ["-1.0", "0.10000000000000000001"],
    ],
    [
      "floats in single precision",
      xs.xsFloat,
      { maxInclusive: "0.1" },
      ["0.100000001", "-INF"],
      ["0.1000001", "NaN"],
    ],
    [
      "dates with and without a zone",
      xs.xsDateTime,
      { maxInclusive: "2000-01-02T00:00:00Z" },
      ["2000-01-01T09:59:59.9", "2000-01-02T01:00:00+01:00"],
      ["2000-01-01T10:00:00"],
    ],
    [
      "durations in their partial order",
      xs.xsDuration,
      { maxInclusive: "P1M" },
      ["P27D", "P1M", "-P1Y"],
      ["P28D", "P30D", "P32D"],
    ],
    ["enumerations by value", xs.xsDouble, { enumeration: ["1", "NaN", "0"] }, ["1.0", "NaN", "-0"], ["2"]],
    [
      "enumerations of names",
      xs.xsQName,
      { enumeration: [{ text: "p:x", prefixes: [["p", "urn:a"]] }] },
      ["a:x", "alias:x"],
      ["b:x", "x"],
    ],
    ["enumerations of lists", listOf(xs.xsInt), { enumeration: ["1 2"] }, ["01  +2"], ["2 1", "1"]],
    [
      "enumerations of unions",
      unionOf(xs.xsInt, xs.xsString),
      { enumeration: ["1", "a"] },
      [" 01", "a"],
      [" a", "2"],
    ],
    [
      "a union's pattern after its member's white space",
      unionOf(xs.xsInt, xs.xsString),
      patterns("\\w"),
      [" 1 ", "a"],
      [" a "],
    ],
    [
      "one pattern of every step",
      restriction(xs.xsString, patterns("a.", "b.")),
      patterns(".x"),
      ["ax", "bx"],
      ["ay", "cx"],
    ],
    [
      "the tighter of two steps",
      restriction(xs.xsInt, { maxExclusive: "5" }),
      { maxInclusive: "9" },
      ["4"],
      ["5"],
    ],
    [
      "nothing for a literal without a value",
      xs.xsInt,
      { minInclusive: "x", enumeration: ["y", "1"] },
      ["1"],
      ["2"],
    ],
  ])("check %s", (_name, base, facets, good, bad) => {
    const type = restriction(base, facets);
    expect(accepted(type, [...good, ...bad])).toEqual(good);
    expect(accepted(restriction(type), [...good, ...bad])).toEqual(good);
  });

  it("give a number for a step that is marked safe", () => {
    const percent = restriction(xs.xsPositiveInteger, { safeInteger: true, maxInclusive: "100" });
    expect(restriction(percent).parse("7", context)).toBe(7);
    expect(accepted(percent, ["0", "1", "101"])).toEqual(["1"]);
  });

  it("can be skipped, except where the TypeScript type rests on them", () => {
    expect(accepted(xs.xsByte, ["300", "x"], unchecked)).toEqual(["300"]);
    expect(accepted(restriction(xs.xsToken, { enumeration: ["a"] }), ["a", "b"], unchecked)).toEqual(["a"]);
    expect(unionOf(xs.xsByte, xs.xsString).parse("300", { ...context, ...unchecked })).toBe("300");
  });

  it("say what was expected and what was found", () => {
    const letters = restriction(xs.xsString, { enumeration: [..."abcdefghijkl"] });
    expect(message(letters, "z")).toMatch(/^found "z", expected one of "a", .*"j" and 2 more$/);
    expect(message(restriction(xs.xsString, { maxLength: 1 }), "x".repeat(99))).toBe(
      `found "${"x".repeat(60)}…" (99 characters), expected at most 1 character`,
    );
    expect(message(listOf(xs.xsByte), "1 200")).toBe(
      'found "200", expected at most 127 (item 2 of the list)',
    );
    expect(message(unionOf(xs.xsInt, xs.xsDate), "x")).toBe(
      'found "x", expected an integer, or a date (YYYY-MM-DD)',
    );
  });
});

describe("spellings", () => {
  it.each<[xs.SimpleType, string, unknown, string]>([
    [xs.xsBoolean, "[01]", true, "1"],
    [xs.xsInt, "\\d{3}", 7, "007"],
    [xs.xsInt, "[+-]\\d\\d", 7, "+07"],
    [xs.xsDecimal, "\\d+\\.\\d\\d", 12.9, "12.90"],
    [xs.xsDecimal, "\\.\\d", 0.5, ".5"],
    [xs.xsDouble, "\\d+\\.\\d", 3, "3.0"],
    [xs.xsDouble, "[\\d.]+", 1e-7, "0.0000001"],
    [xs.xsDouble, "-\\d\\.\\d\\dE[+-]\\d\\d", -1500, "-1.50E+03"],
    [xs.xsDouble, "\\d\\dE-\\d", 0.42, "42E-2"],
    [xs.xsHexBinary, "[a-f]*", Uint8Array.of(171), "ab"],
    [xs.xsTime, ".*\\.\\d{3}\\+00:00", "10:00:00Z", "10:00:00.000+00:00"],
    [xs.xsDuration, "PT\\d\\dH\\d\\dM", "PT5M", "PT00H05M"],
    [listOf(xs.xsBoolean), "[01 ]*", [true, false], "1 0"],
    [unionOf(xs.xsInt, xs.xsDate), "\\d\\d", 7, "07"],
    [xs.xsDecimal, "\\d\\.\\d", "1.25", "1.25"],
  ])("suit the pattern and keep the value (%#)", (base, pattern, value, text) => {
    expect(restriction(base, patterns(pattern)).format(value, context)).toBe(text);
  });

  it("matter for unions, and for patterns on other types than strings", () => {
    const digit = patterns("\\d");
    const union = unionOf(xs.xsInt, xs.xsString);
    const sensitive = [
      union,
      listOf(union),
      restriction(xs.xsInt, digit),
      listOf(restriction(xs.xsInt, digit)),
    ];
    const others = [xs.xsInt, restriction(xs.xsString, digit), restriction(xs.xsNMTOKENS, digit)];
    expect(sensitive.map((type) => type.spellingMatters)).toEqual([true, true, true, true]);
    expect(others.map((type) => type.spellingMatters)).toEqual([false, false, false]);
  });
});

describe("unions and lists", () => {
  it("keep a string that a string member accepts, and convert another", () => {
    const never = restriction(xs.xsString, { enumeration: ["never"] });
    expect(unionOf(xs.xsDate, xs.xsString).convert("2024-05-17")).toBe("2024-05-17");
    expect(unionOf(never, xs.xsDate).convert("2024-05-17")).toBeInstanceOf(xs.XsDate);
    expect(unionOf(xs.xsQName, never).convert("never")).toBe("never");
    expect(unionOf(xs.xsByte, xs.xsInteger).convert(300)).toBe(300n);
    expect(unionOf(never, xs.xsDate).format(1, context)).toMatchObject({ code: "wrong-type" });
  });

  it("write a text that no earlier member claims", () => {
    expect(unionOf(xs.xsBoolean, xs.xsInt).format(1, context)).toBe("+1");
    expect(rewrite(unionOf(xs.xsInt, xs.xsQName), "b:x")).toBe("b:x");
  });

  it("refuse items that would not come back as one", () => {
    for (const item of ["a b", ""])
      expect(listOf(xs.xsString).format([item], context)).toBeInstanceOf(xs.Invalid);
  });

  it("name the type that accepted each atom", () => {
    const type = listOf(unionOf(xs.xsInt, xs.xsIDREF));
    expect(type.hasRoles).toBe(true);
    expect(type.atomsOf(" 1 a", context).map((atom) => [atom.type.name, atom.text])).toEqual([
      ["int", "1"],
      ["IDREF", "a"],
    ]);
  });
});

it.each<[xs.SimpleType, string, xs.SimpleType, string, boolean]>([
  [xs.xsDecimal, "100.0", xs.xsByte, "+100", true],
  [xs.xsDouble, "1", xs.xsInt, "1", false],
  [xs.xsToken, " a ", xs.xsString, "a", true],
  [xs.xsAnyURI, "a", xs.xsString, "a", false],
  [unionOf(xs.xsInt), "01", xs.xsLong, "1", true],
  [xs.xsDateTime, "1999-12-31T24:00:00Z", xs.xsDateTime, "2000-01-01T01:00:00.0+01:00", true],
  [xs.xsTime, "10:00:00Z", xs.xsTime, "10:00:00", false],
  [xs.xsDuration, "P1D", xs.xsDuration, "PT24H", true],
])("gives equal keys just to equal values (%#)", (a, textA, b, textB, isEqual) => {
  expect(a.keyOf(textA, context) === b.keyOf(textB, context)).toBe(isEqual);
});

describe("a codec", () => {
  const codec = {
    parse(text: string) {
      if (text === "13") throw new Error("unlucky");
      return { text };
    },
    format: (value: { text: string }) => value.text.trim(),
  };
  const type = restriction(restriction(xs.xsInt, { codec }), { maxInclusive: "20", ...patterns("\\d\\d") });

  it("replaces the representation in derived types, which keep their facets", () => {
    expect(type.parse(" 07 ", context)).toEqual({ text: "07" });
    expect(type.parse("21", context)).toMatchObject({ code: "range" });
    expect(type.format({ text: "7" }, context)).toBe("07");
    expect(type.spellingMatters).toBe(false);
  });

  it("may throw", () => {
    expect(message(type, "13")).toBe('the custom type cannot read "13": unlucky');
    expect(type.format(null, context)).toMatchObject({ code: "wrong-type" });
  });
});

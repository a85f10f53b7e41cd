import { describe, expect, test } from "vitest";
import * as xs from "./index.js";
import { accepted, context, listOf, restriction, rewrite, unionOf } from "./testing/reading.js";

const v11 = { version: "1.1" } as const;

describe("the added types", () => {
  test("a dateTimeStamp needs a zone", () => {
    const texts = ["2001-02-03T04:05:06", "2001-02-03T04:05:06Z", "2001-02-03T04:05:06-01:00"];
    expect(accepted(xs.xsDateTimeStamp, texts)).toEqual(texts.slice(1));
    expect(xs.xsDateTimeStamp.parse("2001-02-03T04:05:06", context)).toMatchObject({
      code: "timezone",
      message: 'found "2001-02-03T04:05:06", expected a time zone',
    });
  });

  test("each partial duration has its own units, even where the count is zero", () => {
    const texts = ["P1Y", "-P1Y2M", "P1M", "P1Y0D", "P0M1D", "P1D", "PT1M", "-P1DT2H3.5S", "P"];
    expect(accepted(xs.xsYearMonthDuration, texts)).toEqual(["P1Y", "-P1Y2M", "P1M"]);
    expect(accepted(xs.xsDayTimeDuration, texts)).toEqual(["P1D", "PT1M", "-P1DT2H3.5S"]);
  });

  test("a zero duration is written in units that its type has", () => {
    expect(rewrite(xs.xsYearMonthDuration, "P0Y")).toBe("P0M");
    expect(rewrite(xs.xsDayTimeDuration, "P0D")).toBe("PT0S");
  });

  test("partial durations have the values and the order of durations", () => {
    expect(xs.xsYearMonthDuration.keyOf("P1Y", context)).toBe(xs.xsDuration.keyOf("P12M", context));
    const short = restriction(xs.xsDayTimeDuration, { maxExclusive: "P1D" });
    expect(accepted(short, ["PT23H", "PT24H"])).toEqual(["PT23H"]);
  });

  test("anyAtomicType takes every text, and error none", () => {
    expect(xs.xsAnyAtomicType.parse(" a ", context)).toBe(" a ");
    expect(accepted(xs.xsError, ["", "a"])).toEqual([]);
    expect(xs.xsError.format("a", context)).toBeInstanceOf(xs.Invalid);
  });
});

test("explicitTimezone is inherited", () => {
  const texts = ["2001", "2001Z"];
  const optional = restriction(xs.xsGYear, { explicitTimezone: "optional" });
  const local = restriction(restriction(optional, { explicitTimezone: "prohibited" }));
  expect(accepted(optional, texts)).toEqual(texts);
  expect(accepted(local, texts)).toEqual(["2001"]);
});

describe("assertions", () => {
  const holding = (holds: (text: string) => boolean) => ({
    assertions: [
      {
        check: (_type: unknown, text: string) =>
          holds(text) ? undefined : new xs.Invalid("assertion", text),
      },
    ],
  });
  const even = restriction(
    xs.xsInt,
    holding((text) => Number(text) % 2 === 0),
  );

  test("those of the whole chain hold, unless facets are off", () => {
    const type = restriction(
      even,
      holding((text) => Number(text) > 2),
    );
    expect(accepted(type, ["2", "3", "4"])).toEqual(["4"]);
    expect(accepted(type, ["2", "3"], { checksFacets: false })).toEqual(["2", "3"]);
  });

  test("each gets the base of its step and the normalized text, once the other facets hold", () => {
    const seen: unknown[] = [];
    const base = listOf(xs.xsInt);
    const check = (type: unknown, text: string) => void seen.push([type === base, text]);
    accepted(restriction(restriction(base, { assertions: [{ check }] }), { maxLength: 2 }), [
      " 1  2 ",
      "1 2 3",
    ]);
    expect(seen).toEqual([[true, "1 2"]]);
  });

  test("they choose the member of a union", () => {
    const type = unionOf(even, xs.xsString);
    expect(["2", "3"].map((text) => type.parse(text, context))).toEqual([2, "3"]);
  });
});

test("XSD 1.1 has the year 0000, which is a leap year, +INF, and any text as a URI", () => {
  for (const [type, text] of [
    [xs.xsDate, "0000-02-29"],
    [xs.xsDouble, "+INF"],
    [xs.xsAnyURI, "%#a#b"],
  ] as const) {
    expect(accepted(type, [text], v11)).toEqual([text]);
    expect(accepted(type, [text])).toEqual([]);
  }
});

test("an enumeration takes equal zeros and an identical NaN", () => {
  const type = restriction(xs.xsDouble, { enumeration: ["0", "NaN"] });
  expect(accepted(type, ["-0", "NaN", "1"], v11)).toEqual(["-0", "NaN"]);
});

test("both zeros are within a bound of zero, and NaN is within none", () => {
  expect(accepted(restriction(xs.xsFloat, { minInclusive: "0" }), ["-0", "NaN"], v11)).toEqual(["-0"]);
  const type = restriction(xs.xsFloat, { minInclusive: "NaN" });
  expect(accepted(type, ["NaN", "1"], v11)).toEqual([]);
  expect(accepted(type, ["NaN", "1"])).toEqual(["NaN"]);
});

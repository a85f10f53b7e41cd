import { inspect } from "node:util";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Decimal, XsdError, QName, XsDate, XsDateTime, XsDuration, XsGYear, XsTime } from "../index.js";

it("shows values as text in JSON and on a console", () => {
  const values = [Decimal.from("12.90"), XsDate.from("2024-05-17"), QName.from("{urn:a}x")];
  expect(JSON.stringify(values)).toBe('["12.90","2024-05-17","{urn:a}x"]');
  expect(inspect(values)).toBe("[ Decimal(12.90), XsDate(2024-05-17), QName({urn:a}x) ]");
  expect(inspect({ a: { b: values } }, { depth: 2 })).toContain("Decimal(12.90)");
});

it("throws an XsdError for a bad input", () => {
  expect(() => Decimal.from("1,5")).toThrow('found "1,5", expected a decimal number; did you mean "1.5"?');
  expect(() => Decimal.from(Infinity)).toThrow(XsdError);
  expect(() => XsDateTime.from(new Date(NaN))).toThrow(XsdError);
  expect(() => QName.from("a:x")).toThrow(XsdError);
  expect(() => QName.from({ namespace: "", local: "x", prefix: "<" })).toThrow(XsdError);
});

describe("Decimal", () => {
  it("spells numbers without an exponent", () => {
    expect([1.5e21, -1.5e-7, 10n].map((input) => Decimal.from(input).text)).toEqual([
      "1500000000000000000000",
      "-0.00000015",
      "10",
    ]);
  });

  it("orders as the numbers do", () => {
    const text = fc.stringMatching(/^[+-]?[019]{1,3}(\.[019]{0,3})?$/);
    fc.assert(
      fc.property(text, text, (a, b) => Decimal.from(a).compare(b) === Math.sign(Number(a) - Number(b))),
      { seed: 1, numRuns: 5000 },
    );
  });
});

describe("dates and times", () => {
  it("go to a Date and back", () => {
    fc.assert(
      fc.property(
        fc.date({ noInvalidDate: true }),
        (date) => XsDateTime.from(date).toDate().getTime() === date.getTime(),
      ),
      { seed: 1, numRuns: 1000 },
    );
    expect(XsDateTime.from(new Date(0)).toString()).toBe("1970-01-01T00:00:00Z");
  });

  it("assume a zone only when given one, and only for a value without", () => {
    const day = XsDate.from("2024-05-17");
    expect(day.toDate("+02:00").toISOString()).toBe("2024-05-16T22:00:00.000Z");
    expect(day.toDate("local")).toEqual(new Date(2024, 4, 17));
    expect(XsDate.from("2024-05-17Z").toDate("+02:00").toISOString()).toBe("2024-05-17T00:00:00.000Z");
    expect(() => day.toDate()).toThrow("a zone to assume");
    expect(() => XsGYear.from("999999Z").toDate()).toThrow("a year that a Date can hold");
  });

  it.each(["utc", "", "+2", 120])("refuse %j as a zone to assume, even with one of their own", (zone) => {
    for (const text of ["2024-05-17", "2024-05-17Z"])
      expect(() => XsDate.from(text).toDate(zone as "Z")).toThrow('"Z", "local" or an offset');
  });

  it("have a total order in an assumed zone, also between a day and an instant", () => {
    const day = XsDate.from("2026-03-01");
    expect(["Z", "+02:00", "+01:00"].map((zone) => day.compare("2026-02-28T23:00:00Z", zone))).toEqual([
      1, -1, 0,
    ]);
    expect(XsDateTime.from("2026-03-01T00:00:00.0000001").compare(day, "Z")).toBe(1);
    expect(XsDateTime.from(new Date(2026, 2, 1)).compare("2026-03-01", "local")).toBe(0);
    expect(XsTime.from("10:00:00").compare("09:30:00Z", "+01:00")).toBe(-1);
  });

  it("are instants to < and text to +", () => {
    expect(XsDateTime.from("2026-03-01T10:00:00+05:00") < XsDateTime.from("2026-03-01T06:00:00Z")).toBe(true);
    expect(XsTime.from("10:00:00.0002Z") > XsTime.from("11:00:00.0001+01:00")).toBe(true);
    expect(["" + XsDate.from("2026-03-01"), Number(XsGYear.from("2026"))]).toEqual(["2026-03-01", 2026]);
  });

  it("give the day of an instant in a zone", () => {
    expect(XsDate.from(new Date("2026-03-01T23:30:00Z"), "+01:00").toString()).toBe("2026-03-02");
    expect(XsDate.from(new Date(2026, 2, 1, 23, 59), "local").toString()).toBe("2026-03-01");
    expect(["2026-03-01"].map(XsDate.from).join()).toBe("2026-03-01");
    expect(() => XsDate.from(new Date())).toThrow("a zone to assume");
  });

  it("compare exactly, or not at all", () => {
    expect(XsTime.from("24:00:00").equals(XsTime.from("00:00:00"))).toBe(true);
    expect(XsTime.from("10:00:00.00000000000000000001").compare("10:00:00")).toBe(1);
    expect(
      XsDateTime.from("9007199254740991-01-01T00:00:00").compare("9007199254740991-01-01T00:00:01"),
    ).toBe(-1);
    expect(XsDate.from("2024-05-17").compare("2024-05-17Z")).toBeNaN();
  });
});

it.each([
  ["P1Y", "P364D", 1],
  ["P1Y", "P365D", NaN],
  ["P1Y", "P367D", -1],
  ["P1Y", "P12M", 0],
  ["-P1M", "-P27D", -1],
  ["-PT1.5S", "-PT1.25S", -1],
  ["-PT0.1S", "PT0S", -1],
  ["P9007199254740991Y", "P9007199254740991YT1S", -1],
])("orders the durations %s and %s as %d", (a, b, order) => {
  expect(XsDuration.from(a).compare(b)).toBe(order);
});

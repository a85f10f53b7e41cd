import { expect, it } from "vitest";
import { XsDate, XsDateTime } from "../index.js";

it("finds the day in a named zone, in winter and in summer", () => {
  expect(String(XsDate.from(new Date("2024-01-31T22:30:00Z"), "Europe/Berlin"))).toBe("2024-01-31");
  expect(String(XsDate.from(new Date("2024-07-31T22:30:00Z"), "Europe/Berlin"))).toBe("2024-08-01");
  expect(String(XsDate.from(new Date("2024-01-01T03:29:00Z"), "America/St_Johns"))).toBe("2023-12-31");
});

it.each([
  ["a plain time", "2024-03-31T12:00:00", "2024-03-31T10:00:00.000Z"],
  ["a skipped time", "2024-03-31T02:30:00", "2024-03-31T01:30:00.000Z"],
  ["a repeated time", "2024-10-27T02:30:00", "2024-10-27T00:30:00.000Z"],
])("places %s of a named zone", (_, text, instant) => {
  expect(XsDateTime.from(text).toDate("Europe/Berlin").toISOString()).toBe(instant);
});

it("orders by a named zone", () => {
  const noon = XsDateTime.from("2024-07-01T12:00:00");
  expect(noon.compare(XsDateTime.from("2024-07-01T10:00:00Z"), "Europe/Berlin")).toBe(0);
});

it("refuses a name that is no zone", () => {
  expect(() => XsDate.from(new Date(), "Europe/Atlantis")).toThrow(
    'found "Europe/Atlantis", expected a zone',
  );
});

import { expect, test } from "vitest";
import { nearestName, SuggestionBudget } from "./nearest-name.js";

test.each([
  ["adress", ["name", "address"], "address"],
  ["nmae", ["name", "game"], "name"],
  ["ID", ["if", "id"], "id"],
  ["datetime", ["datetimes", "dateTime"], "dateTime"],
  ["quantitty", ["quantify", "quantity"], "quantity"],
])("offers the nearest name for %s", (name, candidates, expected) => {
  expect(nearestName(name, candidates)).toBe(expected);
});

test.each([
  ["price", ["order", "line"]],
  ["a", ["b"]],
  ["same", ["same"]],
  ["name", []],
])("offers nothing for %s among %j", (name, candidates) => {
  expect(nearestName(name, candidates)).toBeUndefined();
});

test("finds a slip in a list of 50,000 codes within a document's budget, but not without end", () => {
  const codes = Array.from({ length: 50_000 }, (_, index) => `${10_000_000 + index * 7}`);
  const budget = new SuggestionBudget();
  const offers = Array.from({ length: 10 }, () => nearestName("1034999x", codes, budget));
  expect([offers[0], offers[9]]).toEqual(["10349993", undefined]);
});

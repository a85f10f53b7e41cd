import { expect, test } from "vitest";
import { nearestName } from "./nearest-name.js";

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

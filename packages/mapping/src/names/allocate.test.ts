import { expect, test } from "vitest";
import { allocateNames } from "./allocate.js";
import { nameEnumerators } from "./enumerators.js";

const request = (key, candidates, more = {}) => ({ key, candidates, rank: 0, tieBreak: key, ...more });
const allocate = (requests) => Object.fromEntries(allocateNames(requests, new Set()));

test("a numbered name never takes a natural one, whatever the order", () => {
  const requests = [request("a", ["Row"]), request("b", ["Row"]), request("c", ["Row2"])];
  expect(allocate(requests)).toEqual({ a: "Row", b: "Row3", c: "Row2" });
  expect(allocate(requests.toReversed())).toEqual(allocate(requests));
});

test("equals that yield all move on, while a better rank keeps the name", () => {
  const local = (key) => request(key, ["Item", `${key}Item`], { rank: 1, yields: true });
  expect(allocate([local("A"), local("B")])).toEqual({ A: "AItem", B: "BItem" });
  expect(allocate([local("A"), request("named", ["Item"])])).toEqual({ A: "AItem", named: "Item" });
});

test("an enumerator's key is its value, unless its words make an identifier of their own", () => {
  const values = ["open", "in-progress", "", "+", "4x4", "n a", "n-a", 7];
  const keys = nameEnumerators(values, { enumerator: () => undefined, reserved: new Map() });
  expect(values.map((value) => keys.get(value))).toEqual([
    "open",
    "inProgress",
    "empty",
    "+",
    "4x4",
    "n a",
    "n-a",
    "7",
  ]);
});

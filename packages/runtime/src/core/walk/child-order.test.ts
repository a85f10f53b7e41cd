import { expect, it } from "vitest";
import { planWith, stringElement } from "../../testing/plans.js";
import { orderedEntries } from "./child-order.js";

const [a, b, c] = [..."abc"].map((name) => stringElement(name));

/** Each letter is a value, of the field of that name. */
function order(type, letters, roundTrip) {
  return orderedEntries(type, roundTrip, ({ name }) => [...letters].filter((each) => each === name))
    .map((entry) => (entry.field ? entry.value : entry.node))
    .join("");
}

it("keeps the document's order in an all group, with new children last", () => {
  const type = planWith({ all: [a, b, c] }, { order: "document" });
  expect(order(type, "abc")).toBe("abc");
  expect(order(type, "abc", { order: ["c", "a"] })).toBe("cab");
  expect(order(type, "ab", { order: ["c", "b", "a"] })).toBe("ba");
});

it("takes the branch of a choice that fits, once the children have changed", () => {
  const type = planWith({ choice: [{ sequence: [a, b] }, { sequence: [c, b, a] }] }, { order: "document" });
  expect(order(type, "abc", { order: ["a", "b"] })).toBe("cba");
  expect(order(type, "ab", { order: ["c", "b", "a"] })).toBe("ab");
});

it("puts a kept node before its value, or where that would be", () => {
  const type = planWith({ sequence: [a, stringElement("b", { max: 9 }), c] });
  const kept = [
    { node: "1", field: "b", index: 1 },
    { node: "2", field: undefined, index: 0 },
  ];
  expect(["abbc", "abc", "a"].map((letters) => order(type, letters, { kept }))).toEqual([
    "ab1bc2",
    "ab1c2",
    "a12",
  ]);
});

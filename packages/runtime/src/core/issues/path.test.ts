import { expect, it } from "vitest";
import { attributeStep, ONCE, pathOf, propertyPath, SiblingCounter, UNDECLARED } from "./path.js";

it("writes the steps below the document, with the ordinals that there are", () => {
  const document = { parent: undefined, local: "", ordinal: 0 };
  const order = { parent: { parent: document, local: "orders", ordinal: 0 }, local: "order", ordinal: 2 };
  expect(pathOf(document) + attributeStep(undefined)).toBe("");
  expect(pathOf(order) + attributeStep("id")).toBe("/orders/order[2]/@id");
});

it("writes paths of properties as JavaScript does", () => {
  expect(propertyPath(propertyPath("", "order", 0), "status")).toBe("order[0].status");
});

it("counts each name apart, and anew for each parent", () => {
  const counter = new SiblingCounter();
  for (let parent = 0; parent < 2; parent++) {
    expect([3, 0, 3, ONCE, 0, 3].map((index) => counter.count(index, "a"))).toEqual([1, 1, 2, 0, 2, 3]);
    expect([..."xyxx"].map((name) => counter.count(UNDECLARED, name))).toEqual([0, 0, 2, 3]);
    counter.reset();
  }
});

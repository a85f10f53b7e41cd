import { expect, it } from "vitest";
import { planWith, stringElement, typeOf } from "../../testing/plans.js";
import { AnyElement } from "../model/any-element.js";
import { entriesIn, entryOf, memberOf } from "./member.js";

const subtypes = [];
const shape = typeOf({ name: "Shape", subtypes });
const circle = typeOf({ name: "Circle", base: shape });
subtypes.push(circle);

const { fields } = planWith({
  sequence: [
    stringElement("name"),
    stringElement("tags", { nillable: true, max: 9 }),
    { element: "shape", type: shape },
    { any: "skip" },
  ],
}).model;
const mixed = planWith({ sequence: [stringElement("b")] }, { mixed: "content" }).model.fields.get("content");

it.each([
  ["name", "x", "simple"],
  ["name", null, "simple"],
  ["tags", null, "nil"],
  ["shape", {}, "object"],
  ["shape", null, "misfit"],
  ["shape", [], "misfit"],
  ["shape", new Map(), "misfit"],
  ["any", new AnyElement({ name: "a" }), "any"],
  ["any", { name: "a" }, "misfit"],
])("in %s, takes %o for %s", (name, value, is) => {
  expect(memberOf(fields.get(name), value)).toMatchObject({ is, value });
});

it("finds the type of an object by its class or its $type", () => {
  class Custom extends circle.definition.class {}
  const nameOf = (value) => memberOf(fields.get("shape"), value).type.definition.name;
  expect([{}, { $type: "Circle" }, new Custom()].map(nameOf)).toEqual(["Shape", "Circle", "Circle"]);
  expect(memberOf(fields.get("shape"), { $type: "Square" }).code).toBe("unknown-type");
});

it("gives a misfit a child only if it is clear which element was meant", () => {
  expect(memberOf(fields.get("shape"), 1).child.element.local).toBe("shape");
  expect(memberOf(fields.get("any"), 1).child).toBeUndefined();
  for (const entry of ["x", null, { kind: "i", value: "x" }, { kind: "#text", value: 1 }])
    expect(memberOf(mixed, entry)).toMatchObject({ is: "misfit", child: undefined, code: "wrong-type" });
});

it.each([
  ["b", "simple"],
  ["#text", "text"],
])("unwraps the kind %s, and wraps it again", (kind, is) => {
  const member = memberOf(mixed, { kind, value: "x" });
  expect(member).toMatchObject({ is, value: "x" });
  expect(entryOf(mixed, member, "y")).toEqual({ kind, value: "y" });
});

it("lists the values of a field", () => {
  const values = [undefined, "x", ["x"]];
  expect(values.map((value) => entriesIn(fields.get("tags"), value))).toEqual([[], undefined, ["x"]]);
  expect(values.map((value) => entriesIn(fields.get("name"), value))).toEqual([[], ["x"], [["x"]]]);
});

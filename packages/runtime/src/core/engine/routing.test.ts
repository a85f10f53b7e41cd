import { createStartTag } from "@xsdbind/xml";
import { expect, it } from "vitest";
import { planWith, stringElement } from "../../testing/plans.js";
import { roundTripOf } from "../model/round-trip.js";
import { Frame } from "./frame.js";
import { deliver, markLenient, route } from "./routing.js";

const { fields } = planWith({ sequence: [stringElement("typed"), { any: "skip" }] }).model;

function parentWith(unknown, accepts = true) {
  const calls = [];
  const parent = new Frame(undefined);
  parent.unknown = unknown;
  parent.content = "elements";
  parent.sink = {
    open: () => calls.push("open") && accepts,
    close: (_, value) => calls.push(`close ${value}`),
    any: (_, { name }) => calls.push(`any ${name}`),
    keep: (_, { name }) => calls.push(`keep ${name}`),
  };
  return { parent, calls };
}

function start(parent, local) {
  const frame = parent.open("", local, "");
  frame.child = fields.get(local)?.first;
  frame.content = local === "typed" ? "simple" : "skipped";
  route(parent, frame, { ...createStartTag(), local }, undefined);
  return frame;
}

it.each([
  ["typed", "error", ["open", "close 1"]],
  ["any", "error", ["any any"]],
  ["stray", "keep", ["keep stray"]],
  ["stray", "skip", []],
])("hands on <%s> under unknown: %s", (local, unknown, expected) => {
  const { parent, calls } = parentWith(unknown);
  deliver(parent, start(parent, local), 1);
  expect(calls).toEqual(expected);
});

it("tells a sink no more of an element that it declined", () => {
  const { parent, calls } = parentWith("error", false);
  deliver(parent, start(parent, "typed"), 1);
  expect(calls).toEqual(["open"]);
});

it("records what is inside wildcard content, and marks all around a tolerated fault", () => {
  const { parent, calls } = parentWith("error");
  const outer = start(parent, "any");
  const sibling = start(outer, "first").recorded;
  const inner = start(outer, "second");
  markLenient(inner);
  deliver(outer, inner, undefined);
  expect(calls).toEqual([]);
  expect(outer.recorded.children.map(({ name }) => name)).toEqual(["first", "second"]);
  const marks = [outer.recorded, sibling, inner.recorded].map((each) => roundTripOf(each)?.lenient);
  expect(marks).toEqual([true, undefined, true]);
});

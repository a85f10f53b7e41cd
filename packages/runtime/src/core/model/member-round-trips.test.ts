import { expect, it } from "vitest";
import { createField } from "../content/field.js";
import { memberRoundTripOf, realigned, rememberArrays, setMemberRoundTrip } from "./member-round-trips.js";

/** Each letter is a value, whose spelling is its index. */
function read(letters, kept) {
  const roundTrip = { kept };
  for (const index of [...letters].keys()) setMemberRoundTrip(roundTrip, "v", index, { text: `${index}` });
  rememberArrays(roundTrip, { v: [...letters] }, new Map([["v", createField("v", true, false)]]));
  return roundTrip;
}

it.each([
  ["stay", "abc", "abc", "012"],
  ["are reversed", "abc", "cba", "210"],
  ["lose the first", "abc", "bc", "12"],
  ["gain a first", "abc", "xabc", "-012"],
  ["have one replaced", "abc", "axc", "012"],
  ["are equal but for one that goes", "aba", "aa", "02"],
])("follows values that %s", (_, before, now, expected) => {
  const roundTrip = realigned(read(before), { v: [...now] });
  expect([...now].map((_value, at) => memberRoundTripOf(roundTrip, "v", at)?.text ?? "-").join("")).toBe(
    expected,
  );
});

it("moves a kept node with its value, or on to the next one, and leaves the original alone", () => {
  const original = read("abc", [{ node: "kept", field: "v", index: 1 }]);
  const indexIn = (now) => realigned(original, { v: [...now] }).kept[0].index;
  expect(["xabc", "bc", "ac", "a"].map(indexIn)).toEqual([2, 0, 1, 1]);
  expect(original).toEqual(read("abc", [{ node: "kept", field: "v", index: 1 }]));
});

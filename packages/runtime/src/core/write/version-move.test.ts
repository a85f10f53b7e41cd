import { XSI_NAMESPACE } from "@xsdbind/xml";
import { expect, it } from "vitest";
import { moved, versionMoveOf } from "./version-move.js";

const schema = { prefixes: Object.entries({ a: "urn:a:2.0", b: "urn:b:2" }) };
const hint = (name, value) => ({ namespace: XSI_NAMESPACE, name, value });

function underNewSchema(roundTrip) {
  const move = versionMoveOf({}, roundTrip, "urn:a:2.0", schema);
  return move && moved(roundTrip, move);
}

it("finds no move if the root declares the namespace that it is written in, or none", () => {
  expect(underNewSchema({ namespaces: Object.entries({ a: "urn:a:2.0", old: "urn:a:1" }) })).toBeUndefined();
  expect(underNewSchema({})).toBeUndefined();
});

it("binds prefixes and types to the new versions, and drops only the stale hints", () => {
  expect(
    underNewSchema({
      namespaces: Object.entries({ p: "urn:a:1.1", q: "urn:b:1", r: "urn:other" }),
      attributes: [hint("schemaLocation", "urn:a:1.1 a.xsd urn:other o.xsd")],
      type: ["urn:b:1", "T"],
    }),
  ).toEqual({
    namespaces: Object.entries({ p: "urn:a:2.0", q: "urn:b:2", r: "urn:other" }),
    attributes: [hint("schemaLocation", "urn:other o.xsd")],
    type: ["urn:b:2", "T"],
  });
});

it("goes by the root's prefix if the namespaces are not alike", () => {
  const { namespaces } = underNewSchema({ prefix: "p", namespaces: [["p", "urn:draft"]] });
  expect(namespaces).toEqual([["p", "urn:a:2.0"]]);
});

it("drops the hint of a version that had no namespace", () => {
  expect(underNewSchema({ attributes: [hint("noNamespaceSchemaLocation", "a.xsd")] }).attributes).toEqual([]);
});

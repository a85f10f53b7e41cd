import { xsENTITY, xsID, xsIDREFS } from "@xsdbind/datatypes";
import { expect, it } from "vitest";
import { faultsOf, typeOf } from "../../testing/plans.js";
import { bareElement } from "../descriptors/descriptors.js";
import { parse } from "../read/parse.js";

const item = typeOf({
  content: { sequence: [{ element: "key", type: xsID, min: 0 }] },
  attributes: Object.entries({ id: xsID, to: xsIDREFS, file: xsENTITY }).map(([name, type]) => ({
    name,
    type,
  })),
});
const list = typeOf({ content: { sequence: [{ element: "i", type: item, max: 9 }] } });

function faultsIn(items, { version = "1.0", doctype = "" } = {}) {
  const root = bareElement(() => ({ name: "r", type: list, schema: { version } }));
  return faultsOf(() => parse(root, `${doctype}<r>${items}</r>`));
}

it("resolves references in both directions, and reports a missing ID at its first reference", () => {
  expect(faultsIn('<i id="a" to="b"/><i id="b" to="a c"/><i to="c"/>')).toEqual([
    "unresolved-idref /r/i[2]/@to",
  ]);
});

it.each(["1.0", "1.1"])("refuses one ID on two elements in XSD %s", (version) => {
  expect(faultsIn('<i id="a"/><i id=" a "/>', { version })).toEqual(["duplicate-id /r/i[2]/@id"]);
});

it("lets an element repeat its own ID only in XSD 1.1", () => {
  const items = '<i id="a"><key>a</key></i>';
  expect(faultsIn(items)).toEqual(["duplicate-id /r/i[1]/key"]);
  expect(faultsIn(items, { version: "1.1" })).toEqual([]);
});

it("takes only declared unparsed entities", () => {
  const doctype = '<!DOCTYPE r [<!NOTATION n SYSTEM "n"><!ENTITY a SYSTEM "a" NDATA n>]>';
  expect(faultsIn('<i file="a"/><i file="b"/>', { doctype })).toEqual(["undeclared-entity /r/i[2]/@file"]);
});

it("lets a fragment refer to what is elsewhere", () => {
  expect(faultsOf(() => parse(item, '<i to="a"/>'))).toEqual([]);
});

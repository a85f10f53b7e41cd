// Elements that no constraint or assertion names may take the engine's fast paths; these are the ones that may not.
import { expect, test } from "vitest";
import { bind, schema } from "./testing/bind.js";
import { element, faultsOf, MANY, OPTIONAL, sequence } from "./testing/documents.js";

const leaves = element("id", "xs:int", OPTIONAL) + element("note", "xs:string", OPTIONAL);
const list = (constraints, assertions = "") =>
  schema(`<xs:element name="r"><xs:complexType>${sequence(element("item", "Item", MANY))}${assertions}</xs:complexType>${constraints}</xs:element>
    <xs:complexType name="Item">${sequence(leaves, element("item", "Item", MANY))}</xs:complexType>`);
const unique = (selector, field) =>
  `<xs:unique name="u"><xs:selector xpath="${selector}"/><xs:field xpath="${field}"/></xs:unique>`;
const items = (second) => `<r><item><id>1</id></item><item><id>${second}</id><note>n</note></item></r>`;

test.for([
  ["item", "id", "/r/item[2]"],
  ["item", ".//id", "/r/item[2]"],
  ["item", "id | missing", "/r/item[2]"],
  ["item/id", ".", "/r/item[2]/id"],
  [".//id", ".", "/r/item[2]/id"],
  ["*/*", ".", "/r/item[2]/id"],
  [".//id | item/id", ".", "/r/item[2]/id"],
])("the selector %s with the field %s sees plain elements", async ([selector, field, path]) => {
  const { parseR } = await bind(list(unique(selector, field)));
  expect(parseR(items("2")).item).toHaveLength(2);
  expect(faultsOf(() => parseR(items("01")))).toEqual([`duplicate-key ${path}`]);
});

test.for([
  "sum(item/id) eq 3",
  "count(.//id[. = 2]) eq 1",
  "*/*[1][. = 2]",
  "string(.) eq '12n'",
  "string(item[2]) = '2n'",
])("the assertion %s sees plain elements", async (condition) => {
  const { parseR } = await bind(list("", `<xs:assert test="${condition}"/>`));
  expect(parseR(items("2")).item).toHaveLength(2);
  expect(faultsOf(() => parseR(items("3")))).toEqual(["assertion /r"]);
});

import { describe, expect, it } from "vitest";
import { bind, schema } from "./testing/bind.js";
import {
  attribute,
  compact,
  element,
  faultsOf,
  issuesOf,
  MANY,
  OPTIONAL,
  rootOf,
  sequence,
} from "./testing/documents.js";

const m = await bind(
  schema(`${element("n", "N")}
  <xs:complexType name="N">${sequence(element("n", "N", OPTIONAL))}</xs:complexType>
  ${element("free", "xs:anyType")}
  <xs:complexType name="Item">${sequence(element("size", "xs:int", OPTIONAL))}${attribute("id", "xs:ID")}${attribute("to", "xs:IDREFS")}</xs:complexType>
  ${rootOf("items", sequence(element("item", "Item", MANY)))}`),
);

describe("issues", () => {
  const xml = '<items>\n  <item><size>x</size></item>\n  <item odd="1"/>\n</items>';

  it("are all found in one pass, each with its place", () => {
    expect(issuesOf(() => m.parseItems(xml))).toMatchObject([
      { path: "/items/item[1]/size", line: 2, column: 9, message: expect.stringContaining('"x"') },
      { code: "unexpected-attribute", path: "/items/item[2]/@odd", line: 3, column: 9 },
    ]);
  });

  it("stop at the limit, or when the listener says so", () => {
    expect(issuesOf(() => m.parseItems(xml, { limits: { issues: 1 } }))).toHaveLength(1);
    expect(issuesOf(() => m.parseItems(xml, { onIssue: () => "stop" }))).toHaveLength(1);
  });

  it("include where malformed markup broke off", () => {
    expect(issuesOf(() => m.parseItems("<items>\n<item></items>"))).toMatchObject([
      { path: "/items/item[1]", line: 2 },
    ]);
  });
});

it("checks IDs and references to them in both directions", () => {
  const items = m.parseItems('<items><item to="b a" id="a"/><item id="b"/></items>');
  expect(items.item[0].to).toEqual(["b", "a"]);
  items.item[1].id = "a";
  const faults = ["duplicate-id /items/item[2]/@id", "unresolved-idref /items/item[1]/@to"];
  expect(faultsOf(() => m.serializeItems(items))).toEqual(faults);
  expect(faultsOf(() => m.parseItems(m.serializeItems(items, { validate: false })))).toEqual(faults);
});

it.each(["n", "free"])("reads and writes <%s> nested deeper than the call stack", (name) => {
  const depth = 30_000;
  const limits = { depth: depth + 1 };
  const xml = `${`<${name}>`.repeat(depth)}<${name}/>${`</${name}>`.repeat(depth)}`;
  expect(m.serializeAnyRoot(m.parseAnyRoot(xml, { limits }), { ...compact, limits })).toBe(xml);
  expect(issuesOf(() => m.parseAnyRoot(xml, { limits: { depth } }))).toMatchObject([{ code: "limit" }]);
});

import { DOMImplementation, DOMParser, XMLSerializer } from "@xmldom/xmldom";
import { beforeAll, describe, expect, it } from "vitest";
import xpath from "xpath";
import {
  anyFromDom,
  anyToDom,
  nodeOf,
  objectOf,
  parseDom,
  parseKeepingDom,
  select,
  serializeDom,
} from "xsdbind/dom";
import { AnyElement, Decimal } from "xsdbind/runtime";
import { bind, schema } from "./testing/bind.js";
import { faultsOf, issuesOf, XSI } from "./testing/documents.js";

const SHOP = schema(
  `<xs:element name="shop"><xs:complexType><xs:sequence>
     <xs:element name="item" type="s:Item" maxOccurs="unbounded"/>
     <xs:any namespace="##other" processContents="skip" minOccurs="0"/>
   </xs:sequence></xs:complexType></xs:element>
   <xs:complexType name="Item"><xs:sequence>
     <xs:element name="name" type="xs:string" nillable="true"/><xs:element name="price" type="s:Price"/>
   </xs:sequence><xs:attribute name="n" type="xs:int"/><xs:attribute name="kind" type="xs:QName"/></xs:complexType>
   <xs:complexType name="Gift"><xs:complexContent><xs:extension base="s:Item">
     <xs:attribute name="wrapped" type="xs:boolean"/></xs:extension></xs:complexContent></xs:complexType>
   <xs:complexType name="Price"><xs:simpleContent><xs:extension base="xs:decimal">
     <xs:attribute name="unit" type="xs:string"/></xs:extension></xs:simpleContent></xs:complexType>`,
  'targetNamespace="urn:s" xmlns:s="urn:s" elementFormDefault="qualified"',
);
const XML = `<shop xmlns="urn:s" ${XSI}>
<item n="1"><name>a&amp;<![CDATA[b]]></name><price unit="EUR">1.50</price></item><!--c-->
<item n="2" xsi:type="Gift" wrapped="1"><name xsi:nil="true"/><price>20</price></item>
<x:more xmlns:x="urn:x"><x:inner k="7"/></x:more></shop>`;
const S = { s: "urn:s" };
const domOf = (text) => new DOMParser().parseFromString(text, "text/xml");
const textOf = (node) => new XMLSerializer().serializeToString(node);
const pen = { item: [{ name: "pen", price: { value: "1" } }] };

let bound;
beforeAll(async () => {
  bound = await bind(SHOP);
});

describe("parseDom", () => {
  it("reads a fragment with the prefixes of its envelope", () => {
    const body = domOf(
      '<e:Body xmlns:e="urn:e" xmlns:k="urn:k" xmlns="urn:s"><shop><item kind="k:toy"><name/><price>1</price></item></shop></e:Body>',
    ).documentElement;
    expect(parseDom(bound.shopElement, body.firstChild).item[0].kind.namespace).toBe("urn:k");
  });

  it("gives issues the positions of their nodes", () => {
    const issues = issuesOf(() =>
      parseDom(bound.shopElement, domOf(XML.replace("1.50", "x").replace('"2"', '"y"'))),
    );
    expect(issues).toMatchObject([
      { path: "/shop/item[1]/price", line: 2, column: 45 },
      { path: "/shop/item[2]/@n", line: 3 },
    ]);
  });

  it("refuses what is no element", () => {
    for (const input of [null, XML, new DOMImplementation().createDocument(null, "")])
      expect(faultsOf(() => parseDom(bound.shopElement, input))).toEqual(["wrong-type"]);
  });
});

describe("serializeDom", () => {
  const written = '<shop xmlns="urn:s"><item><name>pen</name><price>1</price></item></shop>';

  it("writes a new document, or under a parent", () => {
    expect(textOf(serializeDom(bound.shopElement, pen))).toBe(written);
    const parent = domOf("<body/>").documentElement;
    expect(serializeDom(bound.shopElement, pen, { parent })).toBe(parent.firstChild);
    expect(textOf(parent)).toBe(`<body>${written}</body>`);
  });

  it("refuses a character that XML cannot hold, and leaves the parent alone", () => {
    const parent = domOf("<body/>").documentElement;
    const value = { item: [{ name: "\0", price: { value: "1" } }] };
    expect(faultsOf(() => serializeDom(bound.shopElement, value, { parent }))).toEqual([
      "invalid-character /shop/item[1]/name",
    ]);
    expect(parent.firstChild).toBeNull();
  });

  it("refuses a second root", () => {
    expect(faultsOf(() => serializeDom(bound.shopElement, pen, { parent: domOf("<a/>") }))).toEqual([
      "wrong-type",
    ]);
  });

  it("keeps comments that were kept", () => {
    const text = `<!--a-->${written.replace("<item>", "<!--b--><item>")}<!--c-->`;
    const value = parseDom(bound.shopElement, domOf(text), { comments: "keep" });
    expect(textOf(serializeDom(bound.shopElement, value))).toBe(text);
  });
});

it("takes an AnyElement to a DOM and back", () => {
  const text = '<x:a xmlns:x="urn:x" k="1">t<!--c--><x:b/></x:a>';
  expect(textOf(anyToDom(anyFromDom(domOf(text).documentElement)))).toBe(text);
});

it("links objects and nodes both ways", () => {
  const document = domOf(XML);
  const shop = parseKeepingDom(bound.shopElement, document);
  const node = document.getElementsByTagName("item")[1];
  select(bound.shopElement, shop, "*");
  expect(nodeOf(shop.item[1])).toBe(node);
  expect(objectOf(node)).toBe(shop.item[1]);
  expect(objectOf(node.getAttributeNode("n"))).toBe(2);
  expect(nodeOf({})).toBeUndefined();
});

describe.each([
  ["kept from text", () => XML, (shop, ...rest) => select(shop, ...rest)],
  ["given", () => domOf(XML), (shop, ...rest) => select(shop, ...rest)],
  ["written for the query", () => XML, (shop, ...rest) => select(bound.shopElement, shop, ...rest)],
])("select on a DOM that is %s", (_, input, run) => {
  let shop;
  beforeAll(() => {
    shop = parseKeepingDom(bound.shopElement, input());
  });

  it("returns the model's own objects", () => {
    expect(run(shop, "s:item[s:price > 10]", S)[0]).toBe(shop.item[1]);
    expect(run(shop, "/")[0]).toBe(shop);
    expect(run(shop, "//x:inner", { x: "urn:x" })[0]).toBe(shop.any.children[0]);
  });

  it("returns typed values in document order", () => {
    expect(run(shop, "//@wrapped | //s:name | //@n | //@k", S)).toEqual([1, "a&b", 2, true, null, "7"]);
    expect(run(shop, "//s:price/text()", S)).toEqual([Decimal.from("1.50"), Decimal.from("20")]);
    expect(run(shop, "//s:name/text()", S)).toEqual(["a&b"]);
    expect(run(shop, "@*")).toEqual([]);
  });

  it("computes numbers, strings and booleans", () => {
    const results = ["sum(//price)", "string(item/@n)", "item/@n = 3", "count(//item/..)"];
    expect(results.map((each) => run(shop, each, { "": "urn:s" }))).toEqual([21.5, "1", false, 1]);
  });

  it("counts positions along the axis", () => {
    expect(run(shop, "*[3]/preceding-sibling::*[1]/@n")).toEqual([2]);
    expect(run(shop, "*[3]/preceding-sibling::*[2]/@n")).toEqual([1]);
    expect(run(shop, "*/following-sibling::s:item[1]/@n", S)).toEqual([2]);
    expect(run(shop, "(*[2] | *[1])[1]/@n")).toEqual([1]);
  });

  it("filters by class", () => {
    expect(run(shop, "//*", bound.Gift)).toEqual([shop.item[1]]);
    expect(run(shop, "//@*", Number)).toEqual([1, 2]);
    expect(run(shop, "*", AnyElement)).toEqual([shop.any]);
  });

  it.each([
    ["item[", 'cannot evaluate "item[" as XPath 1.0'],
    ["nope()", "nope"],
    ["none/child::q:item['r:x']", 'unbound prefix "q"'],
  ])("refuses %s", (expression, text) => {
    expect(issuesOf(() => run(shop, expression))).toMatchObject([
      { code: "invalid-xpath", message: expect.stringContaining(text) },
    ]);
  });
});

describe("select", () => {
  it("starts at any kept object", () => {
    const shop = parseKeepingDom(bound.shopElement, XML);
    expect(select(shop.item[1], "preceding-sibling::comment() | @n")).toEqual([{ comment: "c" }, 2]);
  });

  it("sees changes only with a descriptor", () => {
    const shop = parseKeepingDom(bound.shopElement, XML);
    shop.item[0].n = 9;
    expect(select(shop, "*/@n")).toEqual([1, 2]);
    expect(select(bound.shopElement, shop, "*/@n")).toEqual([9, 2]);
  });

  it("says what to do with an object that has no node", () => {
    expect(() => select(pen, "*")).toThrow("select(descriptor, value, xpath)");
  });

  it("leaves the xpath package as it was", () => {
    const before = { ...xpath.XNodeSet.prototype };
    expect(() => select(bound.shopElement, pen, "nope()")).toThrow("nope");
    expect({ ...xpath.XNodeSet.prototype }).toEqual(before);
  });
});

it("undeclares the parent's default namespace for a root that has none", async () => {
  const { noteElement } = await bind(schema('<xs:element name="note" type="xs:string"/>'));
  const parent = domOf('<body xmlns="urn:b"/>').documentElement;
  serializeDom(noteElement, "hi", { parent });
  expect(textOf(parent)).toBe('<body xmlns="urn:b"><note xmlns="">hi</note></body>');
});

it("selects the AnyElement where only later siblings show that a wildcard takes an element", async () => {
  const { rElement } = await bind(
    schema(`<xs:element name="r"><xs:complexType><xs:choice>
      <xs:sequence><xs:element name="a" type="xs:int"/><xs:element name="b" type="xs:int"/></xs:sequence>
      <xs:sequence><xs:any processContents="skip"/><xs:element name="c" type="xs:int"/></xs:sequence>
    </xs:choice></xs:complexType></xs:element>`),
  );
  expect(select(parseKeepingDom(rElement, "<r><a>1</a><b>2</b></r>"), "a")).toEqual([1]);
  const value = parseKeepingDom(rElement, "<r><a>1</a><c>2</c></r>");
  expect(select(value, "a", AnyElement)).toEqual([value.any]);
});

it.each(["yes", "no"])("keeps standalone=%s of a document that xmldom parsed", async (said) => {
  const { anyRoot, serializeAnyRoot } = await bind(schema(`<xs:element name="note" type="xs:string"/>`));
  const text = `<?xml version="1.0" encoding="UTF-8" standalone="${said}"?>\n<note>a</note>\n`;
  expect(serializeAnyRoot(parseDom(anyRoot, new DOMParser().parseFromString(text, "text/xml")))).toBe(text);
});

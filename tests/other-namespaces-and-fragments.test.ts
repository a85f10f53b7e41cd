import { parseDom, parseKeepingDom, serializeDom } from "xsdbind/dom";
import { describe, expect, test } from "vitest";
import {
  clone,
  fromBinary,
  fromJson,
  pack,
  parse,
  parseAsync,
  readRecords,
  serialize,
  toBinary,
  toJson,
  unpack,
  update,
  validate,
} from "xsdbind/runtime";
import { bind, schema } from "./testing/bind.js";
import {
  attribute,
  compact,
  element,
  issuesOf,
  OPTIONAL,
  rootOf,
  sequence,
  XSI,
} from "./testing/documents.js";

const shop = (attributes) =>
  bind(
    schema(
      `<xs:complexType name="Line">${sequence(element("sku", "xs:string"))}${attribute("n", "xs:int")}</xs:complexType>
      <xs:complexType name="Gift"><xs:complexContent><xs:extension base="Line"/></xs:complexContent></xs:complexType>` +
        rootOf("order", sequence(element("line", "Line"), element("ref", "xs:QName", OPTIONAL))),
      attributes,
    ),
  );
const V2 = 'targetNamespace="urn:v2" xmlns="urn:v2"';
const qualified = await shop(`${V2} elementFormDefault="qualified"`);
const unqualified = await shop(V2);
const bare = await shop("");
const envelope = await bind(
  schema(
    rootOf("box", sequence('<xs:any processContents="lax"/>', '<xs:element name="extra" minOccurs="0"/>')) +
      `<xs:complexType name="Known"/><xs:element name="count" type="xs:int"/>
      <xs:element name="pin"><xs:simpleType><xs:restriction base="xs:string"><xs:pattern value="^1$"/></xs:restriction></xs:simpleType></xs:element>`,
  ),
);
const BODY = `<line xsi:type="Gift" n="1"><sku>a</sku></line><ref>x</ref>`;

describe("namespaceAliases", () => {
  const options = { namespaceAliases: { "": "urn:v2", "urn:v1": "urn:v2" } };
  const clean = `<order xmlns="urn:v2" ${XSI}>${BODY}</order>`;

  test.each([
    `<order ${XSI} xsi:noNamespaceSchemaLocation="old.xsd">${BODY}</order>`,
    `<order xmlns="urn:v1" ${XSI} xsi:schemaLocation="urn:v1 old.xsd">${BODY}</order>`,
  ])("every reader takes %s", async (xml) => {
    const { orderElement } = qualified;
    const { any } = envelope.parseBox(`<box>${xml}</box>`, { unknown: "keep" });
    const orders = [
      parse(orderElement, xml, options),
      parse(orderElement, xml, { ...options, tokenizer: "saxes" }),
      parse(orderElement, xml, { ...options, spelling: "keep" }),
      await parseAsync(orderElement, xml.match(/.{1,7}/g), options),
      parseKeepingDom(orderElement, xml, options),
      unpack(orderElement, any, options),
    ];
    for (const order of orders) {
      expect(order.line).toBeInstanceOf(qualified.Gift);
      expect(order.ref.namespace).toBe("urn:v2");
      expect(serialize(orderElement, order, compact)).not.toMatch(/v1|old/);
    }
    expect(serialize(orderElement, orders[0], compact)).toBe(clean);
    expect(validate(orderElement, xml, options)).toEqual([]);
  });

  test("a stream of records takes them too", async () => {
    const items = sequence(element("n", "xs:int", 'maxOccurs="9"'));
    const { listElement } = await bind(schema(rootOf("list", items), `${V2} elementFormDefault="qualified"`));
    const records = [];
    for await (const n of readRecords(listElement, ["n"], "<list><n>1</n><n>2</n></list>", options))
      records.push(n);
    expect(records).toEqual([1, 2]);
  });

  test("an element of a DOM has the prefixes around it", () => {
    const xml = `<box ${XSI} xmlns:p="urn:v1"><p:order><p:line xsi:type="p:Gift"><p:sku/></p:line></p:order></box>`;
    const dom = serializeDom(envelope.boxElement, envelope.parseBox(xml, { unknown: "keep" }), compact);
    const order = parseDom(qualified.orderElement, dom.documentElement.firstChild, options);
    expect(order.line).toBeInstanceOf(qualified.Gift);
  });

  test("unqualified local names stay as they are", () => {
    const order = unqualified.parseOrder(`<order ${XSI}>${BODY}</order>`, options);
    const written = unqualified.serializeOrder(order, compact);
    expect(written).not.toContain('xmlns="');
    expect(unqualified.parseOrder(written)).toMatchObject({
      line: order.line,
      ref: { namespace: "urn:v2", local: "x" },
    });
    expect(order.line).toBeInstanceOf(unqualified.Gift);
  });

  test("a namespace can be read as none", () => {
    const xml = `<p:order xmlns:p="urn:v1" ${XSI}><p:line xsi:type="p:Gift" n="1"><p:sku>a</p:sku></p:line><p:ref>p:x</p:ref></p:order>`;
    const order = bare.parseOrder(xml, { namespaceAliases: { "urn:v1": "" } });
    expect(bare.serializeOrder(order, compact)).toBe(`<order ${XSI}>${BODY}</order>`);
  });

  test("an issue has the position of its attribute", () => {
    const xml = `<order ${XSI}><line xsi:noNamespaceSchemaLocation="a" n="x"><sku/></line></order>`;
    expect(validate(qualified.orderElement, xml, options)).toMatchObject([
      { column: xml.indexOf('n="x"') + 1 },
    ]);
  });

  test("the issue about the root suggests the option", () => {
    const [{ message }] = validate(qualified.orderElement, '<order xmlns="urn:v1"/>');
    expect(message).toContain('namespaceAliases: {"urn:v1":"urn:v2"}');
  });
});

describe("an xsi:type that the binding lacks", () => {
  test.each([
    '<a xsi:type="Cat"><b/></a>',
    '<a><b xsi:type="Cat"/></a>',
    '<count xsi:type="Cat">1</count>',
    '<a/><extra xsi:type="Cat">1</extra>',
  ])("is tolerated in %s", (content) => {
    const xml = `<box ${XSI}>${content}</box>`;
    expect(issuesOf(() => envelope.parseBox(xml))).toMatchObject([
      { code: "unknown-type", message: expect.stringContaining("this binding lacks") },
    ]);
    for (const unknown of ["skip", "keep"] as const) {
      const issues: unknown[] = [];
      const box = envelope.parseBox(xml, { unknown, onIssue: (issue) => issues.push(issue) });
      expect(issues).toMatchObject([{ code: "unknown-type", tolerated: true }]);
      expect(envelope.serializeBox(box, compact)).toBe(xml);
      expect(validate(envelope.boxElement, xml, { unknown })).toEqual([]);
    }
  });

  test("is written from a packed value if unknown says so", () => {
    const any = pack(bare.orderElement, { line: new bare.Gift({ sku: "a" }) });
    expect(issuesOf(() => envelope.serializeBox({ any }))).toMatchObject([{ code: "unknown-type" }]);
    expect(envelope.serializeBox({ any }, { unknown: "keep" })).toContain('xsi:type="Gift"');
  });

  test("is not a known type in the wrong place, nor one in typed content", () => {
    const keep = { unknown: "keep" } as const;
    expect(
      validate(envelope.boxElement, `<box ${XSI}><count xsi:type="Known"/></box>`, keep)[0].message,
    ).toContain("derived");
    expect(validate(bare.orderElement, `<order ${XSI}><line xsi:type="Cat"/></order>`, keep)[0].code).toBe(
      "unknown-type",
    );
  });
});

describe("a fragment", () => {
  const { LineSchema } = unqualified;

  test.each(["<line><sku>a</sku></line>", '<p:item xmlns:p="urn:other"><sku>a</sku></p:item>'])(
    "keeps the name of %s",
    (xml) => {
      const line = parse(LineSchema, xml);
      const copies = [
        line,
        clone(line),
        update(line, { sku: "a" }),
        fromJson(LineSchema, toJson(LineSchema, line)),
        fromBinary(LineSchema, toBinary(LineSchema, line)),
      ];
      for (const copy of copies) expect(serialize(LineSchema, copy, compact)).toBe(xml);
      expect(toJson(LineSchema, line)).toMatchObject({ $xml: { version: 2 } });
    },
  );

  test("takes the name that rootName gives", () => {
    const write = (rootName) => serialize(qualified.LineSchema, { sku: "a" }, { ...compact, rootName });
    expect(write("line")).toBe('<line xmlns="urn:v2"><sku>a</sku></line>');
    expect(write("{}line")).toMatch(/^<line xmlns:\w+="urn:v2">/);
    expect(() => write("a b")).toThrow(TypeError);
  });

  test("cannot get markup from a stored name", () => {
    const json = { sku: "a", $xml: { version: 2, document: { rootName: "a><b" } } };
    expect(() => fromJson(LineSchema, json)).toThrow("an XML name");
  });
});

test.each([
  ["<pin>1</pin>", "not anchors"],
  ['<count>1</count>\n<?xml version="1.0"?><count>2</count>', "second document"],
  ['<box><a/><include xmlns="http://www.w3.org/2001/XInclude"/></box>', "XInclude"],
])("the message about %s names the cause", (xml, cause) => {
  for (const tokenizer of ["scanner", "saxes"] as const)
    expect(validate(envelope.anyRoot, xml, { tokenizer }).at(-1)!.message).toContain(cause);
});

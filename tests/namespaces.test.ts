import { describe, expect, it } from "vitest";
import { bind, schema } from "./testing/bind.js";
import { AnyElement, pack, QName, unpack } from "xsdbind/runtime";
import { compact, element, faultsOf, MANY, OPTIONAL, rootOf, sequence, XSI } from "./testing/documents.js";

const m = await bind({
  "main.xsd": schema(
    `<xs:import namespace="urn:geo" schemaLocation="geo.xsd"/>
    <xs:complexType name="Point">${sequence(element("x", "xs:int"))}</xs:complexType>
    ${element("point", "Point")}
    ${rootOf("doc", sequence(element("name", "xs:string", MANY), `<xs:element ref="g:height" ${OPTIONAL}/>`, element("local", "xs:QName", `form="unqualified" ${OPTIONAL}`)))}
    ${rootOf("list", `<xs:choice ${MANY}>${element("height", "xs:string")}<xs:element ref="g:height"/><xs:any namespace="urn:x" processContents="skip"/></xs:choice>`)}
    ${["strict", "lax", "skip"].map((mode) => rootOf(mode, `${sequence(`<xs:any processContents="${mode}" ${MANY}/>`)}<xs:anyAttribute processContents="${mode}"/>`)).join("")}
    ${rootOf("box", sequence(element("payload", "xs:anyType")))}`,
    'targetNamespace="urn:m" xmlns="urn:m" xmlns:g="urn:geo" elementFormDefault="qualified"',
  ),
  "geo.xsd": schema(element("height", "xs:int"), 'targetNamespace="urn:geo"'),
});
const rewrite = (xml, options = {}) => m.serializeAnyRoot(m.parseAnyRoot(xml), { ...compact, ...options });

describe("a parsed document", () => {
  it.each([
    ["its prefixes, used or not", '<p:doc xmlns:p="urn:m" xmlns:unused="urn:u"><p:name>a</p:name></p:doc>'],
    [
      "two prefixes for one namespace",
      '<p:doc xmlns:p="urn:m" xmlns:q="urn:m"><q:name>a</q:name><p:name>b</p:name></p:doc>',
    ],
    [
      "a default namespace beside a prefix",
      '<doc xmlns="urn:m" xmlns:q="urn:m"><q:name>a</q:name><name>b</name></doc>',
    ],
    [
      "declarations on inner elements",
      '<p:doc xmlns:p="urn:m"><name xmlns="urn:m">a</name><p:height xmlns:p="urn:geo">1</p:height></p:doc>',
    ],
    ["an undeclared default namespace", '<doc xmlns="urn:m"><local xmlns="">n</local></doc>'],
    ["its schema location", `<doc xmlns="urn:m" ${XSI} xsi:schemaLocation="urn:m main.xsd"/>`],
    ["its DOCTYPE", '<!DOCTYPE doc [<!ENTITY e "x">]><doc xmlns="urn:m"/>'],
    [
      "all that a wildcard holds",
      '<skip xmlns="urn:m" xmlns:o="urn:o" o:a="1"><o:e b="o:n"> t<!--c--><?p d?><f xmlns=""/></o:e></skip>',
    ],
  ])("keeps %s", (_, xml) => expect(rewrite(xml)).toBe(xml));

  it("keeps its notes out of sight", () => {
    const doc = m.parseDoc('<p:doc xmlns:p="urn:m"><p:name>a</p:name></p:doc>');
    expect(doc).toStrictEqual(new m.Doc({ name: ["a"] }));
    expect(JSON.stringify(doc)).toBe('{"name":["a"]}');
  });

  it("gives new elements its prefixes", () => {
    const doc = m.parseDoc('<p:doc xmlns:p="urn:m" xmlns:g="urn:other"/>');
    Object.assign(doc, { name: ["a"], height: 1 });
    expect(m.serializeDoc(doc, compact)).toBe(
      '<p:doc xmlns:p="urn:m" xmlns:g="urn:other" xmlns:ns1="urn:geo"><p:name>a</p:name><ns1:height>1</ns1:height></p:doc>',
    );
  });
});

describe("the serialize options", () => {
  const list = {
    content: [
      { kind: "height", value: "a" },
      { kind: "g:height", value: 1 },
    ],
  };

  it("by default declare, indent and use the schemas' prefixes", () => {
    expect(m.serializeList(list)).toBe(
      '<?xml version="1.0" encoding="UTF-8"?>\n<list xmlns="urn:m" xmlns:g="urn:geo">\n  <height>a</height>\n  <g:height>1</g:height>\n</list>\n',
    );
  });

  it("choose prefixes, also over the document's", () => {
    const prefixes = { m: "urn:m", "": "urn:geo" };
    const xml = '<m:list xmlns:m="urn:m" xmlns="urn:geo"><m:height>a</m:height><height>1</height></m:list>';
    expect(m.serializeList(list, { ...compact, prefixes })).toBe(xml);
    expect(rewrite(m.serializeList(list), { prefixes })).toBe(xml);
    expect(faultsOf(() => m.serializeList(list, { prefixes: { "a b": "urn:m" } }))).toEqual([
      "invalid-name /list",
    ]);
  });

  it("replace the schema location, keeping each a single URI", () => {
    const located = (hint) => `<doc xmlns="urn:m" ${XSI} xsi:schemaLocation="${hint}"/>`;
    expect(rewrite(located("urn:m old.xsd"), { schemaLocation: "new.xsd" })).toBe(located("urn:m new.xsd"));
    expect(rewrite(located("urn:m old.xsd"), { schemaLocation: { "urn:geo": "my geo.xsd" } })).toBe(
      located("urn:geo my%20geo.xsd"),
    );
  });

  it("write an invalid value on request", () => {
    expect(m.serializePoint({}, { ...compact, validate: false })).toBe('<point xmlns="urn:m"/>');
  });
});

describe("a wildcard", () => {
  it("gives AnyElements that can be read and changed", () => {
    const lax = m.parseLax('<lax xmlns="urn:m" n="1"><e a="b">x<f>y</f></e></lax>');
    const [e] = lax.any;
    expect([e.name, e.namespace, e.attribute("a"), e.text, e.elements("f").length]).toEqual([
      "e",
      "urn:m",
      "b",
      "xy",
      1,
    ]);
    expect(lax.anyAttributes).toEqual([{ name: "n", value: "1" }]);
    e.text = "<";
    lax.any.push(new AnyElement({ name: "plain" }));
    expect(m.serializeLax(lax, { declaration: false })).toBe(
      '<lax xmlns="urn:m" n="1">\n  <e a="b">&lt;</e>\n  <plain xmlns=""/>\n</lax>\n',
    );
  });

  it("has the kind #any among other elements", () => {
    const { content } = m.parseList('<list xmlns="urn:m"><e xmlns="urn:x"/></list>');
    expect(content).toEqual([{ kind: "#any", value: expect.any(AnyElement) }]);
  });

  it("is validated as processContents says", () => {
    const holding = (mode, content) => `<${mode} xmlns="urn:m">${content}</${mode}>`;
    expect(faultsOf(() => rewrite(holding("strict", "<e/>")))).toEqual(["undeclared-element /strict/e"]);
    expect(faultsOf(() => rewrite(holding("lax", "<e><point/></e>")))).toEqual([
      "missing-element /lax/e/point",
    ]);
    expect(rewrite(holding("skip", "<point/>"))).toBe(holding("skip", "<point/>"));
  });

  it("carries the prefixes in scope into another document", () => {
    const { any } = m.parseSkip('<skip xmlns="urn:m" xmlns:q="urn:q"><e>q:n</e></skip>');
    expect(m.serializeSkip({ any }, compact)).toBe('<skip xmlns="urn:m"><e xmlns:q="urn:q">q:n</e></skip>');
  });
});

describe("pack and unpack", () => {
  it("convert between a global element's value and a wildcard's content", () => {
    const xml = m.serializeStrict({ any: [pack(m.pointElement, { x: 1 })] }, compact);
    expect(xml).toBe('<strict xmlns="urn:m"><point><x>1</x></point></strict>');
    expect(unpack(m.pointElement, m.parseStrict(xml).any[0])).toStrictEqual(new m.Point({ x: 1 }));
    expect(unpack(m.heightElement, pack(m.heightElement, 4))).toBe(4);
  });

  it("convert between a type's value and anyType", () => {
    const xml = m.serializeBox({ payload: pack(m.PointSchema, { x: 1 }) }, compact);
    expect(xml).toBe('<box xmlns="urn:m"><payload><x>1</x></payload></box>');
    expect(unpack(m.PointSchema, m.parseBox(xml).payload)).toStrictEqual(new m.Point({ x: 1 }));
  });

  it("refuse what is invalid, or another element", () => {
    expect(faultsOf(() => pack(m.pointElement, {}))).toEqual(["missing-element /point"]);
    expect(faultsOf(() => unpack(m.pointElement, pack(m.heightElement, 4)))).toEqual([
      "unexpected-root /height",
    ]);
    expect(faultsOf(() => unpack(m.pointElement, undefined))).toEqual(["wrong-type"]);
  });
});

it("writes a bare QName without a prefix, and leaves the default namespace alone", async () => {
  const m = await bind(
    schema(
      '<xs:element name="r"><xs:complexType><xs:attribute name="ref" type="xs:QName"/></xs:complexType></xs:element>',
      'targetNamespace="urn:a"',
    ),
  );
  const model = m.parseR('<r xmlns="urn:a"/>');
  for (const ref of [QName.bare("Task_1"), JSON.parse(JSON.stringify(QName.bare("Task_1")))]) {
    model.ref = ref;
    expect(m.serializeR(model)).toContain('<r xmlns="urn:a" ref="Task_1"/>');
  }
});

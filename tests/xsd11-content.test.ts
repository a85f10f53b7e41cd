import { expect, test } from "vitest";
import { AnyElement } from "xsdbind/runtime";
import { bind, schema } from "./testing/bind.js";
import { compact, faultsOf, XSI } from "./testing/documents.js";
import { typeCheck } from "./testing/type-check.js";

const v11 = { xsdVersion: "1.1" } as const;
const root = (content, attributes = "") =>
  `<xs:element name="r"><xs:complexType ${attributes}>${content}</xs:complexType></xs:element>`;
const int = (name, more = "") => `<xs:element name="${name}" type="xs:int" ${more}/>`;
const open = (mode) => `<xs:openContent mode="${mode}"><xs:any processContents="skip"/></xs:openContent>`;

test("open content has a field of its own, and is written back where it stood", async () => {
  const { parseR, serializeR } = await bind(
    schema(root(`${open("interleave")}<xs:sequence>${int("a")}${int("b")}</xs:sequence>`)),
  );
  const xml = "<r><x/><a>1</a><y>text</y><b>2</b></r>";
  const r = parseR(xml);
  expect([r.a, r.b, r.openContent.map(({ name }) => name)]).toEqual([1, 2, ["x", "y"]]);
  expect(serializeR(r, compact)).toBe(xml);
  expect(serializeR({ a: 1, b: 2, openContent: [new AnyElement({ name: "z" })] }, compact)).toBe(
    "<r><a>1</a><b>2</b><z/></r>",
  );
});

test("open content keeps its place in mixed text", async () => {
  const { parseR, serializeR } = await bind(
    schema(root(`${open("interleave")}<xs:sequence/>`, 'mixed="true"')),
  );
  expect(serializeR(parseR("<r>one<x/>two</r>"), compact)).toBe("<r>one<x/>two</r>");
});

test("a suffix comes only after the declared content, and then takes everything", async () => {
  const { parseR } = await bind(
    schema(root(`${open("suffix")}<xs:sequence>${int("a")}${int("b", 'minOccurs="0"')}</xs:sequence>`)),
  );
  expect(faultsOf(() => parseR("<r><x/><a>1</a></r>"))).toEqual(["unexpected-element /r/x"]);
  const r = parseR("<r><a>1</a><x/><b>2</b></r>");
  expect([r.b, r.openContent.length]).toEqual([undefined, 2]);
});

test("a declaration wins over a wildcard, which can exclude names", async () => {
  const any = '<xs:any notQName="no ##defined" processContents="skip" minOccurs="0" maxOccurs="unbounded"/>';
  const { parseR } = await bind(
    schema(root(`<xs:sequence>${int("a", 'minOccurs="0"')}${any}</xs:sequence>`)),
  );
  expect(parseR("<r><a>1</a><a>x</a></r>")).toMatchObject({ a: 1, any: [{ name: "a" }] });
  expect(faultsOf(() => parseR("<r><no/><r/></r>"))).toEqual([
    "unexpected-element /r/no",
    "unexpected-element /r/r",
  ]);
});

test("an all can count its members and extend another", async () => {
  const base = `<xs:complexType name="B"><xs:all>${int("a", 'maxOccurs="2"')}</xs:all></xs:complexType>`;
  const derived = root(
    `<xs:complexContent><xs:extension base="B"><xs:all>${int("b")}</xs:all></xs:extension></xs:complexContent>`,
  );
  const { parseR, serializeR } = await bind(schema(base + derived), v11);
  const xml = "<r><a>1</a><b>2</b><a>3</a></r>";
  expect({ ...parseR(xml) }).toEqual({ a: [1, 3], b: 2 });
  expect(serializeR(parseR(xml), compact)).toBe(xml);
});

test("an element may repeat its own ID, but not another's", async () => {
  const ids = '<xs:attribute name="a" type="xs:ID"/><xs:attribute name="b" type="xs:ID"/>';
  const { parseR } = await bind(
    schema(root(`<xs:sequence><xs:element ref="r" minOccurs="0"/></xs:sequence>${ids}`)),
    v11,
  );
  expect(parseR('<r a="x" b="x"/>').b).toBe("x");
  expect(faultsOf(() => parseR('<r a="x"><r b="x"/></r>'))).toEqual(["duplicate-id /r/r/@b"]);
});

const kind = '<xs:attribute name="kind"/>';
const shapes = schema(`
  <xs:complexType name="Circle">${kind}<xs:attribute name="radius" type="xs:int"/></xs:complexType>
  <xs:element name="shape">
    <xs:alternative test="@kind = 'circle'" type="Circle"/>
    <xs:alternative><xs:complexType>${kind}<xs:attribute name="sides" type="xs:int"/></xs:complexType></xs:alternative>
  </xs:element>`);

test("an alternative gives an instance of its class, written without xsi:type", async () => {
  const { parseShape, serializeShape, Circle, ShapeAlternative } = await bind(shapes);
  expect(parseShape('<shape kind="circle" radius="2"/>')).toEqual(new Circle({ kind: "circle", radius: 2 }));
  expect(parseShape('<shape sides="3"/>')).toBeInstanceOf(ShapeAlternative);
  expect(serializeShape({ $type: "Circle", kind: "circle", radius: 2 }, compact)).toBe(
    '<shape kind="circle" radius="2"/>',
  );
  expect(faultsOf(() => serializeShape(new Circle({ radius: 2 })))).toEqual([
    "unexpected-attribute /shape/@radius",
  ]);
});

test("the field's type is the union of the alternatives", async () => {
  const use = `import { Circle, parseShape, serializeShape, ShapeAlternative } from "./index.js";
    const shape: Circle | ShapeAlternative = parseShape("");
    serializeShape({ $type: "ShapeAlternative", sides: 3 });`;
  expect(await typeCheck(shapes, { use })).toEqual({ use: [] });
});

test("a declared xsi:nil is written once", async () => {
  const declared = `<xs:import namespace="http://www.w3.org/2001/XMLSchema-instance"/>
    <xs:element name="r" nillable="true"><xs:complexType><xs:attribute ref="xsi:nil" use="required"/></xs:complexType></xs:element>`;
  const { parseR, serializeR } = await bind(schema(declared, XSI), v11);
  const xml = `<r ${XSI} xsi:nil="true"/>`;
  expect(serializeR(parseR(xml), compact)).toBe(xml);
});

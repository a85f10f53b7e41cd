import { expect, test } from "vitest";
import { faultsOf, load } from "./testing/load.js";

const simple = (name, body) => `<xs:simpleType name="${name}">${body}</xs:simpleType>`;
const restrict = (base, facets = "", name = "S") =>
  simple(name, `<xs:restriction base="${base}">${facets}</xs:restriction>`);
const complex = (body) => `<xs:complexType name="T">${body}</xs:complexType>`;
const extend = (base) => complex(`<xs:complexContent><xs:extension base="${base}"/></xs:complexContent>`);
const group = (name, body) => `<xs:group name="${name}"><xs:sequence>${body}</xs:sequence></xs:group>`;
const key = (xpath, more = "") =>
  `<xs:element name="e"><xs:key name="k"><xs:selector xpath="${xpath}"/><xs:field xpath="."/></xs:key>${more}</xs:element>`;

test("reports every fault with its place and the nearest name", () => {
  const { schemaSet, diagnostics } = load(`<xs:element name="a" type="xs:strnig"/>
  <xs:element name="b" type="string"/>
  <xs:element name="c" nilable="true"/>`);
  expect(schemaSet).toBeUndefined();
  expect(
    diagnostics.map(({ location: at, message }) => `${at.file}:${at.line}:${at.column} ${message}`),
  ).toEqual([
    '/main.xsd:2:1 type "xs:strnig" is not defined in namespace "http://www.w3.org/2001/XMLSchema"; did you mean "string"?',
    '/main.xsd:3:3 type "string" is not defined in no namespace; there is one in namespace "http://www.w3.org/2001/XMLSchema"',
    '/main.xsd:4:3 attribute "nilable" is not allowed on this <element>; did you mean "nillable"?',
  ]);
});

test.each([
  ["circular-definition", extend("T")],
  ["circular-definition", restrict("B") + restrict("S", "", "B")],
  ["circular-definition", simple("U", '<xs:union memberTypes="xs:int U"/>')],
  ["circular-definition", group("G", '<xs:choice><xs:group ref="G"/></xs:choice>')],
  ["circular-definition", '<xs:attributeGroup name="G"><xs:attributeGroup ref="G"/></xs:attributeGroup>'],
  [
    "circular-definition",
    '<xs:element name="a" substitutionGroup="b"/><xs:element name="b" substitutionGroup="a"/>',
  ],
  ["unresolved-reference", `${restrict("Gone")}<xs:element name="e" type="S" default="x"/>`],
  ["unexpected-element", complex("<xs:sequense/>")],
  ["missing-element", simple("S", "")],
  ["missing-attribute", "<xs:element/>"],
  ["invalid-attribute-value", '<xs:element name="e" type="p:T"/>'],
  ["invalid-base", extend("xs:int")],
  ["simple-type-expected", restrict("xs:anyType")],
  ["conflicting-types", '<xs:element name="e" type="xs:int"><xs:complexType/></xs:element>'],
  ["invalid-pattern", restrict("xs:string", '<xs:pattern value="[a"/>')],
  ["invalid-facet-value", restrict("xs:date", '<xs:minInclusive value="soon"/>')],
  ["inapplicable-facet", restrict("xs:int", '<xs:length value="1"/>')],
  ["list-of-lists", simple("L", '<xs:list itemType="xs:IDREFS"/>')],
  ["invalid-value-constraint", '<xs:attribute name="a" type="xs:byte" default="300"/>'],
  ["duplicate-attribute", complex('<xs:attribute name="a"/><xs:attribute name="a"/>')],
  ["invalid-occurrence", complex('<xs:sequence minOccurs="2"/>')],
  ["misplaced-all", `<xs:group name="A"><xs:all/></xs:group>${group("G", '<xs:group ref="A"/>')}`],
  ["invalid-xpath", key("a//b")],
  [
    "invalid-keyref",
    key("a", '<xs:keyref name="r" refer="r"><xs:selector xpath="."/><xs:field xpath="."/></xs:keyref>'),
  ],
])("%s is one error (%#)", (id, body) => {
  expect(faultsOf(body)).toEqual([`error ${id}`]);
});

test.each([
  ["misplaced-element", complex('<xs:attribute name="a"/><xs:sequence/>')],
  ["duplicate-id", '<xs:element name="a" id="x"/><xs:element name="b" id="x"/>'],
  ["unexpected-attribute", '<xs:element name="a" minOccurs="0"/>'],
  ["facet-outside-base", restrict("xs:byte", '<xs:enumeration value="1"/><xs:enumeration value="300"/>')],
])("%s is a warning, and an error when strict", (id, body) => {
  expect(faultsOf(body)).toEqual([`warning ${id}`]);
  expect(load(body).schemaSet).toBeDefined();
  expect(faultsOf(body, { strict: true })).toEqual([`error ${id}`]);
});

test("a very long chain of types is refused in either order", () => {
  const types = Array.from({ length: 5000 }, (_, i) => restrict(i ? `S${i - 1}` : "xs:int", "", `S${i}`));
  for (const order of [types, types.toReversed()])
    expect(new Set(faultsOf(order.join("")))).toEqual(new Set(["error limit"]));
});

test("groups that double at each step are refused", () => {
  const groups = Array.from({ length: 60 }, (_, i) =>
    group(`G${i}`, i ? `<xs:group ref="G${i - 1}"/>`.repeat(2) : ""),
  );
  expect(faultsOf(groups.join("") + complex('<xs:group ref="G59"/>'))).toEqual(["error limit"]);
});

import { expect, test } from "vitest";
import { isEmptiable } from "../graph/queries.js";
import { allowsNamespace, isDerivedFrom } from "../index.js";
import { complexType, graphOf, modelOf, schema } from "../testing/load.js";

const derive = (name, method, base, body, content = "complexContent") =>
  `<xs:complexType name="${name}"><xs:${content}><xs:${method} base="${base}">${body}</xs:${method}></xs:${content}></xs:complexType>`;

test("derivation gives the effective content, attributes and wildcard", () => {
  const set = graphOf(`
    ${derive("E", "extension", "B", '<xs:choice><xs:element name="b" type="E" maxOccurs="unbounded"/></xs:choice><xs:attribute name="z"/><xs:anyAttribute namespace="urn:y"/>')}
    ${derive("R", "restriction", "B", '<xs:attribute name="x" use="prohibited"/>')}
    <xs:complexType name="B">
      <xs:sequence><xs:element name="a" minOccurs="0"/><xs:element name="no" minOccurs="0" maxOccurs="0"/></xs:sequence>
      <xs:attribute name="x"/><xs:attribute name="y"/><xs:attributeGroup ref="G"/><xs:anyAttribute namespace="urn:x ##local"/>
    </xs:complexType>
    <xs:attributeGroup name="G"><xs:anyAttribute namespace="##other"/></xs:attributeGroup>`);
  const [base, extension, restriction] = ["B", "E", "R"].map((name) => complexType(set, name));
  expect([modelOf(extension), modelOf(restriction)]).toEqual(["((a{0,1}),(b{1,Infinity}))", "empty"]);
  expect(extension.content.particle.term.particles[0]).toBe(base.content.particle);
  expect(extension.attributeUses.map((use) => use.declaration.name)).toEqual(["x", "y", "z"]);
  expect(restriction.attributeUses).toEqual([base.attributeUses[1]]);
  expect(extension.attributeWildcard.namespaces).toEqual({ kind: "only", list: ["urn:y", "urn:x"] });
  expect(allowsNamespace(base.attributeWildcard.namespaces, "")).toBe(false);
  expect([isDerivedFrom(extension, base), isDerivedFrom(base, extension)]).toEqual([true, false]);
  expect([isEmptiable(base.content.particle), isEmptiable(extension.content.particle)]).toEqual([
    true,
    false,
  ]);
});

test("restricting simple content adds a step with the facets", () => {
  const set = graphOf(
    derive("A", "extension", "xs:int", "", "simpleContent") +
      derive("B", "restriction", "A", '<xs:maxInclusive value=" 9 "/>', "simpleContent"),
  );
  const { type } = complexType(set, "B").content;
  expect([type.name, type.base.name, type.facetDefinition]).toEqual([
    undefined,
    "int",
    { maxInclusive: "9" },
  ]);
});

test("a QName literal keeps the prefix that it uses", () => {
  const set = graphOf(
    '<xs:attribute name="a" type="xs:QName" default="p:x" xmlns:p="urn:p" xmlns:q="urn:q"/>',
  );
  expect(set.attributes[0].valueConstraint.value).toEqual({ text: "p:x", prefixes: [["p", "urn:p"]] });
});

test("forms follow the schema's defaults", () => {
  const body = `<xs:complexType name="T"><xs:all><xs:element name="a"/><xs:element name="b" form="unqualified"/></xs:all></xs:complexType>`;
  const set = graphOf({ "a.xsd": schema(body, "urn:a", 'elementFormDefault="qualified"') });
  expect(complexType(set, "T").content.particle.term.particles.map((p) => p.term.namespace)).toEqual([
    "urn:a",
    "",
  ]);
});

test("substitutes are transitive, without the abstract and the blocked", () => {
  const set = graphOf(`<xs:element name="head" type="xs:decimal" block="restriction"/>
    <xs:element name="middle" substitutionGroup="head" abstract="true"/>
    <xs:element name="same" substitutionGroup="middle"/>
    <xs:element name="narrow" substitutionGroup="middle" type="xs:int"/>`);
  expect(set.elements.map((e) => e.substitutes.map((s) => s.name))).toEqual([
    ["same"],
    ["same", "narrow"],
    [],
    [],
  ]);
  expect(set.elements[2].type.name).toBe("decimal");
});

test("identity constraints have parsed paths and their keys", () => {
  const [keyref, key] = graphOf(`<xs:element name="e" xmlns:p="urn:p">
    <xs:keyref name="r" refer="k"><xs:selector xpath="."/><xs:field xpath="attribute::to"/></xs:keyref>
    <xs:key name="k"><xs:selector xpath=".//p:* | ./child::a"/><xs:field xpath="@id"/></xs:key>
    </xs:element>`).elements[0].identityConstraints;
  expect(keyref.refer).toBe(key);
  expect(keyref.fields[0].paths[0].attribute).toEqual({ namespace: "", local: "to" });
  expect(key.selector.paths).toEqual([
    { anyDepth: true, steps: [{ namespace: "urn:p" }] },
    { anyDepth: false, steps: [{ namespace: "", local: "a" }] },
  ]);
});

test.each([
  ["\n   One <b>bold</b> <i>word</i>.\n\n\n   Two.\n", "One bold word.\n\nTwo."],
  ["<p>One.</p> <p><b>Two</b> <i>words</i></p>", "One.\n\nTwo words"],
  ["<Component><Kind>BBIE</Kind><Definition>The total.</Definition></Component>", "The total."],
  ["<Name>Total</Name><Kind>BBIE</Kind>", "Total\nBBIE"],
  [" ", undefined],
])("documentation %j becomes prose", (markup, text) => {
  const set = graphOf(
    `<xs:element name="e"><xs:annotation><xs:documentation>${markup}</xs:documentation></xs:annotation></xs:element>`,
  );
  expect(set.elements[0].documentation).toBe(text);
});

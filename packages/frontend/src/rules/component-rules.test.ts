import { describe, expect, it } from "vitest";
import { faultsOf, load, schema } from "../testing/load.js";

/** Facets are written as `name=value`, with `!` after a fixed one. */
function simple(name: string, base: string, facets = "", attributes = "") {
  const body = facets.replace(
    /(\w+)=([^\s!]+)(!?)/g,
    (_, facet, value, fixed) => `<xs:${facet} value="${value}"${fixed && ' fixed="true"'}/>`,
  );
  return `<xs:simpleType name="${name}" ${attributes}><xs:restriction base="${base}">${body}</xs:restriction></xs:simpleType>`;
}
const attribute = (rest = "", name = "a") => `<xs:attribute name="${name}" ${rest}/>`;
const any = (rest = "") => `<xs:anyAttribute ${rest}/>`;
const derived = (base: string, own: string, method = "restriction") =>
  `<xs:complexType name="B">${base}</xs:complexType>
   <xs:complexType name="D"><xs:complexContent><xs:${method} base="B">${own}</xs:${method}></xs:complexContent></xs:complexType>`;
const substitution = (head: string, member: string) =>
  `<xs:element name="head" ${head}/><xs:element name="member" substitutionGroup="head" ${member}/>`;
const warning = (id: string) => (id ? [`warning ${id}`] : []);

describe("facets", () => {
  it.each([
    ["int", "", "minInclusive=1 minExclusive=0", "duplicate-facet"],
    ["int", "", "minInclusive=10 maxInclusive=9", "conflicting-facets"],
    ["int", "", "minInclusive=9 maxInclusive=09", ""],
    ["int", "minInclusive=9", "maxExclusive=9", "conflicting-facets"],
    ["int", "maxExclusive=9", "maxExclusive=9", ""],
    ["int", "maxExclusive=9", "maxInclusive=9", "facet-outside-base"],
    ["byte", "", "maxInclusive=128", "facet-outside-base"],
    ["int", "maxInclusive=9!", "maxInclusive=8", "fixed-facet"],
    ["int", "maxInclusive=9!", "maxInclusive=+9", ""],
    ["date", "", "minInclusive=2001-01-02 maxInclusive=2001-01-01", "conflicting-facets"],
    ["duration", "", "minInclusive=P1M maxInclusive=P30D", ""],
    ["decimal", "totalDigits=2", "fractionDigits=3", "conflicting-facets"],
    ["string", "", "length=2 minLength=1", "conflicting-facets"],
    ["string", "minLength=1", "length=2", ""],
    ["token", "", "whiteSpace=preserve", "facet-outside-base"],
    ["NOTATION", "", "enumeration=png", "invalid-notation"],
    ["anySimpleType", "", "", "restricted-any-simple-type"],
  ])("judges %s with [%s], then [%s]", (builtin, first, second, id) => {
    expect(faultsOf(simple("B", `xs:${builtin}`, first) + simple("D", "B", second))).toEqual(warning(id));
  });

  it("names the limit of the base", () => {
    expect(load(simple("D", "xs:byte", "maxInclusive=200")).diagnostics[0]?.message).toBe(
      `<maxInclusive> 200 does not restrict type "byte"; expected it to be at most that type's <maxInclusive> 127`,
    );
  });
});

describe("restriction of attributes", () => {
  it.each([
    [attribute('use="required"'), attribute(), "invalid-attribute-restriction"],
    [attribute('use="required"'), attribute('use="prohibited"'), "invalid-attribute-restriction"],
    [attribute('type="xs:int"'), attribute('type="xs:long"'), "invalid-attribute-restriction"],
    [attribute('fixed="1"'), attribute('default="1"'), "invalid-attribute-restriction"],
    [attribute('type="xs:int" fixed="1"'), attribute('type="xs:byte" fixed="01"'), ""],
    ["", attribute(), "invalid-attribute-restriction"],
    [any(), attribute(), ""],
    ["", any(), "invalid-wildcard-restriction"],
    [any('namespace="##other"'), any(), "invalid-wildcard-restriction"],
    [any(), any('processContents="lax"'), "invalid-wildcard-restriction"],
    [any('namespace="a b"'), any('namespace="b"'), ""],
  ])("judges %s restricted to %s", (base, own, id) => {
    expect(faultsOf(derived(base, own))).toEqual(warning(id));
  });

  it("holds a redefined group to its original", () => {
    const group = (body: string) => `<xs:attributeGroup name="G">${body}</xs:attributeGroup>`;
    const redefine = (body: string) =>
      faultsOf({
        "main.xsd": schema(`<xs:redefine schemaLocation="b.xsd">${group(body)}</xs:redefine>`),
        "b.xsd": schema(group(attribute())),
      });
    const original = '<xs:attributeGroup ref="G"/>';
    expect(redefine(original + attribute("", "b"))).toEqual([]);
    expect(redefine(attribute("", "b"))).toEqual(warning("invalid-attribute-restriction"));
    expect(redefine(original + original)).toEqual(warning("invalid-redefinition"));
  });
});

it.each([
  ["final-type", simple("B", "xs:int", "", 'final="restriction"') + simple("D", "B")],
  [
    "final-type",
    `${simple("B", "xs:int", "", 'final="list"')}<xs:simpleType name="L"><xs:list itemType="B"/></xs:simpleType>`,
  ],
  ["final-element", substitution('type="xs:int" final="restriction"', 'type="xs:byte"')],
  ["id-value-constraint", attribute('type="xs:ID" default="x"')],
  ["multiple-id-attributes", derived(attribute('type="xs:ID"'), attribute('type="xs:ID"', "b"), "extension")],
  ["fixed-value-mismatch", attribute('fixed="1"') + derived('<xs:attribute ref="a" fixed="2"/>', "")],
  ["reserved-attribute", attribute("", "xmlns")],
  ["invalid-notation", '<xs:notation name="png"/>'],
  ["invalid-notation", attribute('type="xs:NOTATION"')],
  ["inexpressible-wildcard", derived(any('namespace="##other"'), any('namespace="##local"'), "extension")],
])("warns of %s, and refuses it when strict", (id, body) => {
  const files = { "main.xsd": schema(body, "urn:t") };
  expect(faultsOf(files)).toEqual(warning(id));
  expect(faultsOf(files, { strict: true })).toEqual([`error ${id}`]);
});

it("keeps a member of an unrelated type out of its head's substitutes", () => {
  const { schemaSet, diagnostics } = load(substitution('type="xs:int"', 'type="xs:date"'));
  expect(diagnostics.map(({ id }) => id)).toEqual(["invalid-substitution"]);
  expect(schemaSet?.elements.map(({ substitutes }) => substitutes)).toEqual([[], []]);
});

describe("redefinition", () => {
  const group = (body = "") => `<xs:group name="G"><xs:sequence>${body}</xs:sequence></xs:group>`;
  const redefine = (file: string, occurs = "") =>
    `<xs:redefine schemaLocation="${file}">${group(`<xs:group ref="G" ${occurs}/>`)}</xs:redefine>`;

  it("wants the original group just once", () => {
    const files = { "a.xsd": schema(redefine("b.xsd", 'minOccurs="0"')), "b.xsd": schema(group()) };
    expect(faultsOf(files)).toEqual(warning("invalid-redefinition"));
  });

  it("warns of two files that redefine each other", () => {
    const files = { "a.xsd": schema(redefine("b.xsd") + group()), "b.xsd": schema(redefine("a.xsd")) };
    expect(load(files).diagnostics.map(({ id, location }) => `${location?.file} ${id}`)).toEqual([
      "/a.xsd conflicting-redefinition",
      "/b.xsd conflicting-redefinition",
    ]);
  });
});

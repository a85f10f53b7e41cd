import { describe, expect, it } from "vitest";
import { faultsOf, graphOf, load, schema } from "../testing/load.js";

const VC = 'xmlns:vc="http://www.w3.org/2007/XMLSchema-versioning"';
const type = (body: string) => `<xs:complexType name="T">${body}</xs:complexType>`;
const versioned = (body: string, attributes = "") => ({
  "main.xsd": schema(body, "", `${VC} ${attributes}`),
});

describe.each([
  ["an assertion", type('<xs:assert test="true()"/>')],
  ["a new type", '<xs:element name="a" type="xs:dayTimeDuration"/>'],
  ["a new attribute", '<xs:attribute name="a" inheritable="true"/>'],
  ["a count in all", type('<xs:all><xs:element name="a" maxOccurs="2"/></xs:all>')],
  ["a wildcard in all", type("<xs:all><xs:any/></xs:all>")],
  ["two heads", '<xs:element name="a"/><xs:element name="b"/><xs:element name="c" substitutionGroup="a b"/>'],
])("a schema with %s", (_, body) => {
  it("is read as 1.1 by default", () => {
    expect(graphOf(body).version).toBe("1.1");
  });

  it("is refused as 1.0, with the name of the option", () => {
    expect(load(body, { version: "1.0" }).diagnostics).toMatchObject([
      { severity: "error", id: "newer-construct", message: expect.stringContaining("--xsd-version") },
    ]);
  });
});

it("has the new built-in types in 1.1 alone", () => {
  expect(graphOf("").builtinTypes.has("anyAtomicType")).toBe(false);
  const { builtinTypes } = graphOf("", { version: "1.1" });
  expect(["decimal", "anyAtomicType", "IDREFS"].map((name) => builtinTypes.get(name)?.base?.name)).toEqual([
    "anyAtomicType",
    "anySimpleType",
    "anySimpleType",
  ]);
});

it("stays with 1.0 when the new constructs are hidden from it", () => {
  const set = graphOf(versioned(type('<xs:assert test="true()" vc:minVersion="1.1"/>')));
  expect(set.version).toBe("1.0");
});

it("reads a document that asks for 1.1 as such, and as empty under 1.0", () => {
  const files = versioned('<xs:element name="a"/>', 'vc:minVersion="1.1"');
  expect(graphOf(files)).toMatchObject({ version: "1.1", elements: [{ name: "a" }] });
  expect(faultsOf(files, { version: "1.0" })).toEqual(["warning newer-construct"]);
  expect(load(files, { version: "1.0" }).schemaSet?.elements).toEqual([]);
});

it.each([
  ['vc:maxVersion="1.1"', 1, 0],
  ['vc:minVersion="1.2"', 0, 0],
  ['vc:typeAvailable="xs:int xs:error"', 0, 1],
  ['vc:typeUnavailable="xs:int xs:error"', 1, 0],
  ['vc:facetAvailable="xs:pattern"', 1, 1],
  ['vc:facetUnavailable="xs:assertion"', 1, 0],
])("includes an element with %s by version", (condition, ...counts) => {
  const files = versioned(`<xs:element name="a" ${condition}/>`);
  expect((["1.0", "1.1"] as const).map((version) => graphOf(files, { version }).elements.length)).toEqual(
    counts,
  );
});

it.each([
  [type('<xs:anyAttribute namespace="a" notNamespace="b"/>'), "error conflicting-attributes"],
  [type('<xs:anyAttribute namespace="a" notQName="b"/>'), "warning needless-exclusion"],
  [type('<xs:anyAttribute notQName="##definedSibling"/>'), "error invalid-attribute-value"],
  [type('<xs:attribute name="a" targetNamespace="urn:x"/>'), "warning foreign-declaration"],
  [type("<xs:openContent/>"), "error missing-element"],
  ['<xs:element name="a"><xs:alternative test="@b"/></xs:element>', "error missing-type"],
  ['<xs:element name="a"><xs:key ref="k"/></xs:element>', "error unresolved-reference"],
])("finds the fault in %s", (body, fault) => {
  expect(faultsOf(body, { version: "1.1" })).toEqual([fault]);
});

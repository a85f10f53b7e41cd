import { expect, test } from "vitest";
import { complexType, faultsOf, graphOf, load, modelOf, schema } from "../testing/load.js";

const include = (location) => `<xs:include schemaLocation="${location}"/>`;
const imports = (namespace, location) => `<xs:import namespace="${namespace}" schemaLocation="${location}"/>`;
const element = (name, type = "xs:string") => `<xs:element name="${name}" type="${type}"/>`;
const sequence = (body) => `<xs:sequence>${body}</xs:sequence>`;

test("a chameleon takes each includer's namespace, references included", () => {
  const set = graphOf({
    "a.xsd": schema(include("c.xsd") + imports("urn:b", "b.xsd"), "urn:a"),
    "b.xsd": schema(include("c.xsd"), "urn:b"),
    "c.xsd": schema(`${element("e", "T")}<xs:complexType name="T"/>`),
  });
  expect(set.elements.map((e) => [e.namespace, e.type.namespace])).toEqual([
    ["urn:a", "urn:a"],
    ["urn:b", "urn:b"],
  ]);
});

test("a file that is named twice and reached in a cycle is one document", () => {
  const files = { "a.xsd": schema(include("b.xsd") + element("a")), "b.xsd": schema(include("x/../a.xsd")) };
  const set = graphOf(files, { roots: ["b.xsd", "a.xsd", "./a.xsd"] });
  expect(set.documents.map((d) => [d.path, d.isRoot])).toEqual([
    ["/b.xsd", true],
    ["/a.xsd", true],
  ]);
});

test.each([
  "my dir/é.xsd",
  "my%20dir/%C3%A9.xsd",
  "my dir\\é.xsd",
  "file:///my%20dir/é.xsd",
  "file:/my dir/é.xsd",
])("finds the location %s", (location) => {
  expect(
    graphOf({ "a.xsd": schema(include(location)), "my dir/é.xsd": schema(element("e")) }).elements,
  ).toHaveLength(1);
});

test("redefinitions chain, and each refers to the one before", () => {
  const redefine = (location, name) =>
    schema(`<xs:redefine schemaLocation="${location}">
      <xs:group name="G">${sequence(`<xs:group ref="G"/>${element(name)}`)}</xs:group>
      <xs:complexType name="T"><xs:complexContent><xs:extension base="T">
        <xs:attribute name="${name}"/></xs:extension></xs:complexContent></xs:complexType></xs:redefine>`);
  const set = graphOf({
    "c.xsd": redefine("b.xsd", "c"),
    "b.xsd": redefine("a.xsd", "b"),
    "a.xsd": schema(`<xs:group name="G">${sequence(element("a"))}</xs:group>
      <xs:complexType name="T"><xs:group ref="G"/></xs:complexType>${element("root", "T")}`),
  });
  const type = complexType(set, "T");
  expect(set.types).toHaveLength(1);
  expect(set.elements[0].type).toBe(type);
  expect(modelOf(type)).toBe("(((a),b),c)");
  expect(type.attributeUses.map((use) => use.declaration.name)).toEqual(["b", "c"]);
  expect([type.isRedefined, type.base.isRedefined]).toEqual([false, true]);
});

test("every import of a namespace is honoured, and a second copy is a warning", () => {
  const files = {
    "a.xsd": schema(["1.xsd", "2.xsd", "copy.xsd"].map((file) => imports("urn:b", file)).join("")),
    "1.xsd": schema(element("one"), "urn:b"),
    "2.xsd": schema(element("two"), "urn:b"),
    "copy.xsd": schema(element("one"), "urn:b"),
  };
  expect(faultsOf(files)).toEqual(["warning duplicate-schema"]);
  expect(load(files).schemaSet.elements.map((e) => e.document.path)).toEqual(["/1.xsd", "/2.xsd"]);
});

test("two different definitions of one name are an error", () => {
  const files = { "a.xsd": schema(include("b.xsd") + element("e")), "b.xsd": schema(element("e", "xs:int")) };
  expect(faultsOf(files)).toEqual(["error duplicate-definition"]);
});

test("the xml: and xsi: attributes need no file", () => {
  const set = graphOf(`${imports("http://www.w3.org/XML/1998/namespace", "http://example.invalid/xml.xsd")}
    <xs:complexType name="T" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <xs:attribute ref="xml:lang"/><xs:attribute ref="xsi:nil"/></xs:complexType>`);
  const paths = complexType(set, "T").attributeUses.map((use) => use.declaration.document.path);
  expect(paths).toEqual(["xml.xsd", "xsi.xsd"]);
});

test("a remote location needs a local copy", () => {
  const files = {
    "a.xsd": schema(imports("urn:b", "https://example.invalid/b.xsd")),
    "b.xsd": schema("", "urn:b"),
  };
  expect(load(files).diagnostics[0].message).toMatch(
    /--location-map.*--namespace-location.*--catalog.*--fetch/,
  );
  expect(graphOf(files, { redirect: () => "b.xsd" }).documents).toHaveLength(2);
  expect(
    graphOf(files, { locateNamespace: (namespace) => ({ "urn:b": "b.xsd" })[namespace] }).documents,
  ).toHaveLength(2);
  expect(faultsOf(files, { redirect: () => "typo.xsd" })).toEqual(["error unreadable-schema"]);
});

test("an unreadable include is a warning until something is missing", () => {
  expect(faultsOf(include("gone.xsd"), { strict: true })).toEqual(["warning skipped-schema"]);
  expect(load(include("gone.xsd") + element("e", "T")).diagnostics[1].message).toBe(
    'type "T" is not defined in no namespace ("gone.xsd" could not be read)',
  );
});

test.each([
  ["<html/>", "not-a-schema"],
  ["<a>", "not-well-formed"],
  [schema("", "urn:other"), "namespace-mismatch"],
  [schema("<a>".repeat(300) + "</a>".repeat(300)), "limit"],
])("refuses an included file that cannot serve (%#)", (text, id) => {
  expect(faultsOf({ "a.xsd": schema(include("b.xsd") + element("e", "T")), "b.xsd": text })).toEqual([
    `error ${id}`,
  ]);
});

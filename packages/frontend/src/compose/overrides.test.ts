import { expect, it } from "vitest";
import type { SchemaSet } from "../graph/graph.js";
import { complexType, faultsOf, graphOf, schema } from "../testing/load.js";

const element = (name: string, type: string) => `<xs:element name="${name}" type="xs:${type}"/>`;
const override = (file: string, body: string) =>
  `<xs:override schemaLocation="${file}">${body}</xs:override>`;
const include = (file: string) => `<xs:include schemaLocation="${file}"/>`;
const typesOf = ({ elements }: SchemaSet) =>
  elements.map(({ name, type }) => `${name}:${type.name}`).toSorted();

it("reaches through includes and overrides, the outermost winning, and ignores what matches nothing", () => {
  const set = graphOf({
    "a.xsd": schema(override("b.xsd", element("x", "int") + element("stray", "int"))),
    "b.xsd": schema(override("c.xsd", element("x", "date") + element("y", "date"))),
    "c.xsd": schema(include("d.xsd")),
    "d.xsd": schema(element("x", "string") + element("y", "string") + element("z", "string")),
  });
  expect(typesOf(set)).toEqual(["x:int", "y:date", "z:string"]);
});

it("ends on a cycle", () => {
  const set = graphOf({
    "a.xsd": schema(override("b.xsd", element("x", "int"))),
    "b.xsd": schema(override("a.xsd", "") + element("x", "string")),
  });
  expect(typesOf(set)).toEqual(["x:int"]);
});

it("holds when the overridden file is named too", () => {
  const files = {
    "a.xsd": schema(override("b.xsd", element("x", "int"))),
    "b.xsd": schema(element("x", "string")),
  };
  expect(typesOf(graphOf(files, { roots: ["b.xsd", "a.xsd"] }))).toEqual(["x:int"]);
});

it("refuses a definition that is both included and overridden", () => {
  const main = schema(include("b.xsd") + override("b.xsd", element("x", "int")));
  expect(faultsOf({ "a.xsd": main, "b.xsd": schema(element("x", "string")) })).toEqual([
    "error duplicate-definition",
  ]);
});

it("reads a replacement with the defaults of the overridden document", () => {
  const set = graphOf({
    "a.xsd": schema(
      override("b.xsd", '<xs:complexType name="T"><xs:attribute name="a"/></xs:complexType>'),
      "urn:a",
    ),
    "b.xsd": schema('<xs:complexType name="T"/>', "urn:a", 'attributeFormDefault="qualified"'),
  });
  expect(complexType(set, "T").attributeUses[0]?.declaration.namespace).toBe("urn:a");
});

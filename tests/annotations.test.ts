import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { generateFolder, schema } from "./testing/bind.js";

const note = (text) => `<xs:annotation><xs:documentation>${text}</xs:documentation></xs:annotation>`;
const lamps = schema(`
  <xs:simpleType name="Colour">${note("How a lamp glows.")}<xs:restriction base="xs:string">
    <xs:enumeration value="warm">${note("Like a candle.")}</xs:enumeration><xs:enumeration value="cold"/>
  </xs:restriction></xs:simpleType>
  <xs:simpleType name="Watts">${note("Electric power.")}<xs:restriction base="xs:int">
    <xs:minInclusive value="1"/><xs:maxInclusive value="200"/>
  </xs:restriction></xs:simpleType>
  <xs:complexType name="Lamp">${note("Gives light.")}
    <xs:sequence><xs:element name="power" type="Watts">${note("What it draws.")}</xs:element></xs:sequence>
    <xs:attribute name="sku">${note("Its stock number.")}<xs:simpleType><xs:restriction base="xs:string">
      <xs:maxLength value="8"/><xs:pattern value="[A-Z]+"/>
    </xs:restriction></xs:simpleType></xs:attribute>
  </xs:complexType>`);

/** The comments as TypeScript attaches them, by the dotted names of their declarations. */
function commentsIn(path) {
  const comments = {};
  const visit = (node, outer) => {
    const names = node.name ? [...outer, node.name.text] : outer;
    if (node.jsDoc) comments[names.join(".")] = ts.getTextOfJSDocComment(node.jsDoc.at(-1).comment);
    node.forEachChild((child) => visit(child, names));
  };
  visit(ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest, true), []);
  return comments;
}

test.for([
  ["ts", "schema.ts"],
  ["js", "schema.d.ts"],
])("annotations and facets become TSDoc with the target %s", async ([target, file]) => {
  const comments = commentsIn(join(await generateFolder(lamps, { target }), file));
  expect(comments).toMatchObject({
    Lamp: "Gives light.",
    "Lamp.power": "What it draws.\n\n`xs:int` with minInclusive 1, maxInclusive 200.",
    "Lamp.sku": "Its stock number.\n\n`xs:string` with maxLength 8, pattern `[A-Z]+`.",
    "LampInit.power": "What it draws.",
    Colour: "How a lamp glows.",
    "Colour.warm": "Like a candle.",
    Watts: "Electric power.\n\n`xs:int` with minInclusive 1, maxInclusive 200.",
  });
  expect(comments["Colour.cold"]).toBeUndefined();
});

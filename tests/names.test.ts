import { readdirSync } from "node:fs";
import { basename } from "node:path";
import { expect, test } from "vitest";
import { generate } from "xsdbind";
import { bind, generateFolder, repositoryRoot, schema } from "./testing/bind.js";
import { typeCheck } from "./testing/type-check.js";

const complex = (name, content = "") => `<xs:complexType name="${name}">${content}</xs:complexType>`;
const sequence = (content) => `<xs:sequence>${content}</xs:sequence>`;
const anonymous = (name, content = "") =>
  `<xs:element name="${name}"><xs:complexType>${content}</xs:complexType></xs:element>`;
const text = (name) => `<xs:element name="${name}" type="xs:string"/>`;

test("the output for the orders schema is the reviewed one", async () => {
  const { files } = await generate({ schemas: [`${repositoryRoot}test-schemas/orders/orders.xsd`] });
  expect(files).toHaveLength(5);
  for (const file of files) await expect(file.text).toMatchFileSnapshot(`fixtures/orders/${file.path}`);
});

test("anonymous types are named from their element, and on a clash from their parent", async () => {
  const types = [
    complex("Cart", sequence(anonymous("item") + anonymous("coupon"))),
    complex("List", sequence(anonymous("item"))),
    complex("Page"),
    anonymous("page"),
  ];
  for (const declarations of [types, types.toReversed()]) {
    const bound = await bind(schema(declarations.join("")));
    const classes = Object.keys(bound).filter((name) => /^[A-Z]/.test(name) && !name.endsWith("Schema"));
    expect(classes.toSorted()).toEqual([
      "Cart",
      "CartItem",
      "Coupon",
      "List",
      "ListItem",
      "Page",
      "PageElement",
    ]);
    expect(bound.parsePage("<page/>")).toBeInstanceOf(bound.PageElement);
  }
});

test("a clashing field says what it is, and an element keeps its name before an attribute", async () => {
  const { parseTin } = await bind(["test-schemas/attribute-element-same-name/schema.xsd"]);
  const tin = parseTin(
    '<tin xmlns="urn:example:paint" shade="3" finish="true"><shade value="1">red</shade><finish>matt</finish></tin>',
  );
  expect({ ...tin }).toMatchObject({ shadeAttribute: 3, finish: true, finishElement: ["matt"] });
  expect({ ...tin.shade }).toMatchObject({ value: "red", valueAttribute: 1 });
});

test("no schema name breaks the output", async () => {
  const names =
    "Object Uint8Array Infinity NaN Decimal XsDate AnyElement Nil OneOf Pick Record Array Date Error class undefined AnyRoot parse element _ Row RowInit RowSchema RowArgs";
  const members = `${sequence(
    `<xs:element name="constructor" type="xs:decimal" maxOccurs="unbounded"/><xs:element name="toJSON" type="xs:hexBinary" nillable="true"/><xs:choice><xs:element name="init" type="xs:date"/><xs:element name="super" type="Row"/></xs:choice><xs:any minOccurs="0" processContents="skip" namespace="##other"/>`,
  )}<xs:attribute name="__proto__" type="xs:double" default="NaN"/>`;
  const declarations = names
    .split(" ")
    .map((name) => `${complex(name, members)}<xs:element name="${name}" type="${name}"/>`);
  const use = `import { Object_, parseObject, Row } from "./index.js";
    const parsed: Object_ = parseObject("");
    const row: Row | undefined = parsed.super;
    parsed.constructor_[0]?.toNumber();`;
  expect(await typeCheck(schema(declarations.join("")), { use })).toEqual({ use: [] });
});

test("index exports the named schema's side of a clash, and every namespace as a group", async () => {
  const bound = await bind(["test-schemas/same-type-name-two-namespaces/schema.xsd"]);
  expect(bound.Key).toBe(bound.campus.Key);
  expect(bound.Kind).toBeUndefined();
  expect([bound.m.Kind.major, bound.l.Kind.brass]).toEqual(["major", "brass"]);
});

test("no two files differ only in case", async () => {
  const folder = await generateFolder(["test-schemas/file-names-differ-in-case/schema.xsd"]);
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => name.toLowerCase());
  expect(new Set(files).size).toBe(files.length);
  expect(files).toContain("schema.ts");
});

test("any module can be imported first, though inheritance crosses files in a cycle", async () => {
  const schemas = ["test-schemas/cyclic-imports-inheritance/schema.xsd"];
  const modules = readdirSync(await generateFolder(schemas, { target: "js" })).filter((name) =>
    name.endsWith(".js"),
  );
  for (const module of modules) {
    const folder = await generateFolder(schemas, { target: "js" });
    await import(/* @vite-ignore */ `${folder}/${basename(module)}`);
    const { Reservoir, Water } = await import(/* @vite-ignore */ `${folder}/index.js`);
    expect(new Reservoir({})).toBeInstanceOf(Water);
  }
});

test("a repeated group's array is named after the group, else numbered", async () => {
  const repeated = (a, b) => `<xs:choice maxOccurs="unbounded">${text(a)}${text(b)}</xs:choice>`;
  const group = `<xs:group name="extra-notes"><xs:choice>${text("e")}${text("f")}</xs:choice></xs:group>`;
  const { parseR } = await bind(
    schema(
      group +
        anonymous(
          "r",
          sequence(`${repeated("a", "b")}${repeated("c", "d")}<xs:group ref="extra-notes" maxOccurs="2"/>`),
        ),
    ),
  );
  expect({ ...parseR("<r><b/><c/><f/></r>") }).toEqual({
    content: [{ kind: "b", value: "" }],
    content2: [{ kind: "c", value: "" }],
    extraNotes: [{ kind: "f", value: "" }],
  });
});

test("a literal names its type as the schema does, and JSON.stringify takes any integer", async () => {
  const extension =
    '<xs:complexContent><xs:extension base="tShape"><xs:attribute name="sides" type="xs:integer"/></xs:extension></xs:complexContent>';
  const bound = await bind(
    schema(`${complex("tShape")}${complex("tPolygon", extension)}<xs:element name="shape" type="tShape"/>`),
  );
  const polygon = bound.parseShape(bound.serializeShape({ $type: "tPolygon", sides: 2n ** 70n }));
  expect(polygon).toBeInstanceOf(bound.TPolygon);
  expect(JSON.stringify(polygon)).toBe('{"sides":"1180591620717411303424"}');
});

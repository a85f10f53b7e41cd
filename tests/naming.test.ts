import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { generate } from "xsdbind";
import { bind, type BindOptions, generateFolder, schema } from "./testing/bind.js";
import { typeCheck } from "./testing/type-check.js";

const shop = schema(
  `<xs:complexType name="sales-order"><xs:sequence>
     <xs:element name="first-name" type="xs:string"/>
     <xs:element name="gift.note" type="xs:string" minOccurs="0"/>
     <xs:element name="line-item" maxOccurs="9">
       <xs:complexType><xs:attribute name="unit-price" type="xs:int" default="1"/></xs:complexType>
     </xs:element>
     <xs:choice minOccurs="0" maxOccurs="9"><xs:element name="a" type="xs:int"/><xs:element name="b" type="state"/></xs:choice>
   </xs:sequence><xs:attribute name="first-name" type="xs:string"/></xs:complexType>
   <xs:simpleType name="state"><xs:restriction base="xs:string">
     <xs:enumeration value="in-stock"/><xs:enumeration value="sold"/><xs:enumeration value=""/>
   </xs:restriction></xs:simpleType>
   <xs:element name="my-order" type="sales-order"/>
   <xs:element name="memo" type="xs:string"/>
   <xs:element name="receipt" type="xs:string"/>`,
  'targetNamespace="urn:shop" xmlns="urn:shop" elementFormDefault="qualified"',
);
const order =
  '<my-order xmlns="urn:shop" first-name="x"><first-name>Ann</first-name><gift.note>hi</gift.note><line-item unit-price="1"/><a>2</a></my-order>';
const compact = { pretty: false, declaration: false };

async function diagnosticsOf(options: BindOptions) {
  const schemas = [join(await generateFolder(shop), "schema.xsd")];
  const { diagnostics } = await generate({ ...options, schemas });
  return diagnostics.map(({ severity, message }) => `${severity}: ${message}`);
}

const functionsOf = (exports: object) =>
  Object.keys(exports)
    .filter((name) => /^(?:parse|serialize)/.test(name))
    .toSorted();

describe("styles", () => {
  it("follows the schema with knr", async () => {
    const m = await bind(shop, { typeNaming: "knr", functionNaming: "knr" });
    const value = m.parse_my_order(order);
    expect(value).toBeInstanceOf(m.sales_order);
    expect(value).toMatchObject({
      first_name: "Ann",
      first_name_attribute: "x",
      line_item: [{ unit_price: 1 }],
    });
  });

  it("capitalises fields and functions with ucc", async () => {
    const m = await bind(shop, { functionNaming: "ucc" });
    expect(m.ParseMyOrder(order)).toMatchObject({ FirstName: "Ann", GiftNote: "hi" });
  });

  it("keeps names that are no identifiers, and writes the same document", async () => {
    const m = await bind(shop, { keepNames: true });
    const value = m.parseMyOrder(order);
    expect(value).toMatchObject({
      "first-name": "Ann",
      "gift.note": "hi",
      "line-item": [{ "unit-price": 1 }],
    });
    expect(m.state).toEqual({ "in-stock": "in-stock", sold: "sold", "": "" });
    expect(m.serializeMyOrder(value, compact)).toBe(order);
  });
});

describe("regexes", () => {
  it("renames each kind of name from its subject", async () => {
    const m = await bind(shop, {
      anonymousRegex: [String.raw`%.*schema\.xsd urn:shop sales-order/line-item%row%`],
      typeRegex: [String.raw`/urn:shop (row|sales)(-order)?/\u$1Type/`],
      elementTypeRegex: ["/urn:shop memo/memoRoot/"],
      accessorRegex: ["/(first|gift|line|unit).*/$1/"],
      oneAccessorRegex: ["/first-name/given/", "/unit-price/price/"],
      optAccessorRegex: ["/gift.*/maybeNote/"],
      seqAccessorRegex: ["/line-item/rows/"],
      parserRegex: ["/my-(.+)/read-$1/"],
      serializerRegex: ["/my-(.+)/write-$1/"],
      enumeratorRegex: [String.raw`/(.+)/\U$1/`, "/^$/NONE/"],
    });
    const value = m.read_order(order);
    expect(value).toBeInstanceOf(m.SalesType);
    expect(value.rows[0]).toBeInstanceOf(m.RowType);
    expect(value).toMatchObject({ given: "Ann", first: "x", maybeNote: "hi", rows: [{ price: 1 }] });
    expect(m.write_order(value, compact)).toBe(order);
    expect(m.State).toEqual({ IN_STOCK: "in-stock", SOLD: "sold", NONE: "" });
    expect(m).toHaveProperty("memoRoot");
  });

  it("compiles whatever they give", { timeout: 60_000 }, async () => {
    const snippet = `import { class_, delete_ } from "./index.js";
      export const name: string = delete_("").constructor_;
      export const item = new class_({ constructor_: 1 });`;
    const options = {
      keepNames: true,
      typeRegex: ["/.*/class/", "/.* sales-order/parse/", "/.* state/init/"],
      elementTypeRegex: ["/.*/options/", "/.* memo/input/", "/.* receipt/value/"],
      accessorRegex: ["/first.*|unit.*/constructor/", "/content/1 */"],
      parserRegex: ["/.*/serialize/", "/my-order/delete/"],
      serializerRegex: ["/.*/anyRoot/"],
      enumeratorRegex: ["/.*/__proto__/"],
      namespaceMap: ["urn:shop=default"],
      omitDefaultAttributes: true,
    };
    expect(await typeCheck(shop, { snippet }, options)).toEqual({ snippet: [] });
  });
});

it("avoids reserved names everywhere", async () => {
  const m = await bind(shop, { reservedName: ["SalesOrder=Sale", "giftNote", "sold=gone", "parseMemo"] });
  expect(m.parseMyOrder(order)).toBeInstanceOf(m.Sale);
  expect(m.parseMyOrder(order).giftNote_).toBe("hi");
  expect(m.State.gone).toBe("sold");
  expect(functionsOf(m)).toContain("parseMemo_");
});

it("renames single members", async () => {
  const m = await bind(shop, {
    renameMember: [
      "sales-order.gift.note=firstName",
      "urn:shop#sales-order.@first-name=alias",
      "sales-order/line-item.unit-price=cost",
      "sales-order.content=extras",
    ],
  });
  expect(m.parseMyOrder(order)).toMatchObject({
    firstName: "hi",
    firstName2: "Ann",
    alias: "x",
    lineItem: [{ cost: 1 }],
    extras: [{ kind: "a", value: 2 }],
  });
});

it.each([
  [{ namespaceMap: ["urn:shop=acme::store"], namespaceRegex: ["/.*/other/"] }, "acme_store"],
  [{ namespaceRegex: ["%.* urn:(.+)%my/$1%", "%.* urn:(.+)%1-$1%"] }, "my_shop"],
  [{ namespaceMap: ["urn:shop="] }, "shop"],
])("names a namespace's group by %j", async (options, group) => {
  const m = await bind(shop, options);
  expect(m[group].SalesOrder).toBe(m.SalesOrder);
  expect(m.parseMyOrder(order).firstName).toBe("Ann");
});

describe("roots", () => {
  it.each([
    [{ rootElement: ["memo"] }, ["Memo"]],
    [{ rootElementFirst: true, rootElementLast: true }, ["MyOrder", "Receipt"]],
    [{ rootElementAll: true, rootElement: ["memo"] }, ["Memo", "MyOrder", "Receipt"]],
    [{ rootElementNone: true, rootElementAll: true }, []],
  ])("are chosen by %j", async (options, roots) => {
    const expected = ["parse", "serialize"].flatMap((verb) =>
      ["AnyRoot", ...roots].map((root) => verb + root),
    );
    expect(functionsOf(await bind(shop, options))).toEqual(expected);
  });

  it("are all that anyRoot takes", async () => {
    const m = await bind(shop, { rootElement: ["memo"] });
    expect(m.parseAnyRoot('<memo xmlns="urn:shop">x</memo>')).toEqual({ kind: "memo", value: "x" });
    expect(() => m.parseAnyRoot(order)).toThrow(/my-order/);
  });

  it("get no parsers if parsing is suppressed", async () => {
    const m = await bind(shop, { suppressParsing: true, rootElementLast: true });
    expect(functionsOf(m)).toEqual(["serializeAnyRoot", "serializeReceipt"]);
  });

  it("omit default attributes unless the caller objects", async () => {
    const m = await bind(shop, { omitDefaultAttributes: true });
    const value = m.parseMyOrder(order);
    expect(m.serializeMyOrder(value, compact)).toBe(order.replace(' unit-price="1"', ""));
    expect(m.serializeMyOrder(value, { ...compact, omitDefaults: false })).toBe(order);
  });
});

it.each([
  [
    { rootElement: ["reciept"] },
    'warning: --root-element names "reciept", which is no global element that can be a root; did you mean "receipt"?',
  ],
  [
    { renameMember: ["sales-order.line-itm=rows"] },
    'warning: --rename-member names "sales-order.line-itm", which is no member that a type itself declares; did you mean "sales-order.line-item"?',
  ],
  [
    { preserveAnonymous: true },
    'error: the element "line-item" has an anonymous type, which --preserve-anonymous forbids',
  ],
  [{ preserveAnonymous: true, showAnonymous: true }, 'error: the element "line-item" has an anonymous type'],
  [{ showAnonymous: true }, 'warning: the element "line-item" has an anonymous type'],
])("reports %j", async (options, expected) => {
  expect(await diagnosticsOf(options)).toEqual([expected]);
});

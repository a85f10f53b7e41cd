import { beforeAll, describe, expect, it } from "vitest";
import { create, equals } from "xsdbind/runtime";
import { bind, schema } from "./testing/bind.js";
import { typeCheck } from "./testing/type-check.js";

const shop = schema(`
  <xs:simpleType name="Size"><xs:restriction base="xs:string">
    <xs:enumeration value="S"/><xs:enumeration value="L"/></xs:restriction></xs:simpleType>
  <xs:simpleType name="Numbers"><xs:list itemType="xs:int"/></xs:simpleType>
  <xs:complexType name="Code"><xs:simpleContent><xs:extension base="xs:int">
    <xs:attribute name="scheme" type="xs:string"/></xs:extension></xs:simpleContent></xs:complexType>
  <xs:complexType name="Money"><xs:simpleContent><xs:extension base="xs:decimal">
    <xs:attribute name="currency" type="xs:string" use="required"/></xs:extension></xs:simpleContent></xs:complexType>
  <xs:complexType name="Sale">
    <xs:sequence>
      <xs:element name="code" type="Code"/>
      <xs:choice><xs:element name="shop" type="xs:string"/><xs:element name="site" type="xs:string"/></xs:choice>
      <xs:element name="price" type="Money" minOccurs="0" maxOccurs="unbounded"/>
    </xs:sequence>
    <xs:attribute name="size" type="Size" default="S"/><xs:attribute name="count" type="xs:integer"/>
    <xs:attribute name="paid" type="xs:boolean"/><xs:attribute name="shelves" type="Numbers"/>
    <xs:attribute name="seal" type="xs:hexBinary"/>
  </xs:complexType>
  <xs:element name="sale" type="Sale"/>`);

const sale = { code: { value: 7 }, shop: "a" };
const loose = {
  text: { ...sale, count: "2", paid: "1", shelves: "1 2", seal: "0F" },
  textOfItems: { ...sale, shelves: ["1", 2] },
  nulls: { ...sale, price: null, size: null, count: null },
  nullInChoice: { ...sale, site: null },
  bareValue: { ...sale, code: 7 },
  bareText: { ...sale, code: "7" },
};
const wrong = {
  nullForRequired: { ...sale, code: null },
  noBranch: { ...sale, shop: null },
  bareWithRequiredAttribute: { ...sale, price: ["1.00"] },
};

const IMPORTS = `import { create } from "xsdbind/runtime";
  import { Code, Money, Sale, type SaleArgs, SaleSchema } from "./index.js";`;
const snippets = Object.fromEntries(
  Object.entries({
    ...Object.fromEntries(
      Object.entries({ ...loose, ...wrong }).map(([name, row]) => [
        name,
        `create(SaleSchema, ${JSON.stringify(row)});`,
      ]),
    ),
    textToConstructor: `new Code({ value: "7" });`,
    nullToConstructor: `new Code({ value: 7, scheme: null });`,
    nestedLiteral: `new Sale({ code: { value: 7 }, shop: "a", price: [{ value: "1", currency: "EUR" }] });`,
    instances: `const args: ConstructorParameters<typeof Sale>[0] = { code: new Code({ value: 7 }), shop: "a" };
      export const same = (given: ConstructorParameters<typeof Sale>[0]): SaleArgs => given;
      declare function load<Row>(): Row[];
      new Sale({ ...args, price: load() });`,
  }).map(([name, text]) => [name, `${IMPORTS}\n${text}`]),
);

describe.each([false, true])("with looseInit %s", (looseInit) => {
  let errors;
  beforeAll(async () => {
    errors = await typeCheck(shop, snippets, { looseInit });
  }, 60_000);

  it.each(Object.keys(loose))("lets the option decide on %s", (name) => {
    expect(errors[name].length === 0).toBe(looseInit);
  });

  it.each([...Object.keys(wrong), "textToConstructor", "nullToConstructor"])("refuses %s", (name) => {
    expect(errors[name]).not.toEqual([]);
  });

  it("names create when a constructor gets a nested literal", () => {
    expect(errors.nestedLiteral.join()).toContain("call create(<Name>Schema, literal)");
  });

  it("leaves the constructor's own parameter type in force", () => {
    expect(errors.instances).toEqual([]);
  });
});

it("converts at run time what the loose types allow", async () => {
  const { SaleSchema, parseSale, serializeSale } = await bind(shop, { looseInit: true });
  for (const row of Object.values(loose))
    expect(equals(create(SaleSchema, row), parseSale(serializeSale(row)))).toBe(true);
});

import assert from "node:assert/strict";
import { inspect } from "node:util";
import { Immer, isDraftable, produce } from "immer";
import { describe, expect, it } from "vitest";
import { loadSchema } from "xsdbind";
import { AnyElement, clone, Decimal, fromJson, parse, textOf, toJson } from "xsdbind/runtime";
import { complexType } from "xsdbind/runtime/v1";
import { bind, schema } from "./testing/bind.js";

const AB = `<xs:choice minOccurs="0" maxOccurs="unbounded">
  <xs:element name="a" type="xs:int"/><xs:element name="b" type="xs:string"/></xs:choice>`;
const SCHEMA = schema(`
  <xs:complexType name="Payment"><xs:sequence>
    <xs:element name="amount" type="xs:decimal"/><xs:element name="remark" type="xs:string" minOccurs="0"/>
  </xs:sequence><xs:attribute name="unit" type="xs:string" default="EUR"/></xs:complexType>
  <xs:complexType name="Voucher"><xs:complexContent><xs:extension base="Payment">
    <xs:attribute name="serial" type="xs:integer" default="9007199254740993"/>
  </xs:extension></xs:complexContent></xs:complexType>
  <xs:element name="sale"><xs:complexType><xs:sequence>
    <xs:element name="tag" type="xs:string" minOccurs="0" maxOccurs="unbounded"/>
    <xs:element name="payment" type="Payment" nillable="true" maxOccurs="unbounded"/>
    <xs:any namespace="##other" processContents="lax" minOccurs="0"/>
  </xs:sequence></xs:complexType></xs:element>

  <xs:complexType name="Entity"><xs:sequence>${AB}
    <xs:sequence minOccurs="0"><xs:element name="key" type="xs:string"/>${AB}</xs:sequence>
  </xs:sequence></xs:complexType>
  <xs:complexType name="Longer"><xs:complexContent><xs:extension base="Entity"><xs:sequence>
    <xs:element name="end" type="xs:string"/><xs:element name="a" type="xs:int"/>
  </xs:sequence></xs:extension></xs:complexContent></xs:complexType>
  <xs:complexType name="Pair"><xs:choice>
    <xs:sequence><xs:element name="x" type="xs:int"/><xs:element name="y" type="xs:int"/>
      <xs:element name="x" type="xs:int"/></xs:sequence>
    <xs:sequence><xs:element name="y" type="xs:int"/><xs:element name="x" type="xs:int"/></xs:sequence>
  </xs:choice></xs:complexType>

  <xs:complexType name="Para" mixed="true"><xs:choice minOccurs="0" maxOccurs="unbounded">
    <xs:element name="em" type="Para"/><xs:element name="paid" type="Payment"/>
    <xs:element name="ref" type="xs:IDREF"/><xs:any namespace="##other" processContents="skip"/>
  </xs:choice></xs:complexType>`);

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const SALE = `<sale ${XSI} xsi:noNamespaceSchemaLocation="s.xsd">
  <!--first--><tag>one</tag>
  <!--second--><tag>two</tag>
  <!--voucher--><payment xsi:type="Voucher" unit="EUR"><amount>9.50</amount></payment>
  <!--nil--><payment xsi:nil="true" unit="USD"/>
  <!--till--><t:till xmlns:t="urn:till">north</t:till>
</sale>`;

const edit = (draft) => {
  draft.tag.shift();
  draft.payment[0].amount = Decimal.from("1.00");
  draft.payment[1].unit = "CHF";
  draft.any.text = "south";
};

describe.each([
  ["generated", await bind(SCHEMA)],
  ["loaded", await loadSchema("main.xsd", { sources: { "main.xsd": SCHEMA } })],
])("%s classes", (_, m) => {
  const read = () => m.parseSale(SALE, { comments: "keep", whitespace: "keep" });

  it("are drafted by immer before any descriptor is used", () => {
    const before = new m.Payment({ amount: "1" });
    const after = produce(before, (draft) => void (draft.remark = "late"));
    expect([before.remark, after.remark, after.constructor]).toEqual([undefined, "late", m.Payment]);
  });

  it("keep the old state and their class through immer", () => {
    const sale = read();
    const next = produce(sale, edit);
    assert.deepStrictEqual(sale, read());
    expect(m.serializeSale(sale)).toBe(m.serializeSale(read()));
    const expected = read();
    edit(expected);
    assert.deepStrictEqual(next, expected);
    assert.deepStrictEqual(m.parseSale(m.serializeSale(next)).payment, expected.payment);
  });

  it("keep their round-trip data through immer's strict copies, frozen as they are", () => {
    const immer = new Immer({ useStrictShallowCopy: true });
    const sale = immer.produce(read(), (draft) => void draft.tag.push("three"));
    const next = immer.produce(sale, edit);
    expect([next, next.any, next.payment[1]].every(Object.isFrozen)).toBe(true);
    const expected = read();
    expected.tag.push("three");
    expect(m.serializeSale(sale)).toBe(m.serializeSale(expected));
    edit(expected);
    const xml = m.serializeSale(expected);
    expect(xml).toContain("<!--second--><tag>two</tag>");
    for (const each of [next, clone(next), fromJson(m.saleElement, toJson(m.saleElement, next))])
      expect(m.serializeSale(each)).toBe(xml);
  });

  it("have no enumerable property but their fields", () => {
    const payment = new m.Payment({ amount: "1" });
    const keys = [];
    for (const key in payment) keys.push(key);
    expect(keys).toEqual(["amount", "remark", "unit"]);
    expect(Reflect.ownKeys(payment)).toEqual(keys);
  });

  it("show their name and the fields that are present on a console", () => {
    const { payment, any } = read();
    const sale = new m.Sale({ payment: payment.slice(0, 1), any });
    const show = () => inspect(sale, { depth: null, breakLength: Infinity, compact: true });
    expect(show()).toBe(
      "Sale { payment: [ Voucher { amount: Decimal(9.50), unit: 'EUR', serial: 9007199254740993n } ], " +
        "any: AnyElement { name: 'till', namespace: 'urn:till', prefix: 't', children: [ 'north' ] } }",
    );
    delete sale.any;
    sale.payment = [sale];
    expect(show()).toBe("<ref *1> Sale { payment: [ [Circular *1] ] }");
  });

  it("give the values of numbered fields in document order", () => {
    const longer = parse(m.LongerSchema, "<e><b>x</b><key>k</key><a>1</a><b>y</b><end/><a>2</a></e>");
    const items = [
      { kind: "b", value: "x" },
      { kind: "a", value: 1 },
      { kind: "b", value: "y" },
    ];
    expect(m.Entity.$allContent(longer)).toEqual(items);
    expect(m.Longer.$allA(longer)).toEqual([...items, { kind: "a", value: 2 }]);
    expect(m.Pair.$allX(parse(m.PairSchema, "<e><x>1</x><y>2</y><x>3</x></e>"))).toEqual([1, 3]);
    expect(m.Pair.$allX(parse(m.PairSchema, "<e><y>2</y><x>3</x></e>"))).toEqual([3]);
  });

  it("give the text of mixed content at any depth", () => {
    const xml = `<p>a <em>b <em>&lt;c</em></em> <paid unit="USD"><amount>1.50</amount></paid><!--no-->
      <o:x xmlns:o="urn:o">d<o:y>e</o:y></o:x></p>`;
    expect(textOf(m.ParaSchema, parse(m.ParaSchema, xml, { comments: "keep" }))).toBe(
      "a b <c 1.50\n      de",
    );
    expect(textOf(m.ParaSchema, { content: [{ kind: "ref", value: "nowhere" }] })).toBe("nowhere");
  });
});

it("gives a class without the base the same behaviour once its descriptor is used", () => {
  class Old {
    gone = undefined;
  }
  const descriptor = complexType(() => ({ class: Old }));
  expect(isDraftable(new Old())).toBe(false);
  const old = parse(descriptor, "<old/>");
  expect([isDraftable(old), inspect(old)]).toEqual([true, "Old {}"]);
});

it("leaves snapshots with all their fields", () => {
  expect(new AnyElement({ name: "a" })).toMatchInlineSnapshot(`
    AnyElement {
      "attributes": [],
      "children": [],
      "name": "a",
      "namespace": "",
      "namespaces": undefined,
      "prefix": "",
    }
  `);
});

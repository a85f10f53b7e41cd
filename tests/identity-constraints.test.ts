import { describe, expect, it } from "vitest";
import { parse, serialize, validate } from "xsdbind/runtime";
import { bind, schema } from "./testing/bind.js";

const constraint = (kind, name, selector, fields, refer = "") =>
  `<xs:${kind} name="${name}" ${refer && `refer="${refer}"`}><xs:selector xpath="${selector}"/>
    ${fields.map((field) => `<xs:field xpath="${field}"/>`).join("")}</xs:${kind}>`;

/** A root and nested groups of items and references, each with the given constraints. */
async function catalogue(onRoot, onGroup = "", attributes = "") {
  const binding = await bind(
    schema(
      `<xs:element name="root" type="Group">${onRoot}</xs:element>
      <xs:complexType name="Group"><xs:sequence>
        <xs:element name="ref" type="Item" minOccurs="0" maxOccurs="unbounded"/>
        <xs:element name="item" type="Item" minOccurs="0" maxOccurs="unbounded"/>
        <xs:element name="group" type="Group" minOccurs="0" maxOccurs="unbounded">${onGroup}</xs:element>
      </xs:sequence></xs:complexType>
      <xs:complexType name="Item">
        <xs:sequence>
          <xs:element name="code" type="xs:token" default="none" nillable="true" minOccurs="0" maxOccurs="2"/>
          <xs:element name="item" type="Item" minOccurs="0"/>
        </xs:sequence>
        <xs:attribute name="id" type="xs:decimal"/>
        <xs:attribute name="label" type="xs:string"/>
        <xs:attribute name="version" type="xs:int" default="1"/>
      </xs:complexType>`,
      attributes,
    ),
  );
  const root = Object.values(binding).find((each) => each?.definition?.name === "root");
  const issues = (content) =>
    validate(root, `<root xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">${content}</root>`);
  return { root, issues, codes: (content) => issues(content).map(({ code }) => code) };
}

const key = constraint("key", "ids", "item", ["@id"]);
const keyref = constraint("keyref", "refs", "ref", ["@id"], "ids");

describe("unique and key", () => {
  it("compare by value, take defaults, and say where the value first stood", async () => {
    const { issues } = await catalogue(constraint("key", "ids", ".//item | item", ["@id", "@version"]));
    expect(issues('<item id="1"/><item id="1" version="2"/>')).toEqual([]);
    expect(issues('<item id="1">\n<item id="1.0" version="01"/></item>')).toEqual([
      {
        code: "duplicate-key",
        message:
          'found ("1", "1") a second time, but the key "ids" allows it once in <root>; it first stood at /root/item[1] (line 1)',
        path: "/root/item[1]/item",
        line: 2,
        column: 1,
      },
    ]);
  });

  it("hold for each scope apart", async () => {
    const { codes } = await catalogue("", key);
    expect(codes('<group><item id="1"/><group><item id="1"/></group></group>')).toEqual([]);
    expect(codes('<group><item id="1"/><item id="1"/></group>')).toEqual(["duplicate-key"]);
  });

  it("need each field of a key, and report a refused one only once", async () => {
    const { issues, codes } = await catalogue(key);
    expect(issues("<item/>")[0].message).toBe('found <item> without the field "@id" of the key "ids"');
    expect(codes('<item id="x"/>')).toHaveLength(1);
  });

  it("pass over absent and nil fields of a unique, and refuse one that matches twice", async () => {
    const { codes } = await catalogue(constraint("unique", "codes", "*", ["code"]));
    expect(codes('<item/><item/><item><code xsi:nil="true"/></item>'.repeat(2))).toEqual([]);
    expect(codes("<item><code/></item><item><code> none </code></item>")).toEqual(["duplicate-key"]);
    expect(codes("<item><code>a</code><code>b</code></item>")).toEqual(["invalid-key-field"]);
  });

  it.each([
    ["code", "<item><code>a</code></item>", "cannot be a nillable element"],
    [".", "<item/>", "needs an element with simple content"],
  ])("refuse the key field %s", async (field, content, reason) => {
    const { issues } = await catalogue(constraint("key", "k", "item", [field]));
    expect(issues(content).map(({ message }) => message)).toEqual([expect.stringContaining(reason)]);
  });

  it("select unqualified elements of a schema with a namespace", async () => {
    const { root } = await catalogue(key, "", 'targetNamespace="urn:a" xmlns="urn:a"');
    const text = '<a:root xmlns:a="urn:a"><item id="1"/><item id="1"/></a:root>';
    expect(validate(root, text)).toMatchObject([{ code: "duplicate-key" }]);
    expect(validate(root, text, { validate: false })).toEqual([]);
  });
});

describe("keyref", () => {
  it("finds a later key, and names a value that has none", async () => {
    const { issues } = await catalogue(key + keyref);
    expect(issues('<ref id="1.0"/><ref id="2"/><ref/><item id="1"/>')).toMatchObject([
      {
        path: "/root/ref[2]",
        message: 'found "2" for the keyref "refs", but no element in <root> has that value for the key "ids"',
      },
    ]);
  });

  it("does not take a string for a number", async () => {
    const { codes } = await catalogue(key + constraint("keyref", "refs", "ref", ["@label"], "ids"));
    expect(codes('<ref label="1"/><item id="1"/>')).toEqual(["unresolved-keyref"]);
  });

  it("sees the keys of descendants unless they are in conflict", async () => {
    const { issues } = await catalogue(keyref, key);
    const one = '<group><item id="1"/></group>';
    expect(issues(`<ref id="1"/><group>${one}</group>`)).toEqual([]);
    expect(issues(`<ref id="1"/>${one.repeat(3)}`)[0].message).toContain("more than one element");
    expect(issues(`<ref id="1"/><group><item id="1"/>${one}${one}</group>`)).toEqual([]);
    expect(issues(`<ref id="1"/><group>${one}${one}</group>${one}`)).toEqual([]);
  });

  it("is checked on writing", async () => {
    const { root } = await catalogue(key + keyref);
    const value = parse(root, '<root><ref id="1"/><item id="1"/></root>');
    value.item.pop();
    expect(() => serialize(root, value)).toThrow('/root/ref[1]: found "1" for the keyref "refs"');
  });
});

import { describe, expect, it } from "vitest";
import { bind, schema } from "./testing/bind.js";
import { create, Decimal, QName, XsDate } from "xsdbind/runtime";
import {
  attribute,
  compact,
  element,
  faultsOf,
  MANY,
  OPTIONAL,
  restricted,
  rootOf,
  sequence,
  XS,
  XSI,
} from "./testing/documents.js";

const builtins = [
  "int",
  "long",
  "decimal",
  "double",
  "boolean",
  "hexBinary",
  "base64Binary",
  "QName",
  "date",
  "dateTime",
  "duration",
  "string",
];
const m = await bind(
  schema(`
  ${restricted("Colour", "xs:token", '<xs:enumeration value="red"/><xs:enumeration value="dark-blue"/>')}
  ${restricted("Small", "xs:integer", '<xs:minInclusive value="0"/><xs:maxInclusive value="99"/>')}
  ${restricted("Code", "xs:int", '<xs:pattern value="0\\d7|\\d"/>')}
  ${restricted("Bit", "xs:boolean", '<xs:pattern value="[01]"/>')}
  <xs:simpleType name="Ints"><xs:list itemType="xs:int"/></xs:simpleType>
  <xs:simpleType name="Either"><xs:union memberTypes="xs:int Colour"/></xs:simpleType>
  ${rootOf(
    "v",
    sequence(
      ...builtins.map((name) => element(name.toLowerCase(), `xs:${name}`, OPTIONAL)),
      ...["Colour", "Small", "Ints", "Either", "Bit"].map((name) =>
        element(name.toLowerCase(), name, OPTIONAL),
      ),
      element("code", "Code", MANY),
      element("amount", "xs:decimal", MANY),
    ),
  )}
  ${rootOf("preset", attribute("size", "xs:int", 'default="5"') + attribute("rate", "xs:decimal", 'default="1.50"') + attribute("sizes", "Ints", 'default="1 2"'))}
  ${rootOf("pinned", sequence(element("kind", "xs:string", 'fixed="k"')) + attribute("version", "xs:int", 'fixed="2" use="required"'))}
  ${rootOf("filled", sequence(element("word", "xs:token", `default="w" ${OPTIONAL}`), element("ints", "Ints", `default="1" ${OPTIONAL}`), element("text", "xs:string", `default="t" ${OPTIONAL}`)))}
`),
);
const read = (name, text) => m.parseV(`<v><${name}>${text}</${name}></v>`)[name];

describe("simple values", () => {
  it.each([
    ["int", "-5", -5],
    ["long", "9007199254740993", 9007199254740993n],
    ["small", "7", 7],
    ["decimal", "1.50", Decimal.from("1.50")],
    ["double", "-INF", -Infinity],
    ["boolean", "true", true],
    ["hexbinary", "0AFF", Uint8Array.of(10, 255)],
    ["base64binary", "AQI=", Uint8Array.of(1, 2)],
    ["date", "2024-02-29+01:00", XsDate.from("2024-02-29+01:00")],
    ["colour", "dark-blue", "dark-blue"],
    ["ints", "1 2", [1, 2]],
    ["either", "3", 3],
    ["either", "red", "red"],
    ["string", " a&#13;\n&lt;😀 ", " a\r\n<😀 "],
  ])("maps %s %j both ways", (name, text, value) => {
    expect(read(name, text)).toStrictEqual(value);
    expect(m.serializeV({ [name]: value }, compact).replace("&#xD;", "&#13;")).toBe(
      `<v><${name}>${text}</${name}></v>`,
    );
  });

  it("takes the input forms in constructors, `create` and literals alike", () => {
    const literal = { long: 5, decimal: 1.5, datetime: "2024-01-02T03:04:05", duration: "P1D" };
    for (const value of [new m.V(literal), create(m.vElement, literal)]) {
      expect([value.long, value.decimal.toNumber(), value.datetime.hour]).toEqual([5n, 1.5, 3]);
      expect(m.serializeV(value)).toBe(m.serializeV(literal));
    }
  });

  it("shows value classes in JSON as their text", () => {
    const literal = { decimal: "1.50", datetime: "2024-01-02T03:04:05", duration: "P1D" };
    expect(JSON.parse(JSON.stringify(new m.V(literal)))).toMatchObject(literal);
  });

  it("resolves a QName, and declares a prefix for it elsewhere", () => {
    const { qname } = m.parseV('<v xmlns:p="urn:p"><qname>p:x</qname></v>');
    expect(qname).toBeInstanceOf(QName);
    expect(qname).toMatchObject({ namespace: "urn:p", local: "x" });
    expect(m.serializeV({ qname }, compact)).toBe('<v xmlns:p="urn:p"><qname>p:x</qname></v>');
  });

  it("lists the enumerators in an object", () => {
    expect(Object.values(m.Colour)).toEqual(["red", "dark-blue"]);
  });
});

describe("a spelling that a pattern needs", () => {
  it("is kept while the value is unchanged", () => {
    const xml = "<v><bit>1</bit><code>007</code></v>";
    const v = m.parseV(xml);
    expect([v.bit, v.code]).toEqual([true, [7]]);
    expect(m.serializeV(v, compact)).toBe(xml);
    Object.assign(v, { bit: false, code: [3] });
    expect(m.serializeV(v, compact)).toBe("<v><bit>0</bit><code>3</code></v>");
    v.code = [1234];
    expect(faultsOf(() => m.serializeV(v))).toEqual([expect.stringMatching(/ \/v\/code\[1\]$/)]);
  });

  it("follows its value when the array changes", () => {
    const v = m.parseV("<v><code>1</code><code>007</code><code>7</code></v>");
    v.code.shift();
    expect(m.serializeV(v, compact)).toBe("<v><code>007</code><code>7</code></v>");
  });
});

describe("xsi:type on a simple value", () => {
  const wrap = (content) => `<v ${XSI} ${XS}>${content}</v>`;
  const typed = (text) => `<amount xsi:type="xs:int">${text}</amount>`;

  it("leaves the field's representation alone, and is kept while the value fits", () => {
    const v = m.parseV(wrap(typed(1)));
    expect(v.amount).toStrictEqual([Decimal.from("1")]);
    v.amount[0] = "2";
    expect(m.serializeV(v, compact)).toBe(wrap(typed(2)));
    v.amount[0] = "2.5";
    expect(m.serializeV(v, compact)).toBe(wrap("<amount>2.5</amount>"));
  });

  it("stays with its value when the array changes", () => {
    const v = m.parseV(wrap(`${typed(1)}<amount>2</amount>`));
    v.amount.reverse();
    expect(m.serializeV(v, compact)).toBe(wrap(`<amount>2</amount>${typed(1)}`));
    v.amount.unshift("3");
    expect(m.serializeV(v, compact)).toBe(wrap(`<amount>3</amount><amount>2</amount>${typed(1)}`));
    v.amount = [v.amount[1]];
    expect(m.serializeV(v, compact)).toBe(wrap("<amount>2</amount>"));
  });
});

describe("defaults and fixed values", () => {
  it("read as their value, and are not written unless changed", () => {
    const preset = m.parsePreset("<preset/>");
    expect(preset).toEqual({ size: 5, rate: Decimal.from("1.50"), sizes: [1, 2] });
    expect(m.serializePreset(preset, compact)).toBe("<preset/>");
    preset.size = 6;
    preset.sizes.push(3);
    expect(m.serializePreset(preset, compact)).toBe('<preset size="6" sizes="1 2 3"/>');
    expect(m.parsePreset("<preset/>").sizes).toEqual([1, 2]);
  });

  it("are written if they were given", () => {
    const xml = '<preset size="5" rate="1.50"/>';
    const literal = { size: 5, rate: "1.50" };
    for (const value of [
      m.parsePreset(xml),
      new m.Preset(literal),
      create(m.presetElement, literal),
      literal,
    ]) {
      expect(m.serializePreset(value, compact)).toBe(xml);
      expect(m.serializePreset(value, { ...compact, omitDefaults: true })).toBe("<preset/>");
    }
  });

  it("need not be passed if fixed, and cannot differ", () => {
    for (const value of [{}, new m.Pinned({}), create(m.pinnedElement, {})])
      expect(m.serializePinned(value, compact)).toBe('<pinned version="2"><kind>k</kind></pinned>');
    expect(faultsOf(() => m.serializePinned({ version: 3, kind: "x" }))).toEqual([
      "fixed-value /pinned/@version",
      "fixed-value /pinned/kind",
    ]);
  });

  it("fill an empty element, but not an absent one", () => {
    expect(m.parseFilled("<filled><word/><ints/></filled>")).toEqual({
      word: "w",
      ints: [1],
      text: undefined,
    });
  });

  it("do not replace an empty value on its way through a document", () => {
    const xml = "<filled><word> </word><ints> </ints></filled>";
    expect(m.parseFilled(xml)).toEqual({ word: "", ints: [] });
    expect(m.serializeFilled({ word: "", ints: [] }, compact)).toBe(xml);
    expect(faultsOf(() => m.serializeFilled({ text: "" }))).toEqual(["invalid-value /filled/text"]);
  });
});

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { clone, equals, fromJson, navigate, toJson, validate } from "xsdbind/runtime";
import { bind, generateFolder, schema } from "./testing/bind.js";
import {
  attribute,
  compact,
  derived,
  element,
  faultsOf,
  MANY,
  OPTIONAL,
  rootOf,
  sequence,
  XSI,
} from "./testing/documents.js";

const CODECS = `
export class Money {
  #cents; currency = "EUR";
  constructor({ cents = 0 }) { this.#cents = cents; }
  toString() { return (this.#cents / 100).toFixed(2); }
}
export const Cash = { parse: (text) => new Money({ cents: Math.round(text * 100) }), format: String };
export const Flag = { parse: (text) => text === "1", format: (value) => (value ? "1" : "0") };
export const Hidden = { parse: (text) => ({ unit: "m", get: () => text }), format: (value) => value.get() };
export const Pair = { parse: (text) => ({ x: Number(text) }), format: ({ x }) => String(x) };`;

describe("values of custom simple types", () => {
  let bound, Money;
  beforeAll(async () => {
    const list = '<xs:simpleType name="Prices"><xs:list itemType="xs:decimal"/></xs:simpleType>';
    const content = sequence(
      element("ok", "xs:boolean", `nillable="true" ${MANY}`),
      element("price", "xs:decimal", MANY),
      element("prices", "Prices", OPTIONAL),
      `<xs:choice ${MANY}>${element("tip", "xs:decimal")}${element("size", "xs:double")}</xs:choice>`,
    );
    const folder = await generateFolder(
      schema(list + rootOf("r", content + attribute("fee", "xs:decimal") + attribute("at", "xs:float"))),
      {
        target: "js",
        customType: ["decimal=Cash", "boolean=Flag", "double=Hidden", "float=Pair"],
        customModule: ["./codecs.js"],
      },
    );
    writeFileSync(join(folder, "codecs.js"), CODECS);
    bound = await import(join(folder, "index.js"));
    ({ Money } = await import(join(folder, "codecs.js")));
  });

  it("are never asked to write a nil or a missing value", () => {
    const xml = `<r ${XSI}><ok xsi:nil="true"/><ok>0</ok></r>`;
    expect(bound.serializeR(bound.parseR(xml), compact)).toBe(xml);
    expect(faultsOf(() => bound.serializeR({ ok: [undefined] }))).toEqual(["wrong-type /r/ok[1]"]);
  });

  it.each([
    "<r fee='#'/>",
    "<r><price>#</price></r>",
    "<r><prices>1 #</prices></r>",
    "<r><tip>#</tip></r>",
    "<r><size>#</size></r>",
  ])("keep their private state through clone and equals in %s", (template) => {
    const [cheap, same, dear] = ["1.50", "1.50", "9.00"].map((text) =>
      bound.parseR(template.replace("#", text)),
    );
    expect([equals(cheap, same), equals(cheap, dear), equals([cheap], [dear])]).toEqual([true, false, false]);
    expect(bound.serializeR(clone(cheap))).toBe(bound.serializeR(cheap));
  });

  it("are recognized alone and in a literal", () => {
    const price = new Money({ cents: 5 });
    expect(clone({ price }).price).toBe(price);
    expect(equals(price, new Money({ cents: 6 }))).toBe(false);
  });

  it("are copied if they are plain data", () => {
    const original = bound.parseR('<r at="1"/>');
    clone(original).at.x = 2;
    expect(original.at).toEqual({ x: 1 });
  });
});

describe("paths", () => {
  it("are the same in reading, writing and navigating", async () => {
    const bound = await bind(
      schema(
        `<xs:complexType name="P">${attribute("n", "xs:unsignedByte")}</xs:complexType>` +
          rootOf(
            "r",
            sequence(
              element("p", "P"),
              element("sep", "xs:string"),
              element("p", "P"),
              `<xs:any processContents="lax" ${MANY}/>`,
            ),
          ) +
          rootOf("box", sequence(element("item", "P", MANY))),
      ),
    );
    const xml = (n) => `<r><p n="1"/><sep/><p n="${n}"/><box><item n="${n}"/></box></r>`;
    const paths = ["/r/p[2]/@n", "/r/box/item[1]/@n"];
    expect(validate(bound.rElement, xml(999)).map(({ path }) => path)).toEqual(paths);
    const root = bound.parseR(xml(2));
    const objects = [Object.values(root)[2], root.any[0].children[0]];
    expect(objects.map((each) => `${navigate(bound.rElement, root).pathOf(each)}/@n`)).toEqual(paths);
    for (objects[0].n of [999, {}]) expect(validate(bound.rElement, root)[0].path).toBe(paths[0]);
  });
});

describe("limits", () => {
  it.each([
    [{ depth: 2 }, { depth: 3 }],
    [{ attributes: 1 }, { attributes: 2 }],
    [{ nameLength: 5 }, { nameLength: 6 }],
    [{ numberLength: 3 }, { numberLength: 4 }],
  ])("refuse the same in reading and writing: %o", async (tight, enough) => {
    const inner = `<xs:element name="a"><xs:complexType>${sequence(element("number", "xs:int"))}${attribute("x", "xs:int")}${attribute("y", "xs:int")}</xs:complexType></xs:element>`;
    const { parseR, serializeR, rElement } = await bind(schema(rootOf("r", sequence(inner))));
    const xml = '<r><a x="1" y="2"><number>1234</number></a></r>';
    const value = parseR(xml, { limits: enough });
    expect(serializeR(value, { ...compact, limits: enough })).toBe(xml);
    const faults = faultsOf(() => parseR(xml, { limits: tight }));
    for (const checks of [true, false])
      expect(faultsOf(() => serializeR(value, { limits: tight, validate: checks }))).toEqual(faults);
    expect(() => fromJson(rElement, toJson(rElement, value), { limits: tight })).toThrow(/limit/);
  });
});

describe("validate", () => {
  it("tells the value of a simple root from a document", async () => {
    const { blobElement, wordElement } = await bind(
      schema(element("blob", "xs:hexBinary") + element("word", "xs:NCName")),
    );
    const codes = (descriptor, input) => validate(descriptor, input).map(({ code }) => code);
    for (const value of [[], [1, 2], [0x3c, 0xff, 0]])
      expect(codes(blobElement, Uint8Array.from(value))).toEqual([]);
    for (const encoding of ["utf8", "utf16le"])
      expect(codes(blobElement, Buffer.from("\ufeff<blob>x</blob>", encoding))).toEqual(["invalid-value"]);
    expect([codes(wordElement, "a"), codes(wordElement, "a b"), codes(wordElement, "<word/>")]).toEqual([
      [],
      ["invalid-value"],
      ["invalid-value"],
    ]);
    expect(blobElement["~standard"].validate(Uint8Array.of(1)).value).toEqual(Uint8Array.of(1));
  });
});

describe("a model written under another version's schema", () => {
  const version = (namespace) =>
    bind(
      schema(
        '<xs:complexType name="Pet"/>' +
          derived("Cat", "extension", "Pet", "") +
          rootOf("Doc", sequence(element("pet", "Pet"))),
        namespace && `targetNamespace="${namespace}" xmlns="${namespace}" elementFormDefault="qualified"`,
      ),
    );
  const documentIn = (namespace, p, hints) =>
    `<${p}Doc xmlns${p && ":p"}="${namespace}" ${XSI}${hints}><${p}pet xmlns${p && ":p"}="${namespace}" xsi:type="${p}Cat"/></${p}Doc>`;

  it.each(["", "p:"])("takes the new namespace, with the prefix %j", async (prefix) => {
    const [one, two] = await Promise.all([version("urn:pay:1"), version("urn:pay:2.1")]);
    const old = one.parseDoc(
      documentIn("urn:pay:1", prefix, ' xsi:schemaLocation="urn:pay:1 a.xsd urn:x x.xsd"'),
    );
    for (const value of [old, fromJson(two.docElement, toJson(one.docElement, old))])
      expect(two.serializeDoc(value, compact)).toBe(
        documentIn("urn:pay:2.1", prefix, ' xsi:schemaLocation="urn:x x.xsd"'),
      );
    expect(one.serializeDoc(old)).toContain("a.xsd");
  });

  it("drops the hint when it gains or loses a namespace", async () => {
    const [none, some] = await Promise.all([version(""), version("urn:pay")]);
    const bare = none.parseDoc(`<Doc ${XSI} xsi:noNamespaceSchemaLocation="a.xsd"><pet/></Doc>`);
    expect(some.serializeDoc(bare, compact)).toBe(`<Doc xmlns="urn:pay" ${XSI}><pet/></Doc>`);
    const named = some.parseDoc(
      `<Doc xmlns="urn:pay" ${XSI} xsi:schemaLocation="urn:pay a.xsd"><pet/></Doc>`,
    );
    expect(none.serializeDoc(named, compact)).toBe(`<Doc ${XSI}><pet/></Doc>`);
  });
});

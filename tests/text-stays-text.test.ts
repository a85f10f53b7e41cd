import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { AnyElement, create, fromJson, parse, serialize, toJson, validate, XsdError } from "xsdbind/runtime";
import { bind, generateFolder, schema } from "./testing/bind.js";

describe("text in a schema", () => {
  const text = ["*/", "`", "${", '"', "'", "\n", "\r", "\u2028", "\u2029", '\\"', "/"]
    .map((end) => `${end};INJECTED();`)
    .join("");
  const escaped = text.replace(/["\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
  const note = `<xs:annotation><xs:documentation>${escaped}</xs:documentation></xs:annotation>`;
  const file = "a*\u2028INJECTED();`${'\"\nINJECTED();.xsd";
  const hostile = schema(
    `${note}<xs:element name="r">${note}<xs:complexType>${note}<xs:sequence>
      <xs:element name="d" type="xs:string" default="${escaped}">${note}</xs:element>
      <xs:element name="e"><xs:simpleType><xs:restriction base="xs:string">
        <xs:enumeration value="${escaped}">${note}</xs:enumeration><xs:enumeration value="__proto__"/>
      </xs:restriction></xs:simpleType></xs:element></xs:sequence>
      <xs:attribute name="f" type="xs:string" fixed="${escaped}"/>
      <xs:attribute name="p"><xs:simpleType><xs:restriction base="xs:string">
        <xs:pattern value="a*/;INJECTED();\`[$][{]&#10;\u2028/INJECTED()"/>
      </xs:restriction></xs:simpleType></xs:attribute>
    </xs:complexType></xs:element>`,
    `targetNamespace="urn:${escaped}"`,
  );

  test.each([
    ["tree", "ts"],
    ["tree", "js"],
    ["parser", "ts"],
    ["parser", "js"],
  ] as const)("is never code in the output of %s for %s", async (command, target) => {
    const folder = await generateFolder({ [file]: hostile }, { command, target });
    const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((path) =>
      /\.[jt]s$/.test(path),
    );
    expect(paths.length).toBeGreaterThan(1);
    for (const path of paths) {
      const source = ts.createSourceFile(
        path,
        readFileSync(join(folder, path), "utf8"),
        ts.ScriptTarget.Latest,
      );
      const names: string[] = [];
      const visit = (node: ts.Node): void => {
        if (ts.isIdentifier(node)) names.push(node.text);
        node.forEachChild(visit);
      };
      visit(source);
      expect(names).not.toContain("INJECTED");
      expect(source).toHaveProperty("parseDiagnostics", []);
    }
  });

  test("keeps its value", async () => {
    const { parseR, serializeR } = await bind(hostile);
    expect(parseR(serializeR({ d: text, e: text }))).toMatchObject({ d: text, e: text, f: text });
  });
});

const { rElement } = await bind(
  schema(`<xs:element name="r"><xs:complexType><xs:sequence>
    <xs:element name="s" type="xs:string" minOccurs="0"/><xs:element name="n" type="xs:int" minOccurs="0"/>
    <xs:element name="__proto__" type="xs:string" minOccurs="0"/><xs:element ref="r" minOccurs="0"/>
    <xs:any namespace="##other" processContents="skip" minOccurs="0"/></xs:sequence>
    <xs:attribute name="a" type="xs:string"/><xs:anyAttribute processContents="skip"/>
  </xs:complexType></xs:element>`),
);
const any = (init: object) => ({ any: new AnyElement({ name: "x", namespace: "urn:x", ...init }) });
const read = (xml: string) => parse<Record<string, unknown>>(rElement, xml);

describe("a string in a model", () => {
  test("is never markup", () => {
    const text = `"'/><b>]]><!--&amp;<?x\r\n\t`;
    const value = {
      s: text,
      a: text,
      ...any({ namespace: text, children: [text], attributes: [{ name: "v", value: text }] }),
    };
    expect(read(serialize(rElement, value))).toMatchObject({
      s: text,
      a: text,
      any: { namespace: text, text },
    });
  });

  test.each([
    { s: "\0" },
    { a: "\uD800" },
    { s: "\uFFFF" },
    { anyAttributes: [{ name: 'b="" c', value: "" }] },
    { anyAttributes: [{ name: "xmlns", value: "urn:other" }] },
    { anyAttributes: [{ name: "p", namespace: "http://www.w3.org/2000/xmlns/", value: "urn:other" }] },
    any({ name: "x><y" }),
    any({ namespace: "urn:\0" }),
    any({ prefix: "p><y" }),
    any({ children: [{ comment: "--><y/><!--" }] }),
    any({ children: [{ target: "t", data: "?><y/><?t " }] }),
    any({ children: [{ target: "t?><y/><?t", data: "" }] }),
  ])("is an error where XML cannot hold it: %j", (value) => {
    expect(() => serialize(rElement, value)).toThrow(XsdError);
    expect(() => serialize(rElement, value, { validate: false })).toThrow(XsdError);
  });
});

test("no name in XML or JSON reaches a prototype", () => {
  const value = read(
    `<r xmlns:__proto__="urn:p" __proto__="1" constructor="2"><__proto__>3</__proto__><__proto__:constructor __proto__="4"/></r>`,
  );
  const copy = fromJson(rElement, JSON.parse(JSON.stringify(toJson(rElement, value))));
  expect(serialize(rElement, copy)).toBe(serialize(rElement, value));
  expect(Object.getPrototypeOf(copy)).toBe(Object.getPrototypeOf(read("<r/>")));
  for (const json of [
    '{"__proto__":{"s":"x"}}',
    '{"constructor":{"prototype":{"s":"x"}}}',
    '{"$type":"__proto__"}',
  ]) {
    expect(() => fromJson(rElement, JSON.parse(json))).toThrow(XsdError);
    expect(() => create(rElement, JSON.parse(json))).toThrow(XsdError);
  }
  expect({}).not.toHaveProperty("s");
});

describe("a cycle", () => {
  const cyclic: Record<string, unknown> = {};
  cyclic["r"] = cyclic;
  const wildcard = any({});
  wildcard.any.children.push(wildcard.any);

  test.each([cyclic, wildcard])("is an error: %#", (value) => {
    expect(() => serialize(rElement, value)).toThrow(XsdError);
    expect(() => toJson(rElement, value)).toThrow(XsdError);
    expect(validate(rElement, value)).toHaveLength(1);
  });

  test("is an error in a literal, which may still use an object twice", async () => {
    expect(() => create(rElement, cyclic)).toThrow("inside itself");
    const { tElement } = await bind(
      schema(
        `<xs:element name="t"><xs:complexType><xs:sequence><xs:element ref="t" minOccurs="0" maxOccurs="9"/></xs:sequence></xs:complexType></xs:element>`,
      ),
    );
    const [one, other]: { t: object[] }[] = [{ t: [] }, { t: [] }];
    one?.t.push(other ?? {});
    expect(create(tElement, { t: [one, other] })).toEqual({ t: [{ t: [{ t: [] }] }, { t: [] }] });
    other?.t.push(one ?? {});
    expect(() => create(tElement, { t: [one, other] })).toThrow("inside itself");
  });
});

test("a comment inside a value does not cut it short", () => {
  const value = read(
    `<r><s>me@a.example<!---->.b<?p?>.<![CDATA[example]]></s><n>1<!-- -->2</n><x xmlns="urn:x">a<!---->b</x></r>`,
  );
  expect(value).toMatchObject({ s: "me@a.example.b.example", n: 12, any: { text: "ab" } });
});

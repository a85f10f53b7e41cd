import { beforeAll, expect, it } from "vitest";
import { AnyElement, pack, serializeToBytes, writeRecords } from "xsdbind/runtime";
import { bind, schema } from "./testing/bind.js";
import { compact, element, faultsOf, MANY, rootOf, sequence } from "./testing/documents.js";

let m;
beforeAll(async () => {
  const inNamespace = (name) =>
    `targetNamespace="urn:${name}" xmlns:b="urn:b" elementFormDefault="qualified"`;
  const content = sequence(
    element("s", "xs:string", MANY),
    `<xs:element ref="b:seal" ${MANY}/>`,
    element("bare", "xs:int", `form="unqualified" ${MANY}`),
    element("t", "xs:string"),
    `<xs:any processContents="skip" ${MANY}/>`,
  );
  m = await bind({
    "a.xsd": schema(
      '<xs:import namespace="urn:b" schemaLocation="b.xsd"/>' + rootOf("r", content),
      inNamespace("a"),
    ),
    "b.xsd": schema(rootOf("seal", sequence(element("v", "xs:string"))), inNamespace("b")),
  });
});
const BARE = { ...compact, prefixes: false };
const inside = (value, options) =>
  m.serializeR({ t: "", ...value }, { ...BARE, ...options }).replace(/^<r xmlns="urn:a">|<\/r>$/g, "");

it("writes CDATA by name or by a function, and every character comes back", () => {
  expect(inside({ s: ["<b>", ""], t: "<" }, { cdata: ["s"] })).toBe("<s><![CDATA[<b>]]></s><s/><t>&lt;</t>");
  expect(inside({ s: ["a", "&"] }, { cdata: (_, text) => text.includes("&") })).toBe(
    "<s>a</s><s><![CDATA[&]]></s><t/>",
  );
  const t = "]]>]]]>\r\né😀\u2028";
  for (const encoding of ["UTF-8", "US-ASCII"])
    expect(m.parseR(serializeToBytes(m.rElement, { t }, { cdata: ["t"], encoding, lineEnd: "\r\n" })).t).toBe(
      t,
    );
  expect(faultsOf(() => inside({ t: "\0" }, { cdata: ["t"] }))).toEqual(["invalid-character /r/t"]);
});

it("writes end tags, an own indentation and CR LF", async () => {
  const options = {
    declaration: false,
    prefixes: { "": "urn:a" },
    selfClosing: false,
    pretty: "\t",
    lineEnd: "\r\n",
  } as const;
  const xml = '<r xmlns="urn:a">\r\n\t<s></s>\r\n\t<t></t>\r\n</r>\r\n';
  expect(m.serializeR({ s: [""], t: "" }, options)).toBe(xml);
  let streamed = "";
  for await (const chunk of writeRecords(m.rElement, "s", { t: "" }, [""], options)) streamed += chunk;
  expect(streamed).toBe(xml);
  expect(m.serializeR(m.parseR(xml, { whitespace: "keep" }), { ...options, lineEnd: "\n" })).toBe(
    xml.replaceAll("\r", ""),
  );
});

it("gives a new document a prolog", () => {
  const instructions = [{ target: "xml-stylesheet", data: 'href="a.xsl"' }];
  const xml = m.serializeR(
    { t: "" },
    { byteOrderMark: true, standalone: true, doctype: '<!DOCTYPE r SYSTEM "r.dtd">', instructions },
  );
  expect(xml.split("\n").slice(0, 3)).toEqual([
    '\ufeff<?xml version="1.0" encoding="UTF-8" standalone="yes"?>',
    '<?xml-stylesheet href="a.xsl"?>',
    '<!DOCTYPE r SYSTEM "r.dtd">',
  ]);
  expect(m.serializeR(m.parseR(xml))).toContain('standalone="yes"');
  expect(m.serializeR(m.parseR(xml, { spelling: "keep" }), { standalone: false })).toBe(
    xml.replace("yes", "no"),
  );
});

it("refuses a style that would be markup, or that the encoding lacks", () => {
  for (const options of [
    { doctype: "<!DOCTYPE r><evil/>" },
    { pretty: "x" },
    { lineEnd: "\r" },
    { cdata: "t" },
  ])
    expect(() => m.serializeR({ t: "" }, options)).toThrow(TypeError);
  expect(
    faultsOf(() => serializeToBytes(m.rElement, { t: "" }, { encoding: "latin1", byteOrderMark: true })),
  ).toEqual(["encoding"]);
});

it("switches the default namespace in place of prefixes", () => {
  const seal = '<seal xmlns="urn:b"><v>v</v></seal>';
  const any = [
    pack(m.sealElement, { v: "v" }),
    new AnyElement({ name: "x", namespace: "urn:x", prefix: "x" }),
  ];
  expect(inside({ seal: [{ v: "v" }], bare: [1], any })).toBe(
    `${seal}<bare xmlns="">1</bare><t/>${seal}<x xmlns="urn:x"/>`,
  );
  const prefixed = m.parseR('<a:r xmlns:a="urn:a" xmlns:b="urn:b"><b:seal><b:v>v</b:v></b:seal><a:t/></a:r>');
  expect(m.serializeR(prefixed, BARE)).toBe(`<r xmlns="urn:a">${seal}<t/></r>`);
});

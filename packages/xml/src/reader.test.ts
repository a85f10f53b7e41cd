import { describe, expect, test } from "vitest";
import { createXmlReader, type EventSource, readXml } from "./index.js";
import { record, refusal, SILENT, TOKENIZERS } from "./testing/recorder.js";

describe.each(TOKENIZERS)("%s", (tokenizer) => {
  test("resolves namespaces, references and line ends", () => {
    const xml = '<a xmlns="urn:d" xmlns:p="urn:p" p:x="1\r\n&#10;"><p:b xmlns="">&lt;\r\n<c/></p:b><c/></a>';
    expect(record(xml, { tokenizer })).toEqual([
      "<{urn:d}a xmlns:=urn:d xmlns:p=urn:p {urn:p}p:x=1 \n>",
      "<{urn:p}p:b xmlns:=>",
      "<\n",
      "<c>",
      "</>",
      "</>",
      "<{urn:d}c>",
      "</>",
      "</>",
    ]);
  });

  test("gives positions after earlier chunks were dropped", () => {
    expect(
      record('<a>\r\n <b\n  x="1"/>\r</a>', {
        tokenizer,
        positions: true,
        ignoresWhitespace: true,
        chunks: [1],
      }),
    ).toEqual(["<a>@1:1", "<b x=1@3:3>@2:2", "</@2:2>@2:2", "</@1:1>@4:1"]);
  });

  test("reads the line ends and controls of XML 1.1", () => {
    expect(record('<?xml version="1.1"?><a>&#1;\u0085\u2028</a>', { tokenizer })).toEqual([
      "<a>",
      "\x01\n\n",
      "</>",
    ]);
  });

  test.each([
    ["", "1:1 the input is empty"],
    ['\n<?xml version="1.0"?><a/>', "2:1 the XML declaration must be the very first"],
    ["<?xml encoding='x'?><a/>", "1:1 the XML declaration is malformed"],
    ["Warning: x\n<a/>", '1:1 found the text "Warning: x" where'],
    ["<a/>x", '1:5 found the text "x" after'],
    ["<a>R & D</a>", '1:6 found "&" that starts no reference; write "&amp;"'],
    ['<a b="?x&y=1">;</a>', '1:9 found "&"'],
    ["<a>&nbsp;</a>", '1:4 the entity "&nbsp;" is not declared'],
    ["<a>&constructor;</a>", '1:4 the entity "&constructor;" is not declared'],
    ["<a>&#1;</a>", '1:4 "&#1;" refers to a character'],
    ["<a>1 < 2</a>", '1:6 found "<" that starts no tag'],
    ["<a>]]></a>", '1:4 found "]]>"'],
    ["<a>\ud800x</a>", "1:4 the character U+D800"],
    ["<a><b></a>", "1:7 found </a> where </b> was expected"],
    ["<a/></a>", "1:5 the end tag </a> has no start tag"],
    ["<a/><b/>", "1:5 found a second root"],
    ["<a><b>x", "1:8 the input ends but <b> is not closed"],
    ['<a><b c="', "1:4 the input ends inside"],
    ["<a b=1/>", "1:6 an attribute value must be in quotes"],
    ["<p:a/>", '1:1 the prefix "p" is not declared'],
    ['<a xmlns:p="u" xmlns:q="u" p:x="" q:x=""/>', '1:35 the attribute "q:x" is given twice'],
    ['<a xmlns:xml="u"/>', '1:4 xmlns:xml="u" is not allowed'],
  ])("names the place and the cause in %j", (xml, expected) => {
    expect(refusal(() => record(xml, { tokenizer }))).toContain(`not-well-formed ${expected}`);
  });

  test.each(["<!doctype html><p>", "<html><br></html>", "<!DOCTYPE html><p a=b>"])(
    "recognizes the HTML page %s",
    (page) => {
      expect(refusal(() => record(page, { tokenizer }))).toContain("looks like an HTML page");
    },
  );

  test.each([
    ["depth", "<a><a><a/></a></a>", 3],
    ["attributes", '<a b="" xmlns="u"/>', 2],
    ["nameLength", "<abcd/>", 4],
    ["bufferedText", "<a>12345</a>", 5],
    ["entityExpansion", '<!DOCTYPE a [<!ENTITY e "123">]><a>&e;&e;</a>', 6],
  ])("holds limits.%s exactly", (name, xml, needed) => {
    const read = (limit: number) =>
      refusal(() => record(xml, { tokenizer, chunks: [1], limits: { [name]: limit } }));
    expect(read(needed)).toBe("accepted");
    expect(read(needed - 1)).toMatch(new RegExp(`^limit .*limits\\.${name}`));
  });

  test("lets an exception from the handler through, and stays failed", () => {
    const thrown = new RangeError("from the handler");
    const reader = createXmlReader(
      {
        ...SILENT,
        endElement() {
          throw thrown;
        },
      },
      { tokenizer },
    );
    expect(() => reader.write("<a/>")).toThrow(thrown);
    expect(() => reader.end()).toThrow(thrown);
  });

  const body = (subset: string, root: string) =>
    record(`<!DOCTYPE a [${subset}]>${root}`, { tokenizer }).slice(1);

  test("expands nested entities, also ones that hold markup", () => {
    const subset = `<!ENTITY t "&#9;"><!ENTITY % p "<!ENTITY m '<b c=&#34;&t;&#34;>&t;</b>'>"> %p; <!ENTITY t "later">`;
    expect(body(subset, "<a>x&m;</a>")).toEqual(["<a>", "x", "<b c= >", "\t", "</>", "</>"]);
  });

  test("applies attribute defaults and types", () => {
    const subset = '<!ATTLIST a xmlns CDATA #FIXED "urn:d" t NMTOKENS #IMPLIED k (x|y) "x" g CDATA "no">';
    expect(body(subset, '<a t=" 1   2 " g=" "/>')[0]).toBe("<{urn:d}a xmlns:=urn:d t=1 2 g=  k=x>");
  });

  test("reports unparsed entities", () => {
    let source: EventSource | undefined;
    const xml = '<!DOCTYPE a [<!NOTATION n PUBLIC "n"><!ENTITY logo SYSTEM "logo.gif" NDATA n>]><a/>';
    readXml(xml, { ...SILENT, startDocument: (given) => void (source = given) }, { tokenizer });
    expect(source?.unparsedEntities).toEqual(new Set(["logo"]));
  });

  const tenfold = Array.from(
    { length: 10 },
    (_, level) => `<!ENTITY e${level + 1} "${`&e${level};`.repeat(10)}">`,
  ).join("");
  test.each([
    ['<!ENTITY e SYSTEM "other.xml">', "<a>&e;</a>", /^external-entity .*never read/],
    ['<!ENTITY e "&e;">', "<a>&e;</a>", /refers to itself/],
    ['<!ENTITY e "<b>">', "<a>&e;</b></a>", /content of the entity/],
    ['<!ENTITY e "<b/>">', '<a b="&e;"/>', /"<" in an attribute value/],
    ["<!ELEMENT a (b,c|d)>", "<a/>", /in the DOCTYPE where "," was expected/],
    [`<!ENTITY e0 "">${tenfold}`, "<a>&e10;</a>", /limits\.entityExpansion/],
    [`<!ENTITY e0 "ha">${tenfold}`, '<a b="&e10;"/>', /limits\.entityExpansion/],
  ])("refuses the misuse of an entity or declaration (%#)", (subset, root, expected) => {
    expect(refusal(() => body(subset, root))).toMatch(expected);
  });
});

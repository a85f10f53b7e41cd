import fc from "fast-check";
import { expect, test } from "vitest";
import { XmlWriter } from "../index.js";
import { record, refusal } from "../testing/recorder.js";

const tag = (local: string, ...values: string[]) => ({
  namespace: "",
  prefix: "",
  local,
  declarations: undefined,
  attributeCount: values.length,
  attributes: values.map((value) => ({ namespace: "", prefix: "", local: "v", value })),
});

test("writes declarations before attributes, and closes an empty element in its tag", () => {
  const writer = new XmlWriter();
  writer.startElement({ ...tag("a", '"\n'), prefix: "p", declarations: [["p", "urn:p"]] });
  writer.startElement(tag("b"));
  writer.text("");
  writer.endElement();
  expect(writer.take()).toBe('<p:a xmlns:p="urn:p" v="&quot;&#xA;"><b/>');
  writer.comment("c");
  writer.processingInstruction("t", "d");
  writer.endElement();
  expect(writer.take()).toBe("<!--c--><?t d?></p:a>");
});

test.each(["1.0", "1.1"] as const)("every character comes back in XML %s", (xmlVersion) => {
  const unit = fc.constantFrom(
    ..."a &<>]\"'\t\n\r\x7f\x85\u2028é😀",
    "]]>",
    xmlVersion === "1.1" ? "\x01" : "b",
  );
  const property = fc.property(fc.string({ unit, minLength: 1 }), (text) => {
    const writer = new XmlWriter({ xmlVersion });
    writer.source(`<?xml version="${xmlVersion}"?>`);
    writer.startElement(tag("a", text));
    writer.text(text);
    writer.endElement();
    expect(record(writer.take())).toEqual([`<a v=${text}>`, text, "</>"]);
  });
  fc.assert(property, { seed: 1 });
});

test("what the encoding lacks is a reference in text and an error in a name", () => {
  const writer = new XmlWriter({ canEncode: (code) => code < 0x100 });
  writer.text("é😀");
  expect(writer.take()).toBe("é&#x1F600;");
  expect(refusal(() => writer.startElement(tag("棚")))).toMatch(/^invalid-character .*U\+68DA/);
});

test.each<(writer: XmlWriter) => void>([
  (writer) => writer.text("\x01"),
  (writer) => writer.text("\ud800"),
  (writer) => writer.startElement(tag("a", "\uffff")),
  (writer) => writer.comment("a--b"),
  (writer) => writer.comment("a-"),
  (writer) => writer.processingInstruction("t", "?>"),
])("refuses what XML cannot hold (%#)", (write) => {
  expect(refusal(() => write(new XmlWriter()))).toMatch(/^invalid-character/);
});

test("writes a long document whole, with one local name under changing prefixes", () => {
  const writer = new XmlWriter();
  let expected = "";
  for (let index = 0; index < 5000; index++) {
    const prefix = index % 3 === 0 ? "p" : "q";
    writer.startElement({ ...tag("v", "1"), prefix });
    writer.text(String(index));
    writer.endElement();
    expected += `<${prefix}:v v="1">${index}</${prefix}:v>`;
  }
  expect(writer.take()).toBe(expected);
  expect(writer.take()).toBe("");
});

test("escapes and encodes a value at every distance from the end of a piece", () => {
  for (let room = 0; room < 100; room++) {
    const writer = new XmlWriter();
    const filling = " ".repeat(4096 - room);
    writer.whitespace(filling);
    writer.startElement(tag("棚", '"""""é😀'));
    writer.text("&&&&&棚😀\r");
    writer.endElement();
    expect(writer.take()).toBe(
      `${filling}<棚 v="${"&quot;".repeat(5)}é😀">${"&amp;".repeat(5)}棚😀&#xD;</棚>`,
    );
  }
});

test("writes a text whose references outgrow several pieces", () => {
  const writer = new XmlWriter();
  writer.text("&&&é".repeat(20_000));
  expect(writer.take()).toBe("&amp;&amp;&amp;é".repeat(20_000));
});

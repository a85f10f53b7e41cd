import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { beforeAll, describe, expect, expectTypeOf, it } from "vitest";
import {
  AnyElement,
  clone,
  Decimal,
  equals,
  navigate,
  parse,
  serializeToBytes,
  type XmlInput,
} from "xsdbind/runtime";
import {
  anyRoot,
  type AnyRoot,
  type OrderBook,
  type OrderBookInit,
  ordersElement,
} from "./fixtures/orders/index.js";
import { bind, repositoryRoot, schema } from "./testing/bind.js";
import {
  attribute,
  compact,
  derived,
  element,
  issuesOf,
  MANY,
  OPTIONAL,
  rootOf,
  sequence,
  XSI,
} from "./testing/documents.js";

const SHAPES = schema(
  `<xs:complexType name="Shape" abstract="true">${sequence(element("part", "Shape", MANY))}${attribute("id", "xs:ID")}${attribute("next", "xs:IDREF")}</xs:complexType>` +
    derived("Circle", "extension", "Shape", attribute("radius", "xs:decimal")) +
    derived("Square", "extension", "Shape", attribute("side", "xs:double")) +
    rootOf(
      "drawing",
      sequence(
        element("title", "xs:string", OPTIONAL),
        element("key", "xs:ID", OPTIONAL),
        element("hash", "xs:hexBinary", MANY),
        element("shape", "Shape", MANY),
        `<xs:any namespace="##other" processContents="skip" ${MANY}/>`,
      ) + '<xs:anyAttribute processContents="skip"/>',
    ) +
    rootOf("pair", `<xs:all>${element("left", "Circle")}${element("right", "Circle")}</xs:all>`) +
    element("word", "xs:NCName"),
);
let bound;
beforeAll(async () => {
  bound = await bind(SHAPES);
});
const drawing = (content, attributes = "") =>
  bound.parseDrawing(`<drawing ${XSI} ${attributes}>${content}</drawing>`);
const NESTED =
  '<key>k</key><shape xsi:type="Circle" id="a" next="c" radius="1.0"><part xsi:type="Square" id="b"/></shape><shape xsi:type="Square" id="c"/>';
const chain = (depth) => {
  let shape = new bound.Circle({ id: "innermost" });
  for (let level = 0; level < depth; level++) shape = new bound.Circle({ part: [shape] });
  return new bound.Drawing({ shape: [shape] });
};

describe("clone", () => {
  it("keeps classes, shares immutable values and nothing else", () => {
    const original = drawing(`<hash>0A</hash><shape xsi:type="Circle" radius="1.0"/>`);
    const copy = clone(original);
    expect(copy).toStrictEqual(original);
    expect(copy.shape[0]).not.toBe(original.shape[0]);
    expect(copy.shape[0].radius).toBe(original.shape[0].radius);
    copy.hash[0][0] = 0;
    expect(original.hash[0][0]).toBe(10);
  });

  it("applies changes, and notes follow the copied values", () => {
    const original = drawing('<hash xmlns:a="urn:a">0A</hash><hash xmlns:b="urn:b">0B</hash>');
    const copy = clone(original, { hash: original.hash.toReversed() });
    expect(bound.serializeDrawing(copy, compact)).toContain(
      '<hash xmlns:b="urn:b">0B</hash><hash xmlns:a="urn:a">0A</hash>',
    );
    expect(copy.hash[0]).not.toBe(original.hash[1]);
  });

  it("makes no cycle of a change that holds the original", () => {
    const circle = new bound.Circle({});
    expect(clone(circle, { part: [circle] }).part[0].part).toEqual([]);
  });

  it("copies a custom class with private content", () => {
    class Label {
      #text = "";
      readContent(content) {
        this.#text = content.text;
      }
      writeContent() {
        return [this.#text];
      }
    }
    const label = new Label();
    label.readContent({ text: "kept" });
    expect(clone(label).writeContent()).toEqual(["kept"]);
    expect([equals(label, clone(label)), equals(label, new Label())]).toEqual([true, false]);
  });

  it("copies dates and shares what hides its state", () => {
    const original = { at: new Date(5), link: new URL("urn:a") };
    expect(clone(original).at).not.toBe(original.at);
    expect(clone(original).link).toBe(original.link);
    expect(equals(original, { at: new Date(5), link: new URL("urn:a") })).toBe(true);
    expect(equals(original, { at: new Date(5), link: new URL("urn:b") })).toBe(false);
  });

  const base = join(repositoryRoot, "test-schemas");
  it.each(readdirSync(base).filter((name) => existsSync(join(base, name, "case.json"))))(
    "gives equal values and equal output for %s",
    async (name) => {
      const read = (file) => readFileSync(join(base, name, file));
      const { roots, samples } = JSON.parse(read("case.json").toString());
      const { parseAnyRoot, serializeAnyRoot } = await bind(roots.map((root) => join(base, name, root)));
      for (const file of samples) {
        const kept = parseAnyRoot(read(file), { comments: "keep", whitespace: "keep" });
        for (const value of [parseAnyRoot(read(file)), kept]) {
          expect(clone(value)).toStrictEqual(value);
          expect(equals(clone(value), parseAnyRoot(read(file)))).toBe(true);
          expect(serializeAnyRoot(clone(value))).toBe(serializeAnyRoot(value));
        }
      }
    },
  );
});

describe("equals", () => {
  it.each([
    [true, '<shape xsi:type="Circle" radius="1.0"/>', '<shape xsi:type="Circle" radius="1.00"/>'],
    [false, '<shape xsi:type="Circle" radius="1.0"/>', '<shape xsi:type="Circle" radius="1.01"/>'],
    [true, '<shape xsi:type="Square" side="NaN"/>', '<shape xsi:type="Square" side="NaN"/>'],
    [false, '<shape xsi:type="Circle"/>', '<shape xsi:type="Square"/>'],
    [false, "<hash>0A</hash>", "<hash>0B</hash>"],
    [false, "<title/>", ""],
    [
      true,
      '<a:x xmlns:a="urn:a" p="1" q="2" xsi:type="a:T">ab</a:x>',
      '<x xmlns="urn:a" q="2" p="1" xsi:type="T">a<!---->b</x>',
    ],
    [false, '<a:x xmlns:a="urn:a"/>', '<a:x xmlns:a="urn:b"/>'],
  ])("is %s for %s and %s", (expected, one, other) => {
    expect([equals(drawing(one), drawing(other)), equals(drawing(other), drawing(one))]).toEqual([
      expected,
      expected,
    ]);
  });

  it("compares wildcard attributes by name, in any order", () => {
    const one = drawing("", 'xmlns:a="urn:a" a:p="1" q="2"');
    expect(equals(one, drawing("", 'xmlns:b="urn:a" q="2" b:p="1"'))).toBe(true);
    expect(equals(one, drawing("", 'q="2" p="1"'))).toBe(false);
  });

  it("takes absent for undefined, but no number for a decimal", () => {
    expect([equals({ a: undefined }, {}), equals({ a: null }, {}), equals(Decimal.from(1), 1)]).toEqual([
      true,
      false,
      false,
    ]);
  });
});

describe("navigate", () => {
  it("finds containers, paths, IDs and instances", () => {
    const root = drawing(`${NESTED}<x xmlns="urn:a"><y/></x>`);
    const index = navigate(bound.anyRoot, { kind: "drawing", value: root });
    const inner = root.shape[0].part[0];
    expect(index.containerOf(inner)).toBe(root.shape[0]);
    expect(index.containerOf(inner, bound.Drawing)).toBe(root);
    expect(index.containerOf(root)).toBeUndefined();
    expect(index.rootOf(inner)).toBe(root);
    expect(index.pathOf(inner)).toBe("/drawing/shape[1]/part[1]");
    expect(index.byId(root.shape[0].next, bound.Square)).toBe(root.shape[1]);
    expect(index.byId("k")).toBe(root);
    expect(index.byId("none")).toBeUndefined();
    expect(() => index.byId("a", bound.Square)).toThrow('"a" on /drawing/shape[1], expected it on a Square');
    expect(index.findAll<{ id: string }>(bound.Shape).map(({ id }) => id)).toEqual(["a", "b", "c"]);
    expect(index.findAll(bound.Square, root.shape[0])).toEqual([inner]);
    expect(index.findAll(AnyElement).map((each) => index.pathOf(each))).toEqual([
      "/drawing/x",
      "/drawing/x/y",
    ]);
    expect(() => index.pathOf({})).toThrow(RangeError);
  });

  it("follows the document's order in xs:all", () => {
    const pair = bound.parsePair('<pair><right id="r"/><left id="l"/></pair>');
    expect(navigate(bound.pairElement, pair).findAll(bound.Circle)).toEqual([pair.right, pair.left]);
  });
});

describe("clone, equals and navigate", () => {
  it("take any depth", () => {
    const deep = chain(20_000);
    expect(equals(clone(deep), deep)).toBe(true);
    expect(navigate(bound.drawingElement, deep).findAll(bound.Circle).length).toBe(20_001);
  });

  it("survive a cycle", () => {
    const cyclic = chain(0);
    cyclic.shape[0].part.push(cyclic.shape[0]);
    const copy = clone(cyclic);
    expect(copy.shape[0].part[0]).toBe(copy.shape[0]);
    expect(equals(copy, cyclic)).toBe(true);
    expect(navigate(bound.drawingElement, cyclic).findAll(bound.Shape)).toHaveLength(1);
  });
});

describe("serializeToBytes", () => {
  const write = (value, encoding) =>
    serializeToBytes<unknown, unknown>(bound.drawingElement, value, { encoding, pretty: false });

  it.each([
    "UTF-8",
    "UTF-16",
    "UTF-16LE",
    "UTF-16BE",
    "US-ASCII",
    "ISO-8859-1",
    "ISO-8859-15",
    "windows-1252",
    "KOI8-R",
    "IBM866",
    "macintosh",
  ])("writes %s so that it reads back", (encoding) => {
    const value = new bound.Drawing({
      title: "é Я € 😀 \u0085",
      anyAttributes: [{ namespace: "urn:Я😀", name: "a", value: "€" }],
    });
    expect(equals(bound.parseDrawing(write(value, encoding)), value)).toBe(true);
  });

  it("declares the encoding, and refers to what it lacks", () => {
    expect(Buffer.from(write({ title: "Яé" }, "windows-1251")).toString("latin1")).toBe(
      '<?xml version="1.0" encoding="windows-1251"?><drawing><title>\xdf&#xE9;</title></drawing>',
    );
  });

  it("marks the byte order", () => {
    expect([...write({}, "UTF-16BE").subarray(0, 4)]).toEqual([0xfe, 0xff, 0, 0x3c]);
    expect([...write({}, "UTF-16").subarray(0, 4)]).toEqual([0xff, 0xfe, 0x3c, 0]);
  });

  it.each([
    ["ISO-2022-JP", {}, 'the stateful encoding "ISO-2022-JP"'],
    ["utf-9", {}, 'the unknown encoding "utf-9"'],
    [
      "US-ASCII",
      { any: [new AnyElement({ namespace: "urn:a", name: "Я" })] },
      "lacks the character U+042F in the name",
    ],
  ])("refuses what %s cannot do", (encoding, value, message) => {
    expect(issuesOf(() => write(value, encoding))[0]?.message).toContain(message);
  });

  const invoices = join(repositoryRoot, "../shared/corpus/ru-upd");
  it.skipIf(!existsSync(invoices))("writes a Russian invoice back in windows-1251", async () => {
    const first = (folder) => join(invoices, folder, readdirSync(join(invoices, folder))[0]!);
    const invoice = await bind([first("schemas")]);
    const value = parse(invoice.anyRoot, readFileSync(first("samples")));
    const bytes = serializeToBytes(invoice.anyRoot, value, { encoding: "windows-1251" });
    expect(new TextDecoder("windows-1251").decode(bytes)).toBe(
      invoice.serializeAnyRoot(value).replace("UTF-8", "windows-1251"),
    );
    expect(equals(parse(invoice.anyRoot, bytes), value)).toBe(true);
  });
});

describe("Standard Schema", () => {
  const validate = (input) => bound.drawingElement["~standard"].validate(input);

  it("has the types of the specification", () => {
    const schemas: [StandardSchemaV1<unknown, OrderBook>, StandardSchemaV1<unknown, AnyRoot>] = [
      ordersElement,
      anyRoot,
    ];
    expectTypeOf<StandardSchemaV1.InferOutput<typeof ordersElement>>().toEqualTypeOf<OrderBook>();
    expectTypeOf<XmlInput | OrderBookInit>().toExtend<StandardSchemaV1.InferInput<typeof ordersElement>>();
    for (const each of schemas) expect(each["~standard"]).toMatchObject({ version: 1, vendor: "xsdbind" });
  });

  it("makes instances of text, bytes and literals", () => {
    const xml = "<drawing><title>T</title></drawing>";
    for (const input of [xml, Buffer.from(xml), { title: "T" }]) {
      expect(validate(input)).toStrictEqual({ value: new bound.Drawing({ title: "T" }) });
    }
  });

  it("gives issues with a message and a path", () => {
    for (const input of [
      `<drawing ${XSI}><shape xsi:type="Circle" id="1"/></drawing>`,
      { shape: [{ $type: "Circle", id: "1" }] },
    ]) {
      expect(validate(input).issues).toMatchObject([
        { message: expect.stringContaining('"1"'), path: ["drawing", "shape[1]", "@id"] },
      ]);
    }
    for (const input of [undefined, null, 5, [], "", "<drawing"])
      expect(validate(input).issues).toHaveLength(1);
  });

  it("takes a string as the literal of a simple element", () => {
    for (const input of ["a", "<word>a</word>"])
      expect(bound.wordElement["~standard"].validate(input)).toEqual({ value: "a" });
  });
});

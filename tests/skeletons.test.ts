import { Readable } from "node:stream";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createDocument, Decimal, parserMap, wire } from "xsdbind/runtime";
import { generateFolder, schema } from "./testing/bind.js";
import { faultsOf, XSI } from "./testing/documents.js";
import { typeCheck } from "./testing/type-check.js";

const shop = schema(`
  <xs:complexType name="Item">
    <xs:sequence><xs:element name="price" type="xs:decimal"/></xs:sequence>
    <xs:attribute name="count" default="1"><xs:simpleType><xs:restriction base="xs:int"><xs:minInclusive value="1"/></xs:restriction></xs:simpleType></xs:attribute>
  </xs:complexType>
  <xs:complexType name="Book"><xs:complexContent><xs:extension base="Item">
    <xs:sequence><xs:element name="post" type="xs:string" nillable="true"/></xs:sequence>
  </xs:extension></xs:complexContent></xs:complexType>
  <xs:element name="item" type="Item" nillable="true"/>
  <xs:element name="book" type="Book" substitutionGroup="item"/>
  <xs:complexType name="Note" mixed="true">
    <xs:choice minOccurs="0" maxOccurs="unbounded">
      <xs:element name="note" type="Note"/><xs:any namespace="##other" processContents="skip"/>
    </xs:choice>
    <xs:anyAttribute processContents="skip"/>
  </xs:complexType>
  <xs:element name="note" type="Note"/>
  <xs:element name="total" type="xs:int"/>
  <xs:element name="shop"><xs:complexType>
    <xs:sequence><xs:element ref="item" maxOccurs="unbounded"/></xs:sequence>
  </xs:complexType></xs:element>`);

const folder = await generateFolder(shop, { command: "parser", target: "js" });
const bound = await import(/* @vite-ignore */ `${folder}/index-pskel.js`);

/** A parser that logs every call, and returns its label. */
function logging(Pskel, label, log, base?) {
  const parser = new Pskel(base);
  const own = base ? Object.getOwnPropertyNames(Pskel.prototype) : methodsOf(parser);
  for (const name of own.filter((each) => each !== "constructor" && each !== "$forward")) {
    parser[name] = (...args) => {
      log.push([`${label}.${name}`, ...args.filter((each) => each !== undefined)]);
      return label;
    };
  }
  return parser;
}

function methodsOf(object) {
  const prototype = Object.getPrototypeOf(object);
  return prototype === Object.prototype
    ? []
    : [...Object.getOwnPropertyNames(prototype), ...methodsOf(prototype)];
}

function run(root, parser, xml) {
  const document = createDocument(root, parser);
  document.write(xml);
  return document.end();
}

const book = "<book><price>2.50</price><post>air</post></book>";

describe("callbacks", () => {
  test("come in order: pre, attributes and defaults, children, post, then the parent's", () => {
    const log = [];
    const root = wire(logging(bound.ShopPskel, "shop", log), { item: logging(bound.ItemPskel, "item", log) });
    expect(run(bound.shopElement, root, "<shop><item><price>1.0</price></item></shop>")).toBe("shop");
    expect(log).toEqual([
      ["shop.pre"],
      ["item.pre"],
      ["item.count", 1],
      ["item.price", Decimal.from("1.0")],
      ["item.post"],
      ["shop.item", "item", "item"],
      ["shop.post"],
    ]);
  });

  test("are the same under an alias, and leave out a bad value that is skipped", () => {
    const logOf = (xml, options?) => {
      const log = [];
      const item = logging(bound.ItemPskel, "item", log);
      const root = wire(logging(bound.ShopPskel, "shop", log), { item });
      const document = createDocument(bound.shopElement, root, options);
      document.write(xml);
      document.end();
      return log;
    };
    const clean = logOf("<shop><item><price>1</price></item></shop>");
    const aliased = '<shop xmlns="urn:old"><item><price>1</price></item></shop>';
    expect(logOf(aliased, { namespaceAliases: { "urn:old": "" } })).toEqual(clean);
    expect(logOf('<shop><item count="x"><price>1</price></item></shop>', { invalid: "skip" })).toEqual(clean);
  });

  test("of a parser map follow the actual type, by substitution and by xsi:type", () => {
    const log = [];
    const item = parserMap(logging(bound.BookPskel, "book", log), logging(bound.ItemPskel, "item", log));
    const typed = `<item xsi:type="Book"><price>1</price><post xsi:nil="true"/></item>`;
    run(
      bound.shopElement,
      wire(logging(bound.ShopPskel, "shop", log), { item }),
      `<shop ${XSI}>${book}${typed}<item xsi:nil="true"/></shop>`,
    );
    expect(log.filter(([name]) => /shop.item|post_|nil/.test(name))).toEqual([
      ["book.post_", "air"],
      ["shop.item", "book", "book"],
      ["book.post_", null],
      ["shop.item", "book", "item"],
      ["item.nil"],
      ["shop.item", "item", "item"],
    ]);
  });

  test("that a derived parser does not override go to the implementation that it reuses", () => {
    const log = [];
    run(
      bound.bookElement,
      logging(bound.BookPskel, "book", log, logging(bound.ItemPskel, "item", log)),
      book,
    );
    expect(log.map(([name]) => name)).toEqual([
      "item.pre",
      "item.count",
      "item.price",
      "book.post_",
      "item.post",
    ]);
  });

  test("deliver mixed text whole, wildcards, and recursion with a parser for each element", () => {
    class Note extends bound.NotePskel {
      parts = [];
      constructor() {
        super();
        wire(this, { note: () => new Note() });
      }
      text(text) {
        this.parts.push(text);
      }
      note(inner) {
        this.parts.push(inner);
      }
      any(element) {
        this.parts.push(`<${element.name}>`);
      }
      anyAttribute({ name }) {
        this.parts.push(`@${name}`);
      }
      post() {
        return this.parts;
      }
    }
    const bytes = new TextEncoder().encode(
      '<note a="1">é &amp; <![CDATA[b]]><note>棚</note><x xmlns="u"/>d</note>',
    );
    const cuts = fc.uniqueArray(fc.nat(bytes.length)).map((all) => [0, ...all.toSorted((a, b) => a - b)]);
    const isUnmoved = (at) => {
      const document = createDocument(bound.noteElement, new Note());
      at.forEach((start, index) => document.write(bytes.subarray(start, at[index + 1])));
      expect(document.end()).toEqual(["@a", "é & b", ["棚"], "<x>", "d"]);
    };
    fc.assert(fc.property(cuts, isUnmoved), { seed: 5 });
  });
});

describe("a document", () => {
  test("checks the facets of members that have no parser", () => {
    const xml = '<shop><item count="0"><price>1</price></item></shop>';
    expect(faultsOf(() => run(bound.shopElement, new bound.ShopPskel(), xml))).toEqual([
      "range /shop/item[1]/@count",
    ]);
  });

  test("refuses to end early", () => {
    expect(faultsOf(() => run(bound.shopElement, undefined, `<shop>${book}`))).toEqual([
      "not-well-formed /shop",
    ]);
  });

  test("takes any root", () => {
    const parsers = { book: logging(bound.BookPskel, "a book", []) };
    expect(run(bound.anyRoot, parsers, book)).toEqual({ kind: "book", value: "a book" });
    expect(run(bound.anyRoot, parsers, "<total>7</total>")).toEqual({ kind: "total", value: 7 });
  });

  test("stops at once when told to, and closes its source", async () => {
    const item = Object.assign(new bound.ItemPskel(), { price: (price) => document.stop(price.toNumber()) });
    const document = createDocument(bound.shopElement, wire(new bound.ShopPskel(), { item }));
    const source = Readable.from([`<shop>${book}<broken`, "never read"]);
    expect(await document.read(source)).toBe(2.5);
    expect(source.destroyed).toBe(true);
  });

  test("ends with the reason of its signal", async () => {
    const document = createDocument(bound.totalElement, undefined, {
      signal: AbortSignal.abort(new Error("enough")),
    });
    await expect(document.read(["<total>7</total>"])).rejects.toThrow("enough");
  });
});

test("a wrong wiring does not compile", async () => {
  const parsers = `import { createDocument, parserMap, wire } from "xsdbind/runtime";
    import { BookPskel, ItemPskel, NotePskel, ShopPskel, shopElement } from "./index-pskel.js";
    class Shop extends ShopPskel<string> { override item(_price: number): void {} }
    class Item extends ItemPskel<number> {}
    class Book extends BookPskel<number> {}
    class Title extends BookPskel<string> {}
    class Note extends NotePskel<number> {}`;
  const snippets = {
    right:
      "const text: string = createDocument(shopElement, wire(new Shop(), { item: parserMap(new Item(), new Book()) })).end();",
    otherType: "wire(new Shop(), { item: new Note() });",
    otherResult: "wire(new Shop(), { item: parserMap(new Item(), new Title()) });",
    otherName: "wire(new Shop(), { items: new Item() });",
    otherRoot: "createDocument(shopElement, new Item());",
  };
  const programs = Object.fromEntries(
    Object.entries(snippets).map(([name, text]) => [name, `${parsers}\n${text}`]),
  );
  const messages = await typeCheck(shop, programs, { command: "parser" });
  expect(messages.right).toEqual([]);
  expect(Object.keys(snippets).filter((name) => messages[name].length === 0)).toEqual(["right"]);
});

test("write takes an ArrayBuffer, and refuses what is no chunk", () => {
  const document = createDocument(bound.totalElement);
  expect(() => document.write(7)).toThrow("found the number 7, expected a chunk of XML");
  document.write(new TextEncoder().encode("<total>7</total>").buffer);
  expect(document.end()).toBe(7);
});

test("--suppress-validation skips facets unless a document asks for them, and still checks the structure", async () => {
  const lax = await generateFolder(shop, { command: "parser", target: "js", suppressValidation: true });
  const { itemElement, ItemPskel } = await import(/* @vite-ignore */ `${lax}/index-pskel.js`);
  const log = [];
  const read = (xml, options?) => {
    const document = createDocument(itemElement, logging(ItemPskel, "item", log), options);
    document.write(xml);
    document.end();
  };
  const belowMinimum = '<item count="0"><price>1</price></item>';
  read(belowMinimum);
  expect(log).toContainEqual(["item.count", 0]);
  expect(() => read(belowMinimum, { validate: true })).toThrow("/item/@count");
  expect(faultsOf(() => read("<item/>"))).toEqual(["missing-element /item"]);
  expect(() => read('<item count="x"><price>1</price></item>')).toThrow("/item/@count");
});

// `xsdbind/dom` on Chromium's own nodes. The functions given to `evaluate` run in the page.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "tsdown";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { entries } from "../scripts/entries.js";
import { generateFolder, repositoryRoot, schema } from "./testing/bind.js";
import { chromiumPath, launchChromium } from "./testing/browser.js";
import { attribute, element, MANY, rootOf, sequence } from "./testing/documents.js";
import { typeCheck } from "./testing/type-check.js";

const SHOP = schema(
  rootOf(
    "shop",
    sequence(element("item", "s:Item", MANY), `<xs:any namespace="##other" processContents="skip" ${MANY}/>`),
  ) +
    `<xs:complexType name="Item">${sequence(element("fullName", "xs:string"))}
      ${attribute("stockCount", "xs:int")}${attribute("kind", "xs:QName")}</xs:complexType>`,
  'targetNamespace="urn:s" xmlns:s="urn:s" elementFormDefault="qualified"',
);
const ITEMS =
  '<item stockCount="1" kind="k:pen"><fullName>a&amp;<![CDATA[b]]></fullName></item><!--c--><item stockCount="2"><fullName>d</fullName></item>';
const XML = `<shop xmlns="urn:s" xmlns:k="urn:k">${ITEMS}<p xmlns="http://www.w3.org/1999/xhtml" class="x">e<em>f</em></p></shop>`;

/** A script that puts the generated code and `xsdbind/dom` into the global `bound`. */
async function bundle() {
  const entry = join(await generateFolder(SHOP, { target: "js" }), "page.js");
  writeFileSync(entry, 'export * from "./index.js"; export * from "xsdbind/dom";');
  const sources = new Map(entries.map(({ specifier, source }) => [specifier, join(repositoryRoot, source)]));
  const [{ chunks }] = await build({
    config: false,
    entry,
    tsconfig: join(repositoryRoot, "tsconfig.json"),
    plugins: [{ name: "sources", resolveId: (specifier) => sources.get(specifier) }],
    platform: "browser",
    format: "iife",
    globalName: "bound",
    deps: { alwaysBundle: [/./], onlyBundle: false },
    dts: false,
    write: false,
    clean: false,
    logLevel: "error",
  });
  return chunks[0].code;
}

describe.skipIf(chromiumPath === undefined)("with a browser's DOM", () => {
  let browser;
  let page;

  beforeAll(async () => {
    browser = await launchChromium();
    page = await browser.newPage();
    await page.addScriptTag({ content: await bundle() });
    await page.addScriptTag({
      content: 'const domOf = (xml) => new DOMParser().parseFromString(xml, "text/xml");',
    });
  });
  afterAll(() => browser?.close());

  it("reads a document as its text is read, and an element with the prefixes around it", async () => {
    const read = await page.evaluate(
      ([xml, items]) => {
        const { parseDom, parseShop, serializeShop, shopElement } = bound;
        const envelope = domOf(`<body xmlns:k="urn:around"><shop xmlns="urn:s">${items}</shop></body>`);
        const [{ fullName, stockCount, kind }] = parseDom(shopElement, envelope.querySelector("shop")).item;
        const texts = [parseDom(shopElement, domOf(xml)), parseShop(xml)].map((shop) => serializeShop(shop));
        return { texts, first: [fullName, stockCount, kind.namespace] };
      },
      [XML, ITEMS],
    );
    expect(read.texts[0]).toBe(read.texts[1]);
    expect(read.first).toEqual(["a&b", 1, "urn:around"]);
  });

  it("gives the path of an issue", async () => {
    const issues = await page.evaluate(
      (xml) => {
        try {
          return bound.parseDom(bound.shopElement, domOf(xml));
        } catch (error) {
          return error.issues;
        }
      },
      XML.replace('"2"', '"two"'),
    );
    expect(issues).toMatchObject([{ path: "/shop/item[2]/@stockCount" }]);
  });

  it("refuses what the browser made of malformed XML, and a name that it will not make", async () => {
    const issues = await page.evaluate((xml) => {
      const { parseDom, parseShop, serializeDom, shopElement } = bound;
      const broken = [xml.slice(0, -20), "", '<svg xmlns="http://www.w3.org/2000/svg"><g'];
      return [
        ...broken.map((text) => () => parseDom(shopElement, domOf(text), { unknown: "skip" })),
        () =>
          serializeDom(shopElement, parseShop(xml.replace("<em>f</em>", "<xmlns/>")), {
            parent: document.body,
          }),
      ].map((action) => {
        try {
          return action();
        } catch (error) {
          return `${error.issues[0].code}: ${error.issues[0].message}`;
        }
      });
    }, XML);
    expect(issues).toEqual([
      ...Array(3).fill(expect.stringMatching(/^not-well-formed: .*<parsererror> in it: error on line 1/)),
      expect.stringMatching(/^invalid-name: this DOM refuses the name "xmlns"/),
    ]);
  });

  it("writes into an XML document and into the HTML page, and reads both back", async () => {
    const written = await page.evaluate((xml) => {
      const { parseDom, parseShop, serializeDom, serializeShop, shopElement } = bound;
      const compact = { pretty: false, declaration: false };
      return [document.implementation.createDocument(null, ""), document.body].flatMap((parent) => {
        const root = serializeDom(shopElement, parseShop(xml), { parent });
        return [
          new XMLSerializer().serializeToString(root),
          serializeShop(parseDom(shopElement, root), compact),
        ];
      });
    }, XML);
    expect(written).toEqual(Array(4).fill(XML.replace("<![CDATA[b]]>", "b").replace("<!--c-->", "")));
  });

  it("links objects to its nodes, and queries them", async () => {
    const found = await page.evaluate((xml) => {
      const { nodeOf, objectOf, parseKeepingDom, select, shopElement } = bound;
      const dom = domOf(xml);
      const shop = parseKeepingDom(shopElement, dom);
      const node = dom.querySelectorAll("item")[1];
      return [
        nodeOf(shop.item[1]) === node,
        objectOf(node.getAttributeNode("stockCount")),
        select(shop, "s:item[@stockCount > 1]", { s: "urn:s" })[0] === shop.item[1],
        select(shop, "//item[2]/fullName | //@stockCount", { "": "urn:s" }),
        select(shop, "//h:em", { h: "http://www.w3.org/1999/xhtml" })[0].text,
        select(shop, "*/*[text() = 'a&b']/text()"),
      ];
    }, XML);
    expect(found).toEqual([true, 2, true, [1, 2, "d"], "f", ["a&b"]]);
  });

  it("queries a model that was read from the HTML page", async () => {
    const found = await page.evaluate((xml) => {
      const { parseKeepingDom, parseShop, select, serializeDom, shopElement } = bound;
      const root = serializeDom(shopElement, parseShop(xml), { parent: document.body });
      const shop = parseKeepingDom(shopElement, root);
      const namespaces = { s: "urn:s", h: "http://www.w3.org/1999/xhtml" };
      return [
        select(shop, "s:item/s:fullName", namespaces),
        select(shop, "h:p", namespaces)[0] === shop.any[0],
      ];
    }, XML);
    expect(found).toEqual([["a&b", "d"], true]);
  });

  it("converts between HTML elements and wildcard content", async () => {
    const converted = await page.evaluate(() => {
      document.body.innerHTML = '<P CLASS="x">a<EM>b</EM></P>';
      const any = bound.anyFromDom(document.body.firstChild);
      const copy = bound.anyToDom(any, document);
      return [any.name, copy instanceof HTMLParagraphElement, copy.className, copy.innerHTML];
    });
    expect(converted).toEqual(["p", true, "x", "a<em>b</em>"]);
  });
});

it("takes and gives the DOM types of TypeScript's library", async () => {
  const { use } = await typeCheck(SHOP, {
    use: `/// <reference lib="dom" />
      import { anyFromDom, anyToDom, nodeOf, objectOf, parseDom, parseKeepingDom, serializeDom } from "xsdbind/dom";
      import { shopElement } from "./index.js";
      const shop = parseKeepingDom(shopElement, document);
      parseDom(shopElement, serializeDom(shopElement, shop, { parent: document.body })).item.length;
      serializeDom(shopElement, shop, { parent: document }).classList;
      anyToDom(anyFromDom(document.body), document).classList;
      nodeOf<Element>(shop)?.classList;
      objectOf(document.createTextNode(""));`,
  });
  expect(use).toEqual([]);
});

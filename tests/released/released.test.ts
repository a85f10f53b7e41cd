import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import {
  createDocument,
  equals,
  fromBinary,
  fromJson,
  toBinary,
  toJson,
  validate,
  wire,
} from "xsdbind/runtime";
import { issuesOf } from "../testing/documents.js";
import { typeErrorsIn } from "../testing/type-check.js";
import * as perType from "./fixtures/per-type/binding/index.js";
import * as ranges from "./fixtures/ranges/binding/index.js";
import * as shop from "./fixtures/shop/binding/index.js";
import * as skeleton from "./fixtures/skeleton/binding/index-pskel.js";

const fixtures = fileURLToPath(new URL("fixtures/", import.meta.url));
const read = (path) => readFileSync(fixtures + path, "utf8");
const bindings = { shop, ranges, "per-type": perType };

describe.each(Object.entries(bindings))("the released binding %s", (name, binding) => {
  const { anyRoot, parseAnyRoot, serializeAnyRoot } = binding;
  const [document, written] = [read(`${name}/document.xml`), read(`${name}/written.xml`)];

  it("writes what the release wrote", () => {
    const value = parseAnyRoot(document);
    expect(validate(anyRoot, value)).toEqual([]);
    expect(serializeAnyRoot(value)).toBe(written);
    expect(equals(parseAnyRoot(written), value)).toBe(true);
  });

  it("stores and restores its models", () => {
    const value = parseAnyRoot(document);
    const stored = JSON.parse(read(`${name}/stored.json`));
    expect(toJson(anyRoot, value)).toEqual(stored);
    expect(serializeAnyRoot(fromJson(anyRoot, stored))).toBe(written);
    expect(serializeAnyRoot(fromBinary(anyRoot, toBinary(anyRoot, value)))).toBe(written);
  });

  it("has Standard Schemas for descriptors", () => {
    const { kind, value } = parseAnyRoot(document);
    const standard = binding[`${kind}Element`]["~standard"];
    expect(standard).toMatchObject({ version: 1, vendor: "xsdbind" });
    expect(standard.validate(document)).toEqual({ value });
    expect(standard.validate(value)).toEqual({ value });
    expect(anyRoot["~standard"].validate("<unknown/>").issues).toHaveLength(1);
  });
});

it("reads nil, xsi:type, substitutes, wildcards and custom types", () => {
  const { article, offer, any, anyAttributes } = shop.parseShop(read("shop/document.xml"));
  expect(article.map(({ kind, value }) => [kind, value.constructor, value.price, value.stock])).toEqual([
    ["article", shop.Article, null, 1n],
    ["article", shop.Shoe, 40, 1n],
    ["shoe", shop.Shoe, 59.9, 12n],
  ]);
  expect(offer.slogan).toBe("Try C3!");
  expect([...any, ...anyAttributes].map(({ name }) => name)).toEqual(["floor", "sign", "open"]);
});

it.each([
  ["shop", 'code="A1"', 'code="a"', "pattern"],
  ["shop", 'code="B2"', 'code="A1"', "duplicate-key"],
  ["shop", 'for="C3"', 'for="D4"', "unresolved-keyref"],
  ["shop", "<floor>2", "<floor>top", "invalid-value"],
  ["ranges", 'max="3"', 'max="0"', "assertion"],
  ["ranges", 'step="4"', 'step="3"', "assertion"],
])("%s refuses a document in which %s became %s", (name, right, wrong, code) => {
  const document = read(`${name}/document.xml`).replace(right, wrong);
  expect(issuesOf(() => bindings[name].parseAnyRoot(document))[0].code).toBe(code);
});

it("checks a changed model, and writes a literal", () => {
  const value = shop.parseShop(read("shop/document.xml"));
  value.offer.for = "D4";
  expect(validate(shop.shopElement, value).map(({ code }) => code)).toEqual(["unresolved-keyref"]);
  expect(ranges.serializeRanges({ range: [{ min: 1, max: 2 }] }, { declaration: false, pretty: false })).toBe(
    '<ranges><range min="1" max="2"/></ranges>',
  );
});

it("calls the skeletons", () => {
  const calls = [];
  class Articles extends skeleton.ArticlePskel {
    price = (price) => calls.push(price);
  }
  class Shops extends skeleton.ShopPskel {
    article = (_, kind) => calls.push(kind);
    any = ({ name }) => calls.push(name);
  }
  const parser = new Shops();
  wire(parser, { article: new Articles() });
  const document = createDocument(skeleton.shopElement, parser);
  document.write(read("shop/document.xml"));
  document.end();
  expect(calls).toEqual([null, "article", 40, "article", 59.9, "shoe", "floor", "sign"]);
});

it("still type-checks", () => {
  expect(typeErrorsIn(fixtures)).toEqual([]);
});

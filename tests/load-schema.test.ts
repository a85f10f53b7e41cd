import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, expectTypeOf, test } from "vitest";
import { loadSchema, SchemaError, type LoadSchemaOptions } from "xsdbind";
import { parse, validate } from "xsdbind/runtime";
import { bind, repositoryRoot, schema } from "./testing/bind.js";
import { attribute, compact, element, rootOf, sequence } from "./testing/documents.js";

/** A value with the names of its classes, which `toEqual` leaves out and `toStrictEqual` wants identical. */
function shapeOf(value: unknown): unknown {
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return value;
  return [value.constructor.name, Object.entries(value).map(([key, each]) => [key, shapeOf(each)])];
}

async function expectSameAsGenerated(folder: string, documents: string[]) {
  const casePath = join(folder, "case.json");
  const described = existsSync(casePath) ? JSON.parse(readFileSync(casePath, "utf8")) : {};
  const paths = (described.roots ?? readdirSync(folder).filter((name) => name.endsWith(".xsd"))).map(
    (path: string) => join(folder, path),
  );
  const [loaded, generated] = [await loadSchema(paths), await bind(paths)];
  const kindsOf = (index: object) =>
    Object.fromEntries(Object.entries(index).map(([name, value]) => [name, typeof value]));
  expect(kindsOf(loaded)).toEqual(kindsOf(generated));
  for (const path of documents) {
    const bytes = readFileSync(path);
    const issues = validate(generated.anyRoot, bytes);
    expect(validate(loaded.anyRoot, bytes)).toEqual(issues);
    if (issues.length > 0) continue;
    const [value, expected] = [loaded.parseAnyRoot(bytes), generated.parseAnyRoot(bytes)];
    expect(shapeOf(value)).toEqual(shapeOf(expected));
    expect(JSON.stringify(value)).toBe(JSON.stringify(expected));
    expect(loaded.serializeAnyRoot(value)).toBe(generated.serializeAnyRoot(expected));
  }
}

const filesIn = (folder: string) => readdirSync(folder).map((name) => join(folder, name));

const documentsIn = (folder: string) => filesIn(folder).filter((path) => path.endsWith(".xml"));

describe("gives the results of generated code", () => {
  test.each(readdirSync(join(repositoryRoot, "test-schemas")))("for %s", async (name) => {
    const folder = join(repositoryRoot, "test-schemas", name);
    await expectSameAsGenerated(folder, documentsIn(folder));
  });

  const corpus = join(repositoryRoot, "../shared/corpus");
  test.skipIf(!existsSync(corpus)).each(["gpx", "maven-pom", "ru-upd", "iso20022-camt053"])(
    "for the vocabulary %s",
    async (name) => {
      await expectSameAsGenerated(join(corpus, name), filesIn(join(corpus, name, "samples")).slice(0, 3));
    },
    60_000,
  );
});

function load<Exports extends object>(text: string, options?: LoadSchemaOptions) {
  return loadSchema<Exports>("a.xsd", options, { resolve: (path) => path, read: () => text });
}

const item = schema(
  rootOf("item", sequence(element("unit-price", "xs:decimal")) + attribute("count", "xs:int", 'default="1"')),
);

test("constructors convert their values and remember a default that was given", async () => {
  const { Item, serializeItem } = await load<{
    Item: new (init: object) => { count: number };
    serializeItem(value: object, options: object): string;
  }>(item);
  const price = "<unit-price>1.50</unit-price>";
  expect(new Item({ unitPrice: "1.50" }).count).toBe(1);
  expect(serializeItem(new Item({ unitPrice: "1.50" }), compact)).toBe(`<item>${price}</item>`);
  expect(serializeItem(new Item({ unitPrice: "1.50", count: 1 }), compact)).toBe(
    `<item count="1">${price}</item>`,
  );
});

test("takes naming options and standard custom types", async () => {
  const { parseItem, itemElement } = await load(item, {
    customType: ["decimal=number"],
    accessorRegex: ["/count/n/"],
  });
  const xml = "<item><unit-price>1.50</unit-price></item>";
  const value = parseItem!<{ unitPrice: number }>(xml);
  expectTypeOf(value.unitPrice).toEqualTypeOf<number>();
  expect(value).toEqual({ unitPrice: 1.5, n: 1 });
  expect(parse(itemElement!, xml)).toStrictEqual(value);
});

test("throws one error with all diagnostics", async () => {
  const error = await load(schema(element("a", "Nope") + element("b", "Gone"))).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(SchemaError);
  expect(error.message).toMatch(/^a\.xsd:1:\d+: .*Nope.* \(and 1 more\)$/);
  expect(error.diagnostics).toHaveLength(2);
});

test("refuses what needs files or the user's modules", async () => {
  await expect(load(item, { outputDir: "x" } as object)).rejects.toThrow(
    "option 'outputDir' is not for loadSchema",
  );
  await expect(load(item, { customType: ["decimal=Big"] })).rejects.toThrow(SchemaError);
});

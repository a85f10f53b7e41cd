import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { parse, toJson } from "xsdbind/runtime";
import { bind, generateFolder, repositoryRoot, schema } from "./testing/bind.js";
import { typeErrorsIn } from "./testing/type-check.js";

const base = join(repositoryRoot, "test-schemas");
const cases = readdirSync(base)
  .filter((name) => existsSync(join(base, name, "case.json")))
  .map((name) => {
    const { roots, samples } = JSON.parse(readFileSync(join(base, name, "case.json"), "utf8"));
    const inCase = (file) => join(base, name, file);
    return { name, schemas: roots.map(inCase), samples: samples.map(inCase) };
  });
const stored = join(repositoryRoot, "tests/stored");
cases.push({
  name: "archive",
  schemas: [join(stored, "archive.xsd")],
  samples: [join(stored, "archive.xml")],
});

const shop = schema(`
  <xs:simpleType name="Size"><xs:restriction base="xs:string">
    <xs:enumeration value="S"/><xs:enumeration value="L"/></xs:restriction></xs:simpleType>
  <xs:simpleType name="Weight"><xs:restriction base="xs:int"/></xs:simpleType>
  <xs:complexType name="Payment"><xs:attribute name="amount" type="xs:decimal" use="required"/></xs:complexType>
  <xs:complexType name="Card"><xs:complexContent><xs:extension base="Payment">
    <xs:attribute name="number" type="xs:string" use="required"/></xs:extension></xs:complexContent></xs:complexType>
  <xs:complexType name="Note"><xs:sequence><xs:element name="p" type="xs:string"/></xs:sequence></xs:complexType>
  <xs:complexType name="Sale">
    <xs:sequence>
      <xs:element name="payment" type="Payment"/>
      <xs:choice><xs:element name="shop" type="xs:string"/><xs:element name="site" type="xs:string"/></xs:choice>
      <xs:element name="note" type="Note" minOccurs="0"/>
    </xs:sequence>
    <xs:attribute name="size" type="Size"/><xs:attribute name="count" type="xs:integer"/>
    <xs:attribute name="ratio" type="xs:double"/><xs:attribute name="weight" type="Weight"/>
  </xs:complexType>
  <xs:element name="sale" type="Sale"/>`);

const CUSTOM = `import { NoteBase } from "./schema.js";
  export class Note extends NoteBase { readContent(): void {} writeContent(): string[] { return []; } }`;

const PROGRAM = `
  import { fromJson, type JsonValue, toJson } from "xsdbind/runtime";
  import { type PaymentJson, type Sale, saleElement, type SaleJson, SaleSchema } from "./index.js";
  declare const [sale, unknown, value]: [Sale, unknown, JsonValue];
  export const json: SaleJson = toJson(saleElement, sale);
  export const plain: JsonValue = toJson(SaleSchema, sale);
  export const number = (payment: PaymentJson) => (payment.$type === "Card" ? payment.number : payment.amount);
  export const sales: Sale[] = [fromJson(saleElement, json), fromJson(saleElement, unknown), fromJson(SaleSchema, value)];
  const good = { payment: { amount: "1.0" }, shop: "a" };
  fromJson(saleElement, { ...good, size: "S", count: "1", ratio: "INF", weight: "2", note: { $content: ["a"] } });
  ${[
    `{ ...good, size: "M" }`,
    `{ ...good, count: 1 }`,
    `{ ...good, ratio: "1" }`,
    `{ ...good, weight: 2 }`,
    `{ ...good, size: undefined }`,
    `{ ...good, site: "b" }`,
    `{ shop: "a" }`,
    `{ payment: good.payment }`,
    `{ ...good, payment: { amount: "1", tip: "4" } }`,
    `{ ...good, payment: { $type: "Card", amount: "1" } }`,
    `{ ...good, payment: { $type: "Cheque", amount: "1" } }`,
  ]
    .map((wrong) => `// @ts-expect-error\nfromJson(saleElement, ${wrong});`)
    .join("\n")}`;

/** On one line, which a directive above it can cover. */
const literalOf = (json) =>
  JSON.stringify(json).replaceAll("\u2028", "\\u2028").replaceAll("\u2029", "\\u2029");

/** Copies of a JSON value with one fault each: an object for a simple value, or a key too many. */
function* corruptionsOf(json) {
  if (typeof json !== "object" || json === null) return yield { wrong: json };
  if (!Array.isArray(json)) yield { ...json, wrong: true };
  for (const [key, value] of Object.entries(json))
    for (const wrong of corruptionsOf(value))
      yield Array.isArray(json) ? json.with(Number(key), wrong) : { ...json, [key]: wrong };
}

// One run of the compiler checks all, since each takes seconds.
it("types what toJson gives for every sample, and refuses what it cannot give", async () => {
  const root = await generateFolder(shop, {
    jsonTypes: true,
    customType: ["Note", "Weight=bigint"],
    customModule: ["./custom.js"],
  });
  writeFileSync(join(root, "custom.ts"), CUSTOM);
  writeFileSync(join(root, "program.ts"), PROGRAM);
  const variants = [
    {},
    { filePerType: true },
    { prune: true, functionNaming: "knr" },
    { looseInit: true },
  ] as const;
  for (const [index, { name, schemas, samples }] of cases.entries()) {
    const options = { ...variants[index % variants.length], jsonTypes: true };
    const { anyRoot } = await bind(schemas, options);
    const lines = samples.flatMap((path) => {
      const kept = { comments: "keep", whitespace: "keep" } as const;
      const [json, withLayout] = [{}, kept].map((each) =>
        toJson(anyRoot, parse(anyRoot, readFileSync(path), { ...each, unknown: "keep" })),
      );
      const wrong = [...corruptionsOf(json)].filter((_, at) => at % 5 === 0).slice(0, 8);
      return [
        ...[json, withLayout].map((each) => `take(${literalOf(each)});`),
        ...wrong.map((each) => `// @ts-expect-error\ntake(${literalOf(each)});`),
      ];
    });
    const generated = await generateFolder(schemas, { ...options, target: index % 3 === 0 ? "js" : "ts" });
    const folder = join(root, name);
    renameSync(generated, folder);
    mkdirSync(generated);
    const head = `import type { JsonValue } from "xsdbind/runtime";
      import type { AnyRootJson } from "./index.js";
      const take = (json: AnyRootJson): JsonValue => json;`;
    writeFileSync(join(folder, "samples.ts"), [head, ...lines].join("\n"));
  }
  expect(typeErrorsIn(root)).toEqual([]);
}, 120_000);

it("gives way to every name that is there without the options", async () => {
  const other = schema(
    `<xs:complexType name="BoxJson"/><xs:complexType name="BoxArgs"/>`,
    `targetNamespace="urn:b"`,
  );
  const main = schema(
    `<xs:import namespace="urn:b" schemaLocation="b.xsd"/><xs:complexType name="AnyRootJson"/>
    <xs:complexType name="Box"><xs:attribute name="size" type="xs:int"/></xs:complexType>
    <xs:complexType name="Bag"/><xs:complexType name="BagJson"/>`,
    `targetNamespace="urn:a"`,
  );
  const schemas = { "a.xsd": main, "b.xsd": other };
  const options = { jsonTypes: true, looseInit: true };
  expect(Object.keys(await bind(schemas, options)).toSorted()).toEqual(
    Object.keys(await bind(schemas)).toSorted(),
  );
  const folder = await generateFolder(schemas, options);
  expect(readFileSync(join(folder, "a.ts"), "utf8")).toContain("export type BagJson2 =");
  expect(readFileSync(join(folder, "index.ts"), "utf8")).toContain("AnyRootJson2");
});

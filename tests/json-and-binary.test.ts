import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import {
  fromBinary,
  fromJson,
  parse,
  readBinary,
  serialize,
  toBinary,
  toJson,
  writeBinary,
  XsDate,
} from "xsdbind/runtime";
import { bind, generateFolder, repositoryRoot, schema } from "./testing/bind.js";
import { attribute, compact, element, faultsOf, OPTIONAL, rootOf, sequence } from "./testing/documents.js";

const keep = { unknown: "keep" } as const;
const viaJson = (descriptor, value, options = {}) =>
  fromJson(descriptor, JSON.parse(JSON.stringify(toJson(descriptor, value, options))), options);

// These files stand for what users have stored. They are never made again.
describe("the stored samples", () => {
  const stored = (name) => readFileSync(join(repositoryRoot, "tests/stored", name));
  const xml = stored("archive.xml").toString().replace(/\r?\n/g, "\r\n");
  const json = JSON.parse(stored("archive.v1.json").toString());
  const bytes = new Uint8Array(stored("archive.v1.xdr"));
  let archive;
  beforeAll(async () => {
    archive = (await bind(["tests/stored/archive.xsd"])).archiveElement;
  });

  test("open, and are stored again as they are", () => {
    for (const value of [fromJson(archive, json, keep), fromBinary(archive, bytes, keep)]) {
      expect(serialize(archive, value)).toBe(xml);
      expect(value.serialNumber).toBe(123456789012345678901234567890n);
      expect(value.doubles).toEqual([1.5, -2, 7, NaN, Infinity, -Infinity, -0]);
      expect(value.either).toStrictEqual([5, XsDate.from("2024-05-17"), "text", "2024-05-17"]);
      expect(toJson(archive, value)).toEqual(json);
      expect(toBinary(archive, value)).toEqual(bytes);
    }
  });

  test("of version 2 open with their spelling", () => {
    const spelt = JSON.parse(stored("archive.v2.json").toString());
    const speltBytes = new Uint8Array(stored("archive.v2.xdr"));
    for (const value of [fromJson(archive, spelt, keep), fromBinary(archive, speltBytes, keep)]) {
      expect(serialize(archive, value)).toBe(stored("archive.v2.xml").toString());
      expect(toJson(archive, value)).toEqual(spelt);
      expect(toBinary(archive, value)).toEqual(speltBytes);
    }
  });

  test("binary opens under other names and representations", async () => {
    const customType = ["integer=string", "base64Binary=string", "double=string", "int=bigint"];
    const other = await bind(["tests/stored/archive.xsd"], {
      customType,
      accessorRegex: ["/^hex$/renamed/"],
    });
    const value = fromBinary(other.archiveElement, bytes, keep);
    expect([value.renamed, value.data]).toEqual([Uint8Array.of(0, 255), "AQID"]);
  });

  test("unvalidated content needs the caller's consent", () => {
    expect(faultsOf(() => fromJson(archive, json))).toContain("invalid-value $.$xml.unknownAttributes");
  });

  test("every cut and every changed byte is refused", () => {
    for (let at = 0; at < bytes.length; at += 3) {
      expect(faultsOf(() => fromBinary(archive, bytes.subarray(0, at), keep))).toEqual(["corrupt-data"]);
      const code = at < 4 || at >= 16 ? "corrupt-data" : at < 8 ? "unsupported-version" : "schema-mismatch";
      const changed = bytes.with(at, bytes[at]! ^ 0x41);
      expect(faultsOf(() => fromBinary(archive, changed, keep))).toEqual([code]);
    }
    expect(faultsOf(() => fromBinary(archive, Uint8Array.of(...bytes, 0), keep))).toEqual(["corrupt-data"]);
  });
});

describe("a small schema", () => {
  const text = schema(
    `<xs:complexType name="Node">${sequence(element("next", "Node", OPTIONAL))}${attribute("n", "xs:byte", 'default="1"')}</xs:complexType>${element("r", "Node")}`,
  );
  let r;
  beforeAll(async () => {
    r = (await bind(text)).rElement;
  });

  test("a default that was not given stays so", () => {
    const value = parse(r, '<r><next n="1"/></r>');
    expect(toJson(r, value)).toEqual({ next: { n: 1 } });
    expect(serialize(r, viaJson(r, value), compact)).toBe('<r><next n="1"/></r>');
  });

  test.each([
    ['{"next":{"n":[]}}', "wrong-type $.next.n"],
    ['{"n":300}', "range /r/@n"],
    ['{"__proto__":{"n":1}}', "unknown-key $"],
    ['{"constructor":{}}', "unknown-key $"],
    ['{"$type":"toString"}', "unknown-type $"],
    ['{"$xml":{"version":3}}', "unsupported-version $.$xml"],
    ['{"$xml":{"prefix":"a><b"}}', "wrong-type $.$xml.prefix"],
    ['{"$xml":{"namespaces":{"xmlns:a b":"c"}}}', "invalid-name $.$xml.namespaces"],
    ['{"$xml":{"members":[{"field":"__proto__"}]}}', "wrong-type $.$xml.members[0].field"],
    ['{"$xml":{"layout":{"before":["<a/>"]}}}', "wrong-type $.$xml.layout.before[0]"],
    ['{"$xml":{"layout":{"after":[{"comment":"--><a/>"}]}}}', "invalid-character $.$xml.layout.after[0]"],
    ['{"$xml":{"document":{"doctype":"<!DOCTYPE r><r/><!--"}}}', "wrong-type $.$xml.document.doctype"],
    ['{"$xml":{"document":{"doctype":"<!DOCTYPE r><?a?>"}}}', "wrong-type $.$xml.document.doctype"],
    [
      `{"$xml":{"document":{"doctype":"<!DOCTYPE r [<!ATTLIST r x CDATA 'y'>]>"}}}`,
      "unexpected-attribute /r/@x",
    ],
  ])("%s is refused", (json, fault) => {
    expect(faultsOf(() => fromJson(r, JSON.parse(json)))).toEqual([fault]);
  });

  test("depth needs no stack, and a cycle is an issue", () => {
    const options = { limits: { depth: 30_000 } };
    let deep = {};
    for (let level = 0; level < 20_000; level++) deep = { next: deep };
    const restored = fromBinary(r, toBinary(r, deep, options), options);
    expect(serialize(r, restored, options)).toBe(serialize(r, deep, options));
    const cycle = { next: {} };
    cycle.next = cycle;
    expect(faultsOf(() => toJson(r, cycle))).toEqual(["cyclic-object $.next"]);
    expect(faultsOf(() => fromJson(r, cycle))).toEqual(["cyclic-object $.next"]);
  });

  test("a user's stream holds several models", () => {
    const values: unknown[] = [];
    const [put, take] = [(value) => void values.push(value), () => values.shift() as never];
    const output = { writeUint32: put, writeDouble: put, writeString: put, writeBytes: put };
    const input = { readUint32: take, readDouble: take, readString: take, readBytes: take };
    for (const n of [-5, 6]) writeBinary(r, { n }, output);
    expect([readBinary(r, input), readBinary(r, input)]).toMatchObject([{ n: -5 }, { n: 6 }]);
  });

  test("another schema is refused", async () => {
    const other = await bind(text.replace('default="1"', 'default="2"'));
    expect(faultsOf(() => fromBinary(other.rElement, toBinary(r, {})))).toEqual(["schema-mismatch"]);
  });
});

test("a custom class gets its content, and only valid content", async () => {
  const text = schema(
    `<xs:complexType name="bio">${sequence(element("age", "xs:byte"))}</xs:complexType>${rootOf("r", sequence(element("bio", "bio")))}`,
  );
  const folder = await generateFolder(text, {
    customType: ["bio=/BioBase"],
    customModule: ["./bio.js"],
    target: "js",
  });
  writeFileSync(
    `${folder}/bio.js`,
    `import { BioBase } from "./schema.js";
    export class Bio extends BioBase {
      readContent(element) { this.nodes = element.children; }
      writeContent() { return this.nodes; }
    }`,
  );
  const { rElement } = await import(/* @vite-ignore */ `${folder}/index.js`);
  const xml = "<r><bio><age>7</age></bio></r>";
  const parsed = parse(rElement, xml);
  expect(toJson(rElement, parsed)).toEqual({ bio: { $content: [{ name: "age", children: ["7"] }] } });
  for (const value of [parsed, { bio: { age: 7 } }])
    expect(serialize(rElement, viaJson(rElement, value), compact)).toBe(xml);
  expect(faultsOf(() => fromJson(rElement, { bio: { $content: [] } }))).toEqual(["missing-element /r/bio"]);
});

const cases = ["test-schemas", "../shared/corpus"]
  .map((base) => resolve(repositoryRoot, base))
  .filter((base) => existsSync(base))
  .flatMap((base) => readdirSync(base).map((name) => [name, join(base, name)] as const))
  .filter(
    ([name, folder]) => existsSync(join(folder, "case.json")) && !["netex", "opendrive"].includes(name),
  );

test.each(cases)("the samples of %s lose nothing", { timeout: 120_000 }, async (_name, folder) => {
  const spec = JSON.parse(readFileSync(join(folder, "case.json"), "utf8"));
  const at = (file) => resolve(folder, file);
  const paths = (table = {}) =>
    Object.fromEntries(Object.entries(table).map(([key, file]) => [key, at(file)]));
  const locations = { locationMap: paths(spec.locationMap), namespaceLocation: paths(spec.namespaceMap) };
  const { anyRoot } = await bind(spec.roots.map(at), locations);
  for (const sample of spec.samples) {
    for (const options of [{}, { comments: "keep", whitespace: "keep" }] as const) {
      const value = parse(anyRoot, readFileSync(at(sample)), options);
      const xml = serialize(anyRoot, value);
      expect(serialize(anyRoot, viaJson(anyRoot, value))).toBe(xml);
      expect(serialize(anyRoot, fromBinary(anyRoot, toBinary(anyRoot, value)))).toBe(xml);
    }
  }
});

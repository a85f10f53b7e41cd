import { readdirSync } from "node:fs";
import { DOMParser } from "@xmldom/xmldom";
import { describe, expect, test } from "vitest";
import { parseDom, parseKeepingDom } from "xsdbind/dom";
import { fromJson, parse, parseAsync, readRecords, validate, XsdError } from "xsdbind/runtime";
import { bind, generateFolder, schema } from "./testing/bind.js";

const times = (count: number, make: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => make(index)).join("");

const { rElement } = await bind(
  schema(`<xs:element name="r"><xs:complexType mixed="false">
    <xs:sequence><xs:element ref="r" minOccurs="0" maxOccurs="unbounded"/></xs:sequence>
    <xs:attribute name="n" type="xs:integer"/><xs:anyAttribute processContents="skip"/>
  </xs:complexType></xs:element>`),
);

const refusal = (words: string) => ({ issues: [{ code: "limit", message: expect.stringContaining(words) }] });

async function errorOf(work: () => unknown) {
  try {
    await work();
  } catch (error) {
    if (error instanceof XsdError) return error;
    throw error;
  }
  return undefined;
}

describe("a document past a limit", { timeout: 60_000 }, () => {
  const entities = times(10, (level) => `<!ENTITY e${level + 1} "${`&e${level};`.repeat(10)}">`);
  test.each([
    ["limits.depth", "<r>".repeat(1e6) + "</r>".repeat(1e6)],
    ["limits.entityExpansion", `<!DOCTYPE r [<!ENTITY e0 " ">${entities}]><r>&e10;</r>`],
    ["limits.entityExpansion", `<!DOCTYPE r [<!ENTITY e0 "">${entities}]><r a="&e10;"/>`],
    ["limits.attributes", `<r${times(20_000, (index) => ` a${index}=""`)}/>`],
    ["limits.attributes", `<r${times(20_000, (index) => ` xmlns:a${index}="urn:a"`)}/>`],
    ["limits.nameLength", `<r ${"a".repeat(1e6)}=""/>`],
    ["at most 10000 characters", `<r n="${"9".repeat(1e6)}"/>`],
  ])("is refused by every reader: %s", async (words, xml) => {
    expect({ issues: validate(rElement, xml) }).toMatchObject(refusal(words));
    const errors = await Promise.all([
      errorOf(() => parse(rElement, xml)),
      errorOf(() => parseKeepingDom(rElement, xml)),
      errorOf(() => parseAsync(rElement, xml)),
      errorOf(() =>
        readRecords(rElement, "r" as never, xml)
          [Symbol.asyncIterator]()
          .next(),
      ),
    ]);
    for (const error of errors) expect(error).toMatchObject(refusal(words));
  });

  test.each(["depth", "attributes", "nameLength"])("is refused as a DOM: %s", async (name) => {
    const dom = new DOMParser().parseFromString('<r><r><r a="" b="" abc=""/></r></r>', "text/xml");
    expect(await errorOf(() => parseDom(rElement, dom, { limits: { [name]: 2 } }))).toMatchObject(
      refusal(`limits.${name}`),
    );
    expect(await errorOf(() => parseDom(rElement, dom, { limits: { [name]: 3 } }))).toBeUndefined();
  });

  test("is refused as JSON", async () => {
    let json = {};
    for (let level = 0; level < 1e6; level++) json = { r: [json] };
    expect(await errorOf(() => fromJson(rElement, json))).toMatchObject(refusal("limits.depth"));
    expect(await errorOf(() => fromJson(rElement, { n: "9".repeat(1e6) }))).toMatchObject(refusal("10000"));
  });
});

describe("a schema past a limit", { timeout: 60_000 }, () => {
  const chains: Record<string, (name: string, next: string | undefined) => string> = {
    restrictions: (name, next = "xs:int") =>
      `<xs:simpleType name="${name}"><xs:restriction base="${next}"/></xs:simpleType>`,
    unions: (name, next = "xs:int") =>
      `<xs:simpleType name="${name}"><xs:union memberTypes="${next}"/></xs:simpleType>`,
    extensions: (name, next) =>
      `<xs:complexType name="${name}">${next ? `<xs:complexContent><xs:extension base="${next}"/></xs:complexContent>` : ""}</xs:complexType>`,
    groups: (name, next) =>
      `<xs:group name="${name}"><xs:sequence>${next ? `<xs:group ref="${next}"/>` : '<xs:element name="a"/>'}</xs:sequence></xs:group>`,
    "attribute groups": (name, next) =>
      `<xs:attributeGroup name="${name}">${next ? `<xs:attributeGroup ref="${next}"/>` : ""}</xs:attributeGroup>`,
    substitutions: (name, next) =>
      `<xs:element name="${name}" ${next ? `substitutionGroup="${next}"` : 'type="xs:int"'}/>`,
  };

  test.each(Object.entries(chains))("names the limit on a chain of %s", async (kind, link) => {
    const chain = (length: number) =>
      schema(times(length, (index) => link(`d${index}`, index + 1 < length ? `d${index + 1}` : undefined)));
    await expect(generateFolder(chain(3000))).rejects.toThrow("more than 400 definitions");
    await expect(generateFolder(chain(3000), { limits: { nesting: 600 } })).rejects.toThrow(
      "more than 600 definitions",
    );
    // Each head lists all its substitutes, so a long chain of those is slow to print.
    const length = kind === "substitutions" ? 20 : 590;
    const folder = await generateFolder(chain(length), { limits: { nesting: 600 } });
    expect(readdirSync(folder)).toContain("index.ts");
  });

  test("keeps the limit on nesting within the call stack", async () => {
    await expect(generateFolder(schema(""), { limits: { nesting: 601 } })).rejects.toThrow("at most 600");
  });

  test("counts files", async () => {
    const files = Object.fromEntries(
      [0, 1, 2].map((index) => [
        `${index}.xsd`,
        schema(`<xs:include schemaLocation="${(index + 1) % 3}.xsd"/><xs:element name="e${index}"/>`),
      ]),
    );
    await expect(bind(files, { limits: { files: 2 } })).rejects.toThrow("more than 2 files");
    expect(await bind(files, { limits: { files: 3 } })).toHaveProperty("parseE0");
  });

  test("counts particles with the groups written out", async () => {
    const doubling = (levels: number) =>
      schema(`<xs:complexType name="T"><xs:group ref="g${levels}"/></xs:complexType>
        <xs:group name="g0"><xs:sequence><xs:element name="a"/></xs:sequence></xs:group>
        ${times(levels, (level) => `<xs:group name="g${level + 1}"><xs:sequence>${`<xs:group ref="g${level}"/>`.repeat(2)}</xs:sequence></xs:group>`)}`);
    await expect(bind(doubling(40))).rejects.toThrow("more than 100000 particles");
    await expect(bind(doubling(3), { limits: { particles: 10 } })).rejects.toThrow("--limits particles=");
  });
});

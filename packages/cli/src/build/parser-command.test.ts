import { readFileSync, writeFileSync } from "node:fs";
import { expect, it } from "vitest";
import { quietSuccess, schema, xsdbind } from "../testing/command.js";
import { contentsOf, workIn } from "../testing/scratch-folder.js";

const shelf = schema(`
  <xs:complexType name="book"><xs:attribute name="title" type="xs:string"/></xs:complexType>
  <xs:element name="shelf"><xs:complexType><xs:sequence>
    <xs:element name="book" type="book" maxOccurs="unbounded"/>
  </xs:sequence></xs:complexType></xs:element>`);
const samples = "parser --output-dir out --generate-print-impl --generate-test-driver shelf.xsd";
const textOf = (path: string) => readFileSync(path, "utf8");

it("writes skeletons and samples, named by the suffix options", async () => {
  workIn({ "shelf.xsd": shelf });
  const suffixes = "--skel-file-suffix -s --impl-file-suffix -i --skel-type-suffix S --impl-type-suffix I";
  expect(await xsdbind(`cxx-${samples} ${suffixes}`)).toEqual(quietSuccess);
  expect(textOf("out/shelf-i.ts")).toContain("export class BookI extends BookS {");
  expect(textOf("out/shelf-i.ts")).not.toContain("Do not edit");
  expect(textOf("out/shelf-driver.ts")).toContain("wire(shelfParser, { book: bookParser });");
});

it("touches an existing sample only with --force-overwrite", async () => {
  workIn({ "shelf.xsd": shelf });
  await xsdbind(samples);
  const fresh = contentsOf("out");
  writeFileSync("out/shelf-pimpl.ts", "mine");
  expect(await xsdbind(`${samples} --clean`)).toEqual({
    ...quietSuccess,
    stderr: "xsdbind: 'out/shelf-pimpl.ts' is kept as it is; --force-overwrite replaces it\n",
  });
  expect(await xsdbind(`${samples} --check`)).toEqual(quietSuccess);
  expect(await xsdbind("parser --output-dir out --clean shelf.xsd")).toEqual(quietSuccess);
  expect(contentsOf("out")).toEqual({ ...fresh, "shelf-pimpl.ts": "mine" });
  expect(await xsdbind(`${samples} --force-overwrite`)).toEqual(quietSuccess);
  expect(contentsOf("out")).toEqual(fresh);
});

it.each(["utf8", "utf16le", "latin1"] as const)("reads a type map in %s", async (encoding) => {
  workIn({ "shelf.xsd": shelf, "out/model.ts": "export class Date {}" });
  const map = 'include "./model.js";\nbook "Bücher<Date, URL>";\n  boko string;';
  writeFileSync("a.map", (encoding === "latin1" ? "" : "\uFEFF") + map, encoding);
  const { code, stderr } = await xsdbind(`${samples} --type-map a.map`);
  expect(code).toBe(0);
  const guess = /^a\.map:2:1: warning assumed-encoding: .*\n/;
  expect(guess.test(stderr)).toBe(encoding === "latin1");
  expect(stderr.replace(guess, "")).toMatch(
    /^a\.map:3:3: warning unused-type-rule: the pattern 'boko' matches no type.*\n$/,
  );
  expect(textOf("out/shelf-pskel.ts")).toContain('import type { Bücher, Date } from "./model.js";');
  expect(textOf("out/shelf-pimpl.ts")).toContain("override book(value: Bücher<Date, URL>): void {");
});

it.each([
  ["--type-map a.map shelf.xsd", "a.map:1:5: error: found ';'; expected a result type"],
  ["--type-map no.map shelf.xsd", 'cannot read "no.map"'],
  ["--root-element-last --root-element shelf shelf.xsd", "exclude each other"],
  ["--generate-noop-impl --impl-file-suffix -pskel shelf.xsd", "must differ"],
  ["--generate-test-driver empty.xsd", "needs a global element"],
  ["--suppress-parsing shelf.xsd", "is for the command 'tree'"],
])("refuses %s", async (line, message) => {
  workIn({ "shelf.xsd": shelf, "empty.xsd": schema(""), "a.map": "book;" });
  expect(await xsdbind(`parser ${line}`)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(message),
  });
});

// What the built command loads is most of the time that a small job takes.
import { execFileSync } from "node:child_process";
import {
  copyFileSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "tsdown";
import { afterAll, beforeAll, expect, test } from "vitest";
import { repositoryRoot, schema } from "./testing/bind.js";

const ORDERS = "test-schemas/orders/orders.xsd";
/** yargs and tinyglobby, with what they depend on. */
const COMMAND_LIBRARIES =
  "ansi-regex ansi-styles cliui emoji-regex escalade fdir get-caller-file get-east-asian-width picomatch string-width strip-ansi tinyglobby wrap-ansi y18n yargs yargs-parser".split(
    " ",
  );

let folder: string;
const sourcesByChunk = new Map<string, string[]>();

beforeAll(async () => {
  mkdirSync(join(repositoryRoot, ".scratch"), { recursive: true });
  folder = mkdtempSync(join(repositoryRoot, ".scratch/loaded-"));
  // Its `imports` name files in `dist/`.
  copyFileSync(join(repositoryRoot, "package.json"), join(folder, "package.json"));
  const outDir = join(folder, "dist");
  const [{ chunks }] = await build({ cwd: repositoryRoot, outDir, dts: false, logLevel: "error" });
  for (const { fileName, modules } of chunks) {
    const sources = Object.keys(modules).filter((path) => modules[path].renderedLength > 0);
    const urls = sources.map((path) => pathToFileURL(path).href);
    sourcesByChunk.set(pathToFileURL(join(outDir, fileName)).href, urls);
  }
});

afterAll(() => rmSync(folder, { recursive: true }));

/** The sources of all scripts that a run of the command compiles, which V8's coverage report lists. */
function sourcesLoadedBy(...args: string[]): string[] {
  const coverage = mkdtempSync(join(folder, "coverage-"));
  execFileSync(process.execPath, [join(folder, "dist/bin.js"), ...args], {
    cwd: repositoryRoot,
    env: { ...process.env, NODE_V8_COVERAGE: coverage },
  });
  return readdirSync(coverage)
    .flatMap((file) => JSON.parse(readFileSync(join(coverage, file), "utf8")).result)
    .flatMap(({ url }) => sourcesByChunk.get(url) ?? url);
}

const distinct = (sources: string[], part: RegExp) =>
  [...new Set(sources.flatMap((url) => part.exec(url)?.[1] ?? []))].toSorted();
const packagesIn = (sources: string[]) => distinct(sources, /\/packages\/([^/]+)\/src\//);
const librariesIn = (sources: string[]) => distinct(sources, /.*\/node_modules\/([^/]+)\//);
const partsOf = (name: string, sources: string[]) =>
  distinct(sources, new RegExp(`/packages/${name}/src/(.+)\\.ts$`));

test("--help loads the table of options, but no stage of the compiler and only its own libraries", () => {
  const sources = sourcesLoadedBy("--help");
  expect(packagesIn(sources)).toEqual(["cli", "compiler", "datatypes", "mapping", "runtime", "xml"]);
  expect(partsOf("compiler", sources).filter((part) => !part.startsWith("options/"))).toEqual([]);
  expect(partsOf("mapping", sources).filter((part) => !/^(?:regex|custom)\//.test(part))).toEqual([]);
  expect(partsOf("datatypes", sources)).toEqual(["nearest-name"]);
  expect(partsOf("runtime", sources)).toEqual(["core/issues/format-issue"]);
  expect(librariesIn(sources)).toEqual(COMMAND_LIBRARIES);
});

test("generating loads only the libraries of the command, and neither the runtime's engine nor XPath nor the DOM", () => {
  const sources = sourcesLoadedBy("tree", "--output-dir", join(folder, "orders"), ORDERS);
  expect(packagesIn(sources)).toContain("tree-generator");
  expect(packagesIn(sources).filter((name) => name === "dom" || name === "xpath")).toEqual([]);
  expect(partsOf("runtime", sources)).toEqual(["core/issues/format-issue"]);
  expect(librariesIn(sources)).toEqual(COMMAND_LIBRARIES);
});

test("validating loads the engine, but no generator", () => {
  const [xsd, xml] = [join(folder, "a.xsd"), join(folder, "a.xml")];
  writeFileSync(xsd, schema('<xs:element name="a" type="xs:int"/>'));
  writeFileSync(xml, "<a>1</a>");
  const sources = sourcesLoadedBy("validate", "--schema", xsd, xml);
  expect(partsOf("runtime", sources)).toContain("core/engine/engine");
  expect(packagesIn(sources).filter((name) => /printer|generator|dom|xpath/.test(name))).toEqual([]);
});

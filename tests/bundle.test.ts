import { readFileSync, writeFileSync } from "node:fs";
import { relative } from "node:path";
import { Rolldown } from "tsdown";
import { expect, test } from "vitest";
import { bind, generateFolder, repositoryRoot, schema } from "./testing/bind.js";
import { element, sequence } from "./testing/documents.js";

/** The source files of which something is left in a bundle of these exports, and the bundle's code. */
async function bundleOf(
  schemas: Parameters<typeof generateFolder>[0],
  names: string,
  platform: "browser" | "node",
) {
  const folder = await generateFolder(schemas, { target: "js" });
  writeFileSync(`${folder}/entry.js`, `export { ${names} } from "./index.js";`);
  const bundle = await Rolldown.rolldown({
    input: `${folder}/entry.js`,
    platform,
    tsconfig: `${repositoryRoot}tsconfig.json`,
    resolve: { alias: { "xsdbind/runtime/v1": `${repositoryRoot}packages/runtime/src/v1.ts` } },
  });
  const [{ modules, code }] = (await bundle.generate({})).output;
  // From the repository's root, so that the name of a folder above it matches nothing.
  const included = Object.keys(modules)
    .filter((path) => modules[path].renderedLength > 0)
    .map((path) => relative(repositoryRoot, path).replaceAll("\\", "/"));
  const load = () => import(`data:text/javascript,${encodeURIComponent(code)}`);
  return { included, code, load };
}

const ORDERS = ["test-schemas/orders/orders.xsd"];
const WRITER = /^packages\/(?:runtime\/src\/core\/write|xml\/src\/writer)\//;
const NO_ORDERS = '<orders xmlns="urn:example:orders"/>';

test("a bundle that only parses leaves out the features and types that it does not use", async () => {
  const { included } = await bundleOf(ORDERS, "parseOrders", "browser");
  expect(included.some((path) => path.endsWith("engine/engine.ts"))).toBe(true);
  const unused = [
    /^packages\/(?:dom|assertions)\//,
    /^packages\/runtime\/src\/features\/(?!operations\/constructor-support\.ts$)/,
    /^packages\/datatypes\/src\/(?:regex\/|.*\/(?:duration|list-space|union-space)\.ts$)/,
    /^packages\/xml\/src\/saxes\//,
    /^node_modules\//,
    WRITER,
  ];
  expect(included.filter((path) => unused.some((pattern) => pattern.test(path)))).toEqual([]);
});

const SHOP = ["tests/released/fixtures/shop/shop.xsd"];

test.each(["parseShop", "parseAnyRoot"])(
  "%s holds no writer, though it reaches references, substitutes and wildcards",
  async (name) => {
    const { included, load } = await bundleOf(SHOP, name, "browser");
    expect(included.filter((path) => WRITER.test(path))).toEqual([]);
    const parsed = (await load())[name](
      readFileSync(`${repositoryRoot}tests/released/fixtures/shop/document.xml`),
    );
    expect((parsed.value ?? parsed).article.map(({ kind }) => kind)).toEqual(["article", "article", "shoe"]);
  },
);

test("an exported descriptor brings the writer, with which it checks values", async () => {
  const { included, load } = await bundleOf(SHOP, "floorElement", "browser");
  expect(included.some((path) => WRITER.test(path))).toBe(true);
  const { validate } = (await load()).floorElement["~standard"];
  expect(validate(2)).toEqual({ value: 2 });
  expect(validate(2.5).issues).toHaveLength(1);
});

test("index exports the names that it did in the release", async () => {
  const released = await import("./released/fixtures/ranges/binding/index.js");
  const today = await bind(["tests/released/fixtures/ranges/ranges.xsd"], { xsdVersion: "1.1" });
  expect(Object.keys(today).toSorted()).toEqual(Object.keys(released).toSorted());
});

test("a bundle for browsers reads internal subsets and XML 1.1, and says how to get saxes", async () => {
  const { parseOrders } = await (await bundleOf(ORDERS, "parseOrders", "browser")).load();
  const prolog = '<?xml version="1.1"?><!DOCTYPE orders [<!ENTITY ns "urn:example:orders">]>';
  expect(parseOrders(`${prolog}<orders\u0085xmlns="&ns;"/>`).order).toEqual([]);
  expect(() => parseOrders(NO_ORDERS, { tokenizer: "saxes" })).toThrow(/the condition "xsdbind-saxes"/);
});

test("a bundle for Node has saxes", async () => {
  const { included } = await bundleOf(ORDERS, "parseOrders", "node");
  expect(included.some((path) => path.endsWith("/saxes.js"))).toBe(true);
});

test("a bundle for Node has saxes even if its own conditions replace the bundler's", async () => {
  const bundle = await Rolldown.rolldown({
    input: `${repositoryRoot}dist/runtime.js`,
    platform: "node",
    resolve: { conditionNames: ["node", "import", "production"] },
  });
  const [{ modules }] = (await bundle.generate({})).output;
  expect(Object.keys(modules).some((path) => path.endsWith("/saxes.js"))).toBe(true);
});

test("one root leaves out the types that it cannot reach", async () => {
  const types = ["Wanted", "Below", "Other"].map(
    (name) =>
      `<xs:complexType name="${name}">${name === "Wanted" ? sequence(element("b", "Below")) : ""}</xs:complexType>`,
  );
  const text = schema(element("wanted", "Wanted") + element("other", "Other") + types.join(""));
  const { code } = await bundleOf({ "a.xsd": text }, "parseWanted", "browser");
  expect(code).toContain('"Below"');
  expect(code).not.toContain('"Other"');
});

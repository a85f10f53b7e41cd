import { writeFileSync } from "node:fs";
import { Rolldown } from "tsdown";
import { expect, test } from "vitest";
import { generateFolder, repositoryRoot, schema } from "./testing/bind.js";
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
  const included = Object.keys(modules).filter((path) => modules[path].renderedLength > 0);
  const load = () => import(`data:text/javascript,${encodeURIComponent(code)}`);
  return { included, code, load };
}

const ORDERS = ["test-schemas/orders/orders.xsd"];
const NO_ORDERS = '<orders xmlns="urn:example:orders"/>';

test("a bundle that only parses leaves out the features and types that it does not use", async () => {
  const { included } = await bundleOf(ORDERS, "parseOrders", "browser");
  expect(included.some((path) => path.endsWith("engine/engine.ts"))).toBe(true);
  const unused =
    /\/(?:json|binary|streams|skeletons|identity|regex|dom|assertions|saxes)\/|xmldom|\/(?:clone|equals|navigate|duration|list-space|union-space|global-tables|wildcard-elements)\.ts$/;
  expect(included.filter((path) => unused.test(path))).toEqual([]);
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

import { writeFileSync } from "node:fs";
import { Rolldown } from "tsdown";
import { expect, test } from "vitest";
import { generateFolder, repositoryRoot } from "./testing/bind.js";

test("a bundle that only parses leaves out the features and types that it does not use", async () => {
  const folder = await generateFolder(["test-schemas/orders/orders.xsd"], { target: "js" });
  writeFileSync(`${folder}/entry.js`, 'export { parseOrders } from "./index.js";');
  const bundle = await Rolldown.rolldown({
    input: `${folder}/entry.js`,
    tsconfig: `${repositoryRoot}tsconfig.json`,
    resolve: { alias: { "xsdbind/runtime/v1": `${repositoryRoot}packages/runtime/src/v1.ts` } },
  });
  const [chunk] = (await bundle.generate({})).output;
  const included = Object.entries(chunk.modules).flatMap(([path, { renderedLength }]) =>
    renderedLength > 0 ? path : [],
  );
  expect(included.some((path) => path.endsWith("engine/engine.ts"))).toBe(true);
  const unused =
    /\/(?:json|binary|stream|skeleton|identity|regex|dom|xpath)\/|xmldom|\/(?:clone|equals|navigate|duration)\.ts$/;
  expect(included.filter((path) => unused.test(path))).toEqual([]);
});

import { expect, it } from "vitest";
import { layeringFaults } from "./layers.js";

const faultsOf = (name, text) =>
  layeringFaults({ path: `packages/${name}/src/a.ts`, text, dependencies: ["@xsdbind/xml"] });

it("accepts imports from below, from the same package and from what is listed", () => {
  expect(faultsOf("cli", 'import "@xsdbind/xml"; import "./b.js"; import "node:fs"; // import "x";')).toEqual(
    [],
  );
});

it.each([
  ["runtime", 'import type { A } from "@xsdbind/frontend";', '"@xsdbind/frontend" is not below runtime'],
  ["tree-generator", 'export * from "@xsdbind/parser-generator";', "is not below tree-generator"],
  ["runtime", 'await import("node:fs");', "is not among the outside imports of runtime"],
  ["runtime", 'import "../../xml/src/index.js";', "reaches into another package"],
  ["runtime", 'import "@xsdbind/datatypes";', "is missing from the package.json of runtime"],
  ["new", 'import "./b.js";', "has no place in the layers"],
])("refuses in %s: %s", (name, text, reason) => {
  const faults = faultsOf(name, `\n${text}`);
  expect(faults).toEqual([expect.stringContaining(reason)]);
  expect(faults[0]).toContain(`packages/${name}/src/a.ts:2: error:`);
});

import { expect, test } from "vitest";
import { valueImportFaults } from "./value-imports.js";

const faultsOf = (files) =>
  valueImportFaults(Object.entries(files).map(([name, text]) => ({ path: `packages/${name}.ts`, text })));

test("finds a cycle of values, also through a re-export, but none of types", () => {
  const a = 'import { b } from "./b.js";';
  expect(faultsOf({ "x/a": a, "x/b": 'export * from "./a.js";' })).toEqual([
    expect.stringContaining("a cycle"),
  ]);
  expect(faultsOf({ "x/a": a, "x/b": 'import type { A } from "./a.js";' })).toEqual([]);
});

test("finds an import that points up the runtime's folders", () => {
  expect(faultsOf({ "runtime/src/core/read/a": 'import { b } from "../write/b.js";' })).toHaveLength(1);
  expect(faultsOf({ "runtime/src/core/write/a": 'import { b } from "../read/b.js";' })).toEqual([]);
});

test("finds a folder of the runtime that has no place, and leaves other packages their own", () => {
  expect(faultsOf({ "runtime/src/features/new/a": "" })).toEqual([expect.stringContaining("no place")]);
  expect(faultsOf({ "x/src/core/a": 'import { b } from "./b.js";' })).toEqual([]);
});

import { readFileSync } from "node:fs";
import { beforeAll, expect, it } from "vitest";
import { exampleNames, generateExample, runExample, typeCheckExamples } from "../scripts/examples.js";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");

beforeAll(() => exampleNames().forEach(generateExample));

it("compiles every example and its generated code strictly", () => {
  expect(typeCheckExamples()).toBe("");
});

it.each(exampleNames())("prints the expected output of %s", (name) => {
  expect(runExample(name)).toBe(read(`${name}/expected-output.txt`));
});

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

it("shows in the README only lines that the first example runs", () => {
  const linesOf = (text) => text.split("\n").map((line) => line.trim());
  const [, shown] = /```ts\n(.*?)\n```/s.exec(read("../README.md"));
  expect(linesOf(read("edit-and-save/main.ts"))).toEqual(expect.arrayContaining(linesOf(shown)));
});

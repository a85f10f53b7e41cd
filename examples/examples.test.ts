import { readdirSync, readFileSync } from "node:fs";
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

const pages = [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(new URL("../docs", import.meta.url)).map((name) => `docs/${name}`),
].filter((path) => path.endsWith(".md"));

const blocks = pages.flatMap((page) =>
  [...read(`../${page}`).matchAll(/^ *```(?:ts|js|typescript|javascript)\b *(.*)\n([^]*?)^ *```/gm)].map(
    ([, source, code]) => [page, source, code],
  ),
);

const linesOf = (text) =>
  text
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);

it.each(blocks)("shows in %s only lines of %s, in their order", (_page, source, code) => {
  expect(source).toMatch(/^examples\/.+\.ts$/);
  const lines = linesOf(read(`../${source}`));
  let next = 0;
  for (const line of linesOf(code)) {
    expect(lines.slice(next)).toContain(line);
    next = lines.indexOf(line, next) + 1;
  }
});

it("starts a new user with the whole hello example", () => {
  const page = read("../docs/getting-started.md");
  for (const file of ["hello.xsd", "main.ts", "expected-output.txt"]) {
    expect(page).toContain(read(`hello/${file}`).trim());
  }
});

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { bind, repositoryRoot } from "./testing/bind.js";
import { issuesOf } from "./testing/documents.js";

const base = join(repositoryRoot, "test-schemas");
const names = readdirSync(base).filter((name) => existsSync(join(base, name, "case.json")));

describe.each(names)("%s", (name) => {
  const read = (file) => readFileSync(join(base, name, file));
  const { roots, samples, invalid } = JSON.parse(read("case.json").toString());
  let bound;
  beforeAll(async () => {
    bound = await bind(roots.map((root) => join(base, name, root)));
  });

  it.each(samples)("reads %s, and writes it with the same values", (file) => {
    const value = bound.parseAnyRoot(read(file));
    const written = bound.serializeAnyRoot(value);
    const again = bound.parseAnyRoot(written);
    expect(again).toStrictEqual(value);
    expect(bound.serializeAnyRoot(again)).toBe(written);
    expect(bound.serializeAnyRoot(bound.parseAnyRoot(read(file), { tokenizer: "saxes" }))).toBe(written);
  });

  it.each(invalid)("refuses %s with a position", (file) => {
    for (const { line, column, path } of issuesOf(() => bound.parseAnyRoot(read(file)))) {
      expect(line).toBeGreaterThan(0);
      expect(column).toBeGreaterThan(0);
      expect(path).toMatch(/^\//);
    }
  });
});

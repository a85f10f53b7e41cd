import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, it } from "vitest";
import { nodeOf, parseDom, parseKeepingDom, select, serializeDom } from "xsdbind/dom";
import { bind, repositoryRoot } from "./testing/bind.js";
import { faultsOf } from "./testing/documents.js";

const base = join(repositoryRoot, "test-schemas");
const folders = [
  ...readdirSync(base).map((name) => [name, join(base, name)]),
  ...["gpx", "maven-pom"].map((name) => [name, join(repositoryRoot, "../shared/corpus", name)]),
].filter(([, folder]) => existsSync(join(folder, "case.json")));

describe.each(folders)("%s", (_, folder) => {
  const read = (file) => readFileSync(join(folder, file));
  const { roots, samples, invalid = [] } = JSON.parse(read("case.json").toString());
  let bound;
  beforeAll(async () => {
    bound = await bind(roots.map((root) => join(folder, root)));
  }, 60_000);

  it.each(samples)("takes %s through a DOM with equal results", (file) => {
    const { anyRoot, parseAnyRoot, serializeAnyRoot } = bound;
    const value = parseAnyRoot(read(file));
    const kept = parseKeepingDom(anyRoot, read(file));
    expect(kept).toStrictEqual(value);
    const reread = parseDom(anyRoot, nodeOf(kept).ownerDocument);
    expect(serializeAnyRoot(reread)).toBe(serializeAnyRoot(value));
    expect(parseDom(anyRoot, serializeDom(anyRoot, value))).toStrictEqual(value);
    const selected = select(kept, "//*");
    expect(selected[0]).toBe(kept.value);
    const current = select(anyRoot, kept, "//*");
    expect(current).toHaveLength(selected.length);
    expect(current.filter((each, index) => !Object.is(each, selected[index]))).toEqual([]);
  });

  it.each(invalid)("refuses %s as parse does", (file) => {
    expect(faultsOf(() => parseKeepingDom(bound.anyRoot, read(file)))).toEqual(
      faultsOf(() => bound.parseAnyRoot(read(file))),
    );
  });
});

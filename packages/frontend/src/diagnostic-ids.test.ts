import { readdirSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";

const read = (path: string) => readFileSync(new URL(path, import.meta.url), "utf8");

it("documents just the ids that are reported, each with its severity", () => {
  const sources = readdirSync(new URL(".", import.meta.url), { recursive: true, encoding: "utf8" })
    .filter((path) => /(?<!\.test)\.ts$/.test(path))
    .map(read);
  const reported = new Set<string>();
  for (const [, method = "", id] of sources.join("").matchAll(/report(\.\w+|\[[^\]]*\])\(\s*"([a-z-]+)"/g)) {
    for (const kind of method.match(/error|violation|notice/g) ?? []) reported.add(`${id} ${kind}`);
  }
  const rows = read("../../../docs/reference/schema-diagnostics.md").matchAll(
    /^\| `([a-z-]+)` +\| ([a-z ]+?) +\|/gm,
  );
  const documented = [...rows].flatMap(([, id, severity = ""]) =>
    severity.split(" or ").map((kind) => `${id} ${kind.replace("warning", "violation")}`),
  );
  expect(documented.toSorted()).toEqual([...reported].toSorted());
});

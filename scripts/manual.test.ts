import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { manualFiles } from "./manual.js";

it("has a current reference and manual page", async () => {
  for (const [path, text] of Object.entries(await manualFiles())) {
    const committed = readFileSync(new URL(`../${path}`, import.meta.url), "utf8");
    expect(committed, `${path} is stale: run 'npm run manual'`).toBe(text);
  }
});

import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import type { TestProject } from "vitest/node";

/** Gives one run a folder for generated code. It lies in the repository, so that the code finds its imports. */
export function setup(project: TestProject): () => void {
  const scratch = join(project.config.root, ".scratch");
  mkdirSync(scratch, { recursive: true });
  const folder = mkdtempSync(join(scratch, "run-"));
  project.provide("scratch", folder);
  return () => rmSync(folder, { recursive: true });
}

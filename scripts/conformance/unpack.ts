import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** Runs a job on a suite, which is a folder or a `.tar.gz` archive, with a scratch folder inside the package. */
export async function withSuite<Result>(
  source: string,
  job: (suite: string, scratch: string) => Result | Promise<Result>,
): Promise<Result> {
  const parent = fileURLToPath(new URL("../../.scratch", import.meta.url));
  mkdirSync(parent, { recursive: true });
  const scratch = mkdtempSync(join(parent, "conformance-"));
  try {
    const isArchive = statSync(source).isFile();
    if (isArchive) execFileSync("tar", ["-xzf", source, "-C", scratch]);
    return await job(isArchive ? scratch : source, scratch);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

// Generates, compiles and runs the folders of `examples/` with the built package. See examples/README.md.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const examples = join(root, "examples");

export function exampleNames(): string[] {
  return readdirSync(examples, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== "node_modules")
    .map(({ name }) => name);
}

export function generateExample(name: string): void {
  const folder = join(examples, name);
  rmSync(join(folder, "generated"), { recursive: true, force: true });
  for (const line of readFileSync(join(folder, "command.txt"), "utf8").trim().split("\n")) {
    const [program, ...args] = line.trim().split(/\s+/);
    if (program !== "xsdbind")
      throw new Error(`${name}/command.txt: found '${line}', expected 'xsdbind ...'`);
    runNode(folder, join(root, "dist/bin.js"), ...args);
  }
}

/** What the compiler prints. Throws if it finds an error. */
export function typeCheckExamples(): string {
  return runNode(examples, join(root, "node_modules/typescript/bin/tsc"));
}

/** What the example prints. Throws if it fails. */
export function runExample(name: string): string {
  return runNode(join(examples, name), "--import", "tsx", "main.ts");
}

function runNode(cwd: string, ...args: string[]): string {
  const { status, error, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
  if (status !== 0) throw new Error(`node ${args.join(" ")} failed in ${cwd}:\n${error ?? stdout + stderr}`);
  return stdout;
}

import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { copyFileSync, cpSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** What `fixtures/src/main.ts` works out, on every platform. */
export const expectedOutcome = {
  prices: ["2.50", "12.90"],
  ids: [7],
  quantity: 3,
  refusesPattern: true,
  high: 2,
  refusesAssertion: true,
};

/** Resolves to the command's standard output, or rejects with all that it printed. */
export function runIn(cwd: string, command: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd }, (error, stdout) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`));
      else resolve(stdout);
    });
  });
}

export function install(project: string, ...packages: string[]): Promise<string> {
  return runIn(project, "npm", "install", "--no-audit", "--no-fund", ...packages);
}

export function runInstalled(project: string, tool: string, ...args: string[]): Promise<string> {
  return runIn(project, join(project, "node_modules/.bin", tool), ...args);
}

export function assertOutcome(printed: string): void {
  assert.deepEqual(JSON.parse(printed), expectedOutcome);
}

/** Generates what `fixtures/src/main.ts` imports, with no option but the folder. */
export async function generateBindings(project: string): Promise<void> {
  copyFileSync(join(root, "test-schemas/orders/orders.xsd"), join(project, "orders.xsd"));
  copyFileSync(join(root, "scripts/install/fixtures/range.xsd"), join(project, "range.xsd"));
  await runInstalled(project, "xsdbind", "tree", "--output-dir", "src/orders", "orders.xsd");
  await runInstalled(project, "xsdbind", "parser", "--output-dir", "src/orders", "orders.xsd");
  await runInstalled(project, "xsdbind", "tree", "--output-dir", "src/range", "range.xsd");
}

/** Makes a project that depends on `source` alone, and generates, compiles and runs code in it. */
export async function checkProject(project: string, source: string): Promise<void> {
  cpSync(join(root, "scripts/install/fixtures"), project, { recursive: true });
  await install(project, source);
  await generateBindings(project);
  await runIn(project, process.execPath, join(root, "node_modules/typescript/bin/tsc"));
  assertOutcome(await runIn(project, process.execPath, "import.js"));
  await runIn(project, process.execPath, "compiler.js");
}

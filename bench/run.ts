// Measures the built package beside its peers, and rewrites the figures in docs/performance.md.
// Usage: pnpm bench [--quick] [SECTION...]
import { execSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { format, resolveConfig } from "prettier";
import { createWorkspace } from "./bindings.js";
import { drawChart } from "./chart.js";
import { isolated } from "./processes.js";
import { formatResult, replaceBetweenMarkers } from "./report.js";
import type { Context } from "./section.js";
import { NEED_CORPUS, runSection, SECTION_NAMES } from "./sections.js";

const BENCH = fileURLToPath(new URL(".", import.meta.url));
const PAGE = join(BENCH, "../docs/performance.md");

function readManifest(folder: string): { version?: string; dependencies?: Record<string, string> } {
  const file = join(BENCH, folder, "package.json");
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {};
}

function installPeers(): void {
  const peers = Object.entries(readManifest(".").dependencies ?? {});
  if (peers.every(([name, version]) => readManifest(`node_modules/${name}`).version === version)) return;
  execSync("npm install --no-package-lock --ignore-scripts --no-audit --no-fund", {
    cwd: BENCH,
    stdio: "inherit",
  });
}

async function runAll(context: Context, names: readonly string[]): Promise<void> {
  // The figures of a quick run mean nothing, so they go to a copy of the page.
  const output = join(BENCH, context.quick ? "generated" : "../docs");
  mkdirSync(output, { recursive: true });
  let page = readFileSync(PAGE, "utf8");
  for (const name of names) {
    if (NEED_CORPUS.includes(name) && !existsSync(context.corpus)) {
      console.log(`Skipping ${name}: found no corpus at ${context.corpus}; set XSDBIND_CORPUS.\n`);
      continue;
    }
    const start = performance.now();
    const result = isolated(import.meta.resolve("./sections.js"), runSection, context, name);
    const text = formatResult(`pnpm bench ${context.quick ? "--quick " : ""}${name}`, result);
    const options = { ...(await resolveConfig(PAGE)), parser: "markdown" };
    console.log(
      `## ${name} (${Math.round((performance.now() - start) / 1000)} s)\n\n${await format(text, options)}`,
    );
    page = await format(replaceBetweenMarkers(page, name, text), options);
    writeFileSync(join(output, "performance.md"), page);
    if (result.chart) writeFileSync(join(output, "performance.svg"), drawChart(result.chart));
  }
}

const { values, positionals } = parseArgs({
  options: { quick: { type: "boolean" } },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !SECTION_NAMES.includes(name));
if (unknown !== undefined) {
  console.error(`Found the section "${unknown}", expected one of: ${SECTION_NAMES.join(", ")}`);
  process.exit(2);
}
installPeers();
const root = resolve(process.env.XSDBIND_ROOT ?? join(BENCH, ".."));
const corpus = resolve(process.env.XSDBIND_CORPUS ?? join(BENCH, "../../shared/corpus"));
const workspace = createWorkspace(root);
try {
  await runAll(
    { root, corpus, workspace, quick: values.quick ?? false },
    positionals.length > 0 ? positionals : SECTION_NAMES,
  );
} finally {
  rmSync(workspace, { recursive: true });
}

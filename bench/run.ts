// Measures the built package beside its peers, and rewrites the figures in docs/performance.md and the verdicts in
// bench/README.md. Usage: npm run bench -- [--quick] [SECTION...]
import { execSync } from "node:child_process";
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { format, resolveConfig } from "prettier";
import { createWorkspace } from "./bindings.js";
import { drawChart } from "./chart.js";
import { isolated } from "./processes.js";
import { formatFigures, formatVerdicts, replaceBetweenMarkers } from "./report.js";
import type { Context } from "./section.js";
import { NEED_CORPUS, runSection, SECTION_NAMES } from "./sections.js";

const BENCH = fileURLToPath(new URL(".", import.meta.url));
const FIGURES = join(BENCH, "../docs/performance.md");
const VERDICTS = join(BENCH, "README.md");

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

/** The page to write to. The figures of a quick run mean nothing, so they go to a copy. */
function outputFor({ quick }: Context, page: string): string {
  if (!quick) return page;
  const copy = join(BENCH, "generated", basename(page));
  cpSync(page, copy);
  return copy;
}

async function publish(page: string, name: string, text: string): Promise<void> {
  const options = { ...(await resolveConfig(page)), parser: "markdown" };
  console.log(await format(text, options));
  writeFileSync(page, await format(replaceBetweenMarkers(readFileSync(page, "utf8"), name, text), options));
}

async function runAll(context: Context, names: readonly string[]): Promise<void> {
  const figures = outputFor(context, FIGURES);
  const verdicts = outputFor(context, VERDICTS);
  for (const name of names) {
    if (NEED_CORPUS.includes(name) && !existsSync(context.corpus)) {
      console.log(`Skipping ${name}: found no corpus at ${context.corpus}; set XSDBIND_CORPUS.\n`);
      continue;
    }
    const start = performance.now();
    const result = isolated(import.meta.resolve("./sections.js"), runSection, context, name);
    console.log(`## ${name} (${Math.round((performance.now() - start) / 1000)} s)\n`);
    await publish(figures, name, formatFigures(`npm run bench -- ${name}`, result));
    if (result.targets.length > 0) await publish(verdicts, name, formatVerdicts(result));
    if (result.chart) writeFileSync(figures.replace(/md$/, "svg"), drawChart(result.chart));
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

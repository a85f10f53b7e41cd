// Shows that skeletons, both sample implementations and the driver compile strictly, and that the driver gives
// the tree mapping's verdict on each document. Usage, from the built project's root: check-skeletons.ts FOLDER...
// A folder has a case.json that names its schemas and documents.
import { spawnSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { generate, type GeneratedFile, type GenerateOptions } from "../packages/cli/src/api.js";
import type { XsdError } from "../packages/runtime/src/public.js";

interface Case {
  readonly name: string;
  readonly roots: readonly string[];
  readonly samples: readonly string[];
  readonly invalid?: readonly string[];
  readonly locationMap?: Record<string, string>;
  readonly namespaceMap?: Record<string, string>;
}

interface Job {
  readonly name: string;
  readonly documents: readonly string[];
  /** The compiled drivers: of the empty implementation, and of the printing one. */
  readonly drivers: string[];
  readonly faults: string[];
  size: number;
}

/** How many characters of code one run of the compiler takes, unless one case alone has more. */
const BATCH_SIZE = 8_000_000;

const compilerOptions = {
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  noUnusedLocals: true,
  noImplicitOverride: true,
  verbatimModuleSyntax: true,
  erasableSyntaxOnly: true,
  module: "nodenext",
  target: "es2022",
  types: [],
  rootDir: "src",
  outDir: "lib",
};

const app = mkdtempSync(join(tmpdir(), "xsdbind-skeletons-"));

function write({ path, text }: GeneratedFile): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

async function prepare(folder: string): Promise<Job> {
  const spec: Case = JSON.parse(readFileSync(join(folder, "case.json"), "utf8"));
  const at = (file: string): string => resolve(folder, file);
  const located = (table: Record<string, string> = {}): Record<string, string> =>
    Object.fromEntries(Object.entries(table).map(([key, file]) => [key, at(file)]));
  const documents = [...spec.samples, ...(spec.invalid ?? [])].map(at);
  const job: Job = { name: spec.name, documents, drivers: [], faults: [], size: 0 };

  async function filesOf(options: Omit<GenerateOptions, "schemas">): Promise<readonly GeneratedFile[]> {
    const { files, diagnostics } = await generate({
      schemas: spec.roots.map(at),
      locationMap: located(spec.locationMap),
      namespaceLocation: located(spec.namespaceMap),
      ...options,
    });
    job.faults.push(
      ...diagnostics.filter(({ severity }) => severity === "error").map(({ message }) => message),
    );
    return files;
  }

  (await filesOf({ target: "js", outputDir: join(app, "tree", job.name) })).forEach(write);
  const parser = {
    command: "parser",
    outputDir: join(app, "src", job.name),
    generateTestDriver: true,
  } as const;
  const noop = await filesOf({ ...parser, generateNoopImpl: true });
  const print = await filesOf({ ...parser, generatePrintImpl: true, implFileSuffix: "-print" });
  const printSamples = print
    .filter(({ isSample }) => isSample)
    .map(({ path, text }) => ({ path: path.replace(/-driver\.ts$/, "-print-driver.ts"), text }));
  for (const file of [...noop, ...printSamples]) {
    write(file);
    job.size += file.text.length;
    if (file.path.endsWith("-driver.ts")) {
      job.drivers.push(file.path.replace(join(app, "src"), join(app, "lib")).replace(/ts$/, "js"));
    }
  }
  return job;
}

function compile(batch: readonly Job[]): void {
  write({
    path: join(app, "tsconfig.json"),
    text: JSON.stringify({ compilerOptions, include: batch.map(({ name }) => `src/${name}`) }),
  });
  const tsc = spawnSync(process.execPath, [resolve("node_modules/typescript/bin/tsc")], {
    cwd: app,
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  if (tsc.status === 0) return;
  const errors = tsc.stdout.split("\n").filter((line) => /^\S/.test(line));
  const isAssigned = errors.length > 0 && errors.every((line) => line.startsWith("src/"));
  for (const { name, faults } of batch) {
    if (isAssigned) faults.push(...errors.filter((line) => line.startsWith(`src/${name}/`)));
    else faults.push(`tsc: ${tsc.error ?? tsc.stdout + tsc.stderr}`);
  }
}

async function compareVerdicts({ name, documents, drivers, faults }: Job): Promise<void> {
  const tree: { parseAnyRoot(input: Uint8Array): unknown } = await import(
    pathToFileURL(join(app, "tree", name, "index.js")).href
  );
  for (const file of documents) {
    let expected = "0 ";
    try {
      tree.parseAnyRoot(readFileSync(file));
    } catch (error) {
      const issue = (error as Partial<XsdError>).issues?.[0];
      if (!issue) throw error;
      expected = `1 ${file}:${issue.line}:${issue.column}: error: ${issue.message}`;
    }
    for (const driver of drivers) {
      const { status, stderr } = spawnSync(process.execPath, [driver, file], {
        encoding: "utf8",
        stdio: ["ignore", "ignore", "pipe"],
      });
      const found = `${status} ${stderr}`;
      if (!found.startsWith(expected)) faults.push(`${file}: expected "${expected}", found "${found}"`);
    }
  }
}

function batchesOf(jobs: readonly Job[]): Job[][] {
  const batches: Job[][] = [];
  let size = Infinity;
  for (const job of jobs) {
    size += job.size;
    if (size > BATCH_SIZE) {
      batches.push([]);
      size = job.size;
    }
    batches.at(-1)?.push(job);
  }
  return batches;
}

/* oxlint-disable no-await-in-loop -- the work is bound by the processor */
try {
  write({ path: join(app, "package.json"), text: '{ "type": "module" }' });
  mkdirSync(join(app, "node_modules"));
  symlinkSync(process.cwd(), join(app, "node_modules/xsdbind"));
  const jobs: Job[] = [];
  for (const folder of process.argv.slice(2)) {
    if (existsSync(join(folder, "case.json"))) jobs.push(await prepare(folder));
  }
  batchesOf(jobs.filter(({ faults }) => faults.length === 0)).forEach(compile);
  for (const job of jobs) {
    const { name, faults } = job;
    if (faults.length === 0) await compareVerdicts(job);
    const outcome = faults.slice(0, 3).map((fault) => `\n  ${fault.slice(0, 600)}`);
    console.log(faults.length === 0 ? `ok   ${name}` : `FAIL ${name} (${faults.length})${outcome.join("")}`);
  }
  const held = jobs.filter(({ faults }) => faults.length === 0).length;
  console.log(`${held} of ${jobs.length} cases hold`);
  process.exitCode = held > 0 && held === jobs.length ? 0 : 1;
} finally {
  rmSync(app, { recursive: true });
}

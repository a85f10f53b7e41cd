import { existsSync } from "node:fs";
import { generate, type GenerateOptions, type GenerateResult, type Host } from "@xsdbind/compiler";
import { Failure } from "./failure.js";
import { nodeHost } from "./node-host.js";
import { applyChanges, changesFor, type OutputChanges } from "./output-changes.js";
import { Progress } from "./progress.js";
import { diagnosticLine, displayPath, errorLine } from "./report.js";
import type { Streams } from "./run.js";
import { WatchedFiles } from "./watched-files.js";

/** Compiles and writes, with `--watch` again and again. Tells whether the last time succeeded. */
export async function build(
  options: GenerateOptions,
  streams: Streams,
  signal?: Pick<AbortSignal, "aborted">,
): Promise<boolean> {
  /* oxlint-disable no-await-in-loop -- each build waits for a change after the one before */
  for (;;) {
    const watched = new WatchedFiles();
    const result = await compile(options, watched, streams);
    const succeeded = deliver(result, streams);
    // No change of a schema mends an option.
    if (!result.settings.watch || result.diagnostics.some(({ id }) => id === "invalid-option"))
      return succeeded;
    streams.stderr.write(`xsdbind: ${succeeded ? "up to date" : "failed"}; watching for changes\n`);
    if (!(await watched.change(signal))) return succeeded;
  }
  /* oxlint-enable no-await-in-loop */
}

async function compile(
  options: GenerateOptions,
  watched: WatchedFiles,
  { stderr }: Streams,
): Promise<GenerateResult> {
  const progress = new Progress(stderr);
  const checks =
    options.check || options.schemas.some((schema) => typeof schema !== "string" && schema.options.check);
  const host: Host = {
    ...nodeHost,
    read(path) {
      watched.add(path);
      return nodeHost.read(path);
    },
    downloads: checks ? undefined : nodeHost.downloads,
    progress: (activity) => progress.show(activity),
  };
  try {
    return await generate(options, host);
  } finally {
    progress.clear();
  }
}

function deliver(result: GenerateResult, { stdout, stderr }: Streams): boolean {
  for (const line of result.trace) stderr.write(`${line.replace(/\p{Cc}/gu, " ")}\n`);
  for (const diagnostic of result.diagnostics) stderr.write(diagnosticLine(diagnostic, stderr.isTTY));
  if (result.diagnostics.some(({ severity }) => severity === "error")) return false;
  try {
    const changes = changesFor(result);
    if (result.settings.check) {
      const faults = staleness(changes);
      for (const fault of faults) stderr.write(errorLine(fault));
      if (faults.length > 0) return false;
    } else {
      applyChanges(changes);
      for (const path of changes.spared) {
        stderr.write(`xsdbind: '${displayPath(path)}' is kept as it is; --force-overwrite replaces it\n`);
      }
    }
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    stderr.write(errorLine(error.message));
    return false;
  }
  for (const file of [result.makeRule, result.fileList]) if (file?.path === "-") stdout.write(file.text);
  return true;
}

function staleness({ writes, removals }: OutputChanges): string[] {
  return [
    ...writes.map(({ path }) => `'${displayPath(path)}' is ${existsSync(path) ? "out of date" : "missing"}`),
    ...removals.map((path) => `'${displayPath(path)}' is no longer generated`),
  ];
}

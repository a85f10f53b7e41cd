import { existsSync } from "node:fs";
import type { GenerateResult } from "@xsdbind/compiler";
import { Failure } from "../failure.js";
import { diagnosticLine, displayPath, errorLine } from "../terminal/report.js";
import type { Streams } from "../terminal/streams.js";
import { applyChanges, changesFor, type OutputChanges } from "./output-changes.js";

/** Prints the diagnostics of a result, and writes or checks its files. Tells whether that succeeded. */
export function deliver(result: GenerateResult, { stdout, stderr }: Streams): boolean {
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

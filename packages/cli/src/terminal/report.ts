import { readFileSync } from "node:fs";
import { isAbsolute, relative } from "node:path";
import type { Diagnostic } from "@xsdbind/compiler";
import { formatIssue } from "@xsdbind/runtime/issues";
import { decodeText } from "@xsdbind/xml";

/** A diagnostic as a line that editors can follow to its place; on a terminal, with the source and a caret. */
export function diagnosticLine({ severity, id, message, location }: Diagnostic, isTerminal = false): string {
  const text = `${severity === "error" ? "error" : `warning ${id}`}: ${message}`;
  if (!location) return line(`xsdbind: ${text}`);
  const file = displayPath(location.file);
  const source = isTerminal ? sourceOf(location.file) : undefined;
  if (source === undefined) return line(`${file}:${location.line}:${location.column}: ${text}`);
  return `${formatIssue({ ...location, message: text }, source, file)}\n`;
}

function sourceOf(file: string): string | undefined {
  try {
    return decodeText(readFileSync(file));
  } catch {
    // The diagnostic may be about just this.
    return undefined;
  }
}

/** An error that is in no file. */
export function errorLine(message: string): string {
  return line(`xsdbind: error: ${message}`);
}

/** The path from the working directory, if that is shorter. */
export function displayPath(path: string): string {
  const fromHere = isAbsolute(path) ? relative(process.cwd(), path) : path;
  return fromHere !== "" && fromHere.length < path.length ? fromHere : path;
}

/** Messages quote schemas, whose text must neither start a new line nor drive the terminal. */
export function line(text: string): string {
  return `${formatIssue({ message: text }, "")}\n`;
}

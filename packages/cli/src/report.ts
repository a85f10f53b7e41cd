import { isAbsolute, relative } from "node:path";
import type { Diagnostic } from "@xsdbind/compiler";

/** A diagnostic as a line that editors and terminals can follow to its place. */
export function diagnosticLine({ severity, id, message, location }: Diagnostic): string {
  const place = location ? `${displayPath(location.file)}:${location.line}:${location.column}` : "xsdbind";
  return line(`${place}: ${severity === "error" ? "error" : `warning ${id}`}: ${message}`);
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
function line(text: string): string {
  return `${text.replace(/\p{Cc}/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`)}\n`;
}

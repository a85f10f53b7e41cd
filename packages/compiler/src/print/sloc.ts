import type { Compilation } from "../compilation.js";
import type { GeneratedFile } from "./print.js";

/** Serves `--show-sloc` and `--sloc-limit`. */
export function countLines(files: readonly GeneratedFile[], compilation: Compilation): void {
  const { showSloc, slocLimit } = compilation.settings;
  if (!showSloc && slocLimit === 0) return;
  let total = 0;
  for (const { path, text } of files) {
    const count = linesOfCode(text);
    total += count;
    if (showSloc) compilation.trace.push(`${path}: ${count}`);
  }
  if (showSloc) compilation.trace.push(`total: ${total}`);
  if (slocLimit > 0 && total > slocLimit) {
    compilation.fail("sloc-limit", `the output has ${total} lines of code; --sloc-limit allows ${slocLimit}`);
  }
}

/** Those that are neither blank nor only a comment. */
function linesOfCode(text: string): number {
  const lines = text.replace(/^[ \t]*\/\*[^]*?\*\//gm, "").split("\n");
  return lines.filter((line) => !/^\s*(?:\/\/|$)/.test(line)).length;
}

import { existsSync, mkdirSync, renameSync, rmdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { Failure } from "../failure.js";
import { systemReasonOf } from "../system-error.js";
import { displayPath } from "../terminal/report.js";
import { holdInterrupts } from "./interrupts.js";

/**
 * Writes every file under a temporary name before it renames any, so that a full disk or a read-only folder
 * leaves the old output whole. An interrupt waits until all are in place.
 */
export function writeFiles(files: readonly { path: string; text: string | Uint8Array }[]): void {
  holdInterrupts();
  // Only to keep parallel builds apart: "wx" below refuses a name that is in use.
  const run = Math.random().toString(36).slice(2);
  const staged: { temporary: string; path: string }[] = [];
  const newFolders: string[] = [];
  let current = "";
  let renamed = 0;
  try {
    for (const { path, text } of files) {
      current = path;
      const folder = dirname(resolve(path));
      makeFolder(folder, newFolders);
      if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) throw new Error("it is a folder");
      const temporary = join(folder, `.xsdbind-${run}-${staged.length}.tmp`);
      staged.push({ temporary, path });
      writeFileSync(temporary, text, { flag: "wx", encoding: "utf8" });
    }
    for (const { temporary, path } of staged) {
      current = path;
      renameSync(temporary, path);
      renamed++;
    }
  } catch (error) {
    for (const { temporary } of staged.slice(renamed)) tidyUp(() => rmSync(temporary));
    for (const folder of newFolders.toReversed()) tidyUp(() => rmdirSync(folder));
    const outcome =
      renamed === 0 ? "no file was changed" : `only ${renamed} of ${files.length} files were written`;
    throw new Failure(`cannot write '${displayPath(current)}': ${systemReasonOf(error)}; ${outcome}`, {
      cause: error,
    });
  }
}

function makeFolder(folder: string, made: string[]): void {
  if (existsSync(folder) || dirname(folder) === folder) return;
  makeFolder(dirname(folder), made);
  // With `recursive`, it is no fault if a parallel build has just made the folder.
  if (mkdirSync(folder, { recursive: true }) !== undefined) made.push(folder);
}

function tidyUp(remove: () => void): void {
  try {
    remove();
  } catch {
    // The failure to report is the one that made tidying up necessary.
  }
}

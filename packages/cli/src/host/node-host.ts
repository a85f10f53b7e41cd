import { readdirSync, readFileSync, realpathSync } from "node:fs";
import { resolve, sep } from "node:path";
import type { Host } from "@xsdbind/compiler";
import { systemReasonOf } from "../system-error.js";
import { download } from "./download.js";
import { formatWithPrettier } from "./prettier.js";
import { writeFiles } from "./write-files.js";

/** Reads the local file system, from the working directory. */
export const nodeHost: Host = {
  resolve: (path) => realPathOf(path).replaceAll(sep, "/"),
  read(absolutePath) {
    try {
      return readFileSync(absolutePath);
    } catch (error) {
      throw new Error(systemReasonOf(error), { cause: error });
    }
  },
  list: (absolutePath) =>
    readdirSync(absolutePath, { withFileTypes: true }).flatMap((entry) =>
      entry.isDirectory() ? `${entry.name}/` : entry.isFile() ? entry.name : [],
    ),
  downloads: { get: download, keep: (path, text) => writeFiles([{ path, text }]) },
  format: formatWithPrettier,
};

function realPathOf(path: string): string {
  try {
    // A schema that is reached both directly and through a link must be loaded once.
    return realpathSync.native(path);
  } catch {
    // Reading the file will say what is wrong with it.
    return resolve(path);
  }
}

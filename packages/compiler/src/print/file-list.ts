import { listFormOf } from "../options/file-list-form.js";
import type { Settings } from "../options/table.js";
import type { GeneratedFile } from "./print.js";

/** The file of `--file-list`. */
export function fileListOf(files: readonly GeneratedFile[], settings: Settings): GeneratedFile | undefined {
  if (settings.fileList === undefined) return undefined;
  const { prologue, delimiter, epilogue } = listFormOf(settings);
  return {
    path: settings.fileList,
    text: prologue + files.map(({ path }) => path).join(delimiter) + epilogue,
  };
}

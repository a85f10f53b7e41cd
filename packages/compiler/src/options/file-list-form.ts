import type { Settings } from "./table.js";

/** Whether a text could be an earlier run's file list, which has no header to tell by. */
export function isFileList(text: string, settings: Settings): boolean {
  const { prologue, delimiter, epilogue } = listFormOf(settings);
  const names = text.slice(prologue.length, text.length - epilogue.length).split(delimiter || "\n");
  const isFramed = text.startsWith(prologue) && text.endsWith(epilogue);
  return text === "" || (isFramed && names.every((name) => /\.[cm]?[jt]s$/.test(name)));
}

/** What stands around and between the names of `--file-list`. */
export function listFormOf(settings: Settings): Record<"prologue" | "delimiter" | "epilogue", string> {
  return {
    prologue: settings.fileListPrologue.replaceAll("\\n", "\n"),
    delimiter: settings.fileListDelim.replaceAll("\\n", "\n"),
    epilogue: settings.fileListEpilogue.replaceAll("\\n", "\n"),
  };
}

import { reasonOf } from "@xsdbind/datatypes";
import type { Compilation } from "../compilation.js";
import type { GeneratedFile } from "./print.js";

/** Serves `--prettier`. Stops at the first error. */
export async function format(
  files: readonly GeneratedFile[],
  compilation: Compilation,
): Promise<readonly GeneratedFile[]> {
  const { host, settings } = compilation;
  if (!settings.prettier || compilation.hasErrors) return files;
  const formatted: GeneratedFile[] = [];
  for (const file of files) {
    host.progress?.(`formatting file ${formatted.length + 1} of ${files.length}`);
    try {
      if (!host.format) throw new Error("the host has no formatter");
      // oxlint-disable-next-line no-await-in-loop -- formatting is bound by the processor
      formatted.push({ ...file, text: await host.format(file.path, file.text) });
    } catch (error) {
      compilation.fail("failed-format", `cannot format "${file.path}": ${reasonOf(error)}`);
      break;
    }
  }
  return formatted;
}

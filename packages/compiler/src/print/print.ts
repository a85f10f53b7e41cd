import type { SchemaDocument, SchemaSet } from "@xsdbind/frontend";
import { leadsOutside } from "@xsdbind/mapping";
import { type Module, printModule } from "@xsdbind/printer";
import type { Compilation } from "../compilation.js";
import { specifierRewriter } from "./import-specifiers.js";
import { withInsertedText } from "./inserted-text.js";

/** A file to be written. */
export interface GeneratedFile {
  /** Starts with `outputDir`, if that was given. */
  readonly path: string;
  readonly text: string;
  /** The user goes on to edit it, so it must replace a file only if `forceOverwrite` is set. */
  readonly isSample?: boolean;
}

/** The last stage: from a generator's modules to files. Stops at the first error. */
export function print(
  modules: readonly Module[],
  schemaSet: SchemaSet,
  compilation: Compilation,
): GeneratedFile[] {
  const files: GeneratedFile[] = [];
  const documents = new Map<string | undefined, SchemaDocument>(
    schemaSet.documents.map((each) => [each.path, each]),
  );
  const options = { ...compilation.settings, specifierOf: specifierRewriter(compilation) };
  for (const [index, bare] of modules.entries()) {
    compilation.host.progress?.(`generating module ${index + 1} of ${modules.length}`);
    if (leadsOutside(bare.path)) {
      compilation.fail("outside-output", `the module "${bare.path}" would be outside the output folder`);
    }
    const module = withInsertedText(bare, documents.get(bare.source), compilation);
    if (compilation.hasErrors) break;
    for (const { path, text } of printModule(module, options))
      files.push({ path: compilation.outputPath(path), text });
  }
  return files;
}

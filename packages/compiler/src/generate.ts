import type { Diagnostic, SchemaSet } from "@xsdbind/frontend";
import { Compilation } from "./compilation.js";
import { withoutBuiltinsInput } from "./configure/builtins-input.js";
import { configure, type SchemaWithOptions } from "./configure/configure.js";
import { type SchemaPath, type Sources, withSources } from "./configure/sources.js";
import { withProjectDefaults } from "./configure/tsconfig.js";
import type { Host } from "./host.js";
import { load } from "./load/load.js";
import { generators } from "./map/generators.js";
import type { GeneratorCommand } from "./options/commands.js";
import type { Options, Settings } from "./options/table.js";
import { fileListOf } from "./print/file-list.js";
import { format } from "./print/format.js";
import { makeRuleOf } from "./print/make-rule.js";
import { type GeneratedFile, print } from "./print/print.js";
import { countLines } from "./print/sloc.js";

/** What to compile, and how. It also has each option of the command, in camel case. */
export interface GenerateOptions extends Options {
  /** Which generator runs; by default "tree". */
  readonly command?: GeneratorCommand | undefined;
  /** The paths of the schemas. All that they include or import is compiled with them. */
  readonly schemas: readonly (string | SchemaWithOptions)[];
  /** Files that are held in memory: the text or the bytes of each, by its path. */
  readonly sources?: Sources | undefined;
}

/** What `generate` takes: its options, in which a schema can also be named by a `URL`. */
export interface GenerateInput extends Omit<GenerateOptions, "schemas"> {
  /** The paths or URLs of the schemas. All that they include or import is compiled with them. */
  readonly schemas: readonly (SchemaPath | SchemaWithOptions)[];
}

/** The outcome of a compilation. If any diagnostic is an error, it holds no file of any kind. */
export interface GenerateResult {
  readonly files: readonly GeneratedFile[];
  /** What `fileList` asks for. The path "-" stands for standard output. */
  readonly fileList?: GeneratedFile | undefined;
  /** What `generateDep` asks for. The path "-" stands for standard output. */
  readonly makeRule?: GeneratedFile | undefined;
  /** The graph of the schemas, for tools of one's own. Undefined if they could not be loaded. */
  readonly schemaSet: SchemaSet | undefined;
  readonly diagnostics: readonly Diagnostic[];
  /** The lines of the `...Trace` options and of `showSloc`. */
  readonly trace: readonly string[];
  /** The options that were in force, with every default filled in. */
  readonly settings: Settings;
}

type Output = Pick<GenerateResult, "files" | "fileList" | "makeRule">;

/** Compiles schemas to the tree mapping or to parser skeletons. Writes no output, and reports bad input as diagnostics. */
export async function generate(
  { command = "tree", schemas, ...options }: GenerateInput,
  outerHost: Host,
): Promise<GenerateResult> {
  const host = withSources(outerHost, options.sources);
  const configuration = withProjectDefaults(configure(command, schemas, options, host), host);
  const compilation = new Compilation(withoutBuiltinsInput(configuration, host), host);
  const schemaSet = await load(compilation);
  const output = schemaSet && (await outputOf(command, schemaSet, compilation));
  const { diagnostics, trace, settings } = compilation;
  return {
    ...(output && !compilation.hasErrors ? output : { files: [] }),
    schemaSet,
    diagnostics,
    trace,
    settings,
  };
}

async function outputOf(
  command: GeneratorCommand,
  schemaSet: SchemaSet,
  compilation: Compilation,
): Promise<Output | undefined> {
  const { settings } = compilation;
  compilation.host.progress?.(`mapping ${schemaSet.types.length} types`);
  const printed = await compilation.run(() => {
    const generated = generators[command](schemaSet, compilation);
    if (!generated) return [];
    const modules = print(generated.modules, schemaSet, compilation);
    const samples = print(generated.samples, schemaSet, compilation);
    return [...modules, ...samples.map(({ path, text }): GeneratedFile => ({ path, text, isSample: true }))];
  });
  const files = await format(printed, compilation);
  if (compilation.hasErrors) return undefined;
  const modules = files.filter(({ isSample }) => !isSample);
  countLines(files, compilation);
  return {
    files: settings.fileListOnly || settings.generateDepOnly ? [] : files,
    fileList: fileListOf(files, settings),
    makeRule: settings.fileListOnly ? undefined : makeRuleOf(modules, compilation),
  };
}

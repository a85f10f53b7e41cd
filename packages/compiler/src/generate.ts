import { loadSchemaSet } from "@xsdbind/frontend";
import type { Diagnostic } from "@xsdbind/frontend";
import { printModule } from "@xsdbind/printer";
import { generateTree } from "@xsdbind/tree-generator";
import type { Host } from "./host.js";
import { bind } from "./bind.js";
import { Compilation } from "./compilation.js";
import { configure, type SchemaWithOptions } from "./schema-groups.js";
import type { Options, Settings } from "./options/table.js";

/** What to compile, and how. */
export interface GenerateOptions extends Options {
  /** The paths of the schemas. All that they include or import is compiled with them. */
  readonly schemas: readonly (string | SchemaWithOptions)[];
}

/** A file to be written. */
export interface GeneratedFile {
  /** Starts with `outputDir`, if that was given. */
  readonly path: string;
  readonly text: string;
}

/** The outcome of a compilation. */
export interface GenerateResult {
  /** Empty if any diagnostic is an error. */
  readonly files: readonly GeneratedFile[];
  readonly diagnostics: readonly Diagnostic[];
  readonly trace: readonly string[];
}

/** Compiles schemas to the tree mapping. Writes nothing, and reports bad input as diagnostics. */
export async function generate(
  { schemas, ...options }: GenerateOptions,
  host: Host,
): Promise<GenerateResult> {
  const compilation = new Compilation(configure(schemas, options, host), host);
  const { settings, diagnostics, trace } = compilation;
  if (compilation.hasErrors) return { files: [], diagnostics, trace };
  const loaded = load(compilation.schemas, settings, host);
  for (const diagnostic of loaded.diagnostics) compilation.report(diagnostic);
  const model = loaded.schemaSet && bind(loaded.schemaSet, compilation);
  const files = (model ? generateTree(model) : [])
    .flatMap((module) => printModule(module, settings))
    .map(({ path, text }) => ({ path: compilation.outputPath(path), text }));
  return { files, diagnostics, trace };
}

function load(schemas: readonly string[], settings: Settings, host: Host): ReturnType<typeof loadSchemaSet> {
  // Like the schemas' own paths, those in options are relative to where the caller stands.
  const resolved = (paths: Readonly<Record<string, string>>): Map<string, string> =>
    new Map(Object.entries(paths).map(([key, path]) => [key, host.resolve(path)]));
  const redirects = resolved(settings.locationMap);
  return loadSchemaSet(schemas, {
    host,
    strict: settings.strictSchema,
    version: settings.xsdVersion,
    redirect: (location) => redirects.get(location),
    namespaceLocations: resolved(settings.namespaceLocation),
  });
}

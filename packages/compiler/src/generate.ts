import { loadSchemaSet } from "@xsdbind/frontend";
import type { Diagnostic } from "@xsdbind/frontend";
import { mapSchemaSet } from "@xsdbind/mapping";
import { printModule } from "@xsdbind/printer";
import { generateTree } from "@xsdbind/tree-generator";
import type { Host } from "./host.js";
import { settingsFrom } from "./options/settings.js";
import type { Options, Settings } from "./options/table.js";

/** What to compile, and how. */
export interface GenerateOptions extends Options {
  /** The paths of the schemas. All that they include or import is compiled with them. */
  readonly schemas: readonly string[];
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
}

/** Compiles schemas to the tree mapping. Writes nothing, and reports bad input as diagnostics. */
export async function generate(
  { schemas, ...options }: GenerateOptions,
  host: Host,
): Promise<GenerateResult> {
  const { settings, faults } = settingsFrom(options);
  if (!Array.isArray(schemas) || schemas.length === 0 || schemas.some((path) => typeof path !== "string")) {
    faults.push("invalid value for option 'schemas': expected an array of one or more paths");
  }
  if (faults.length > 0) return { files: [], diagnostics: faults.map(optionError) };

  const loaded = load(schemas, settings, host);
  if (loaded.schemaSet === undefined || hasError(loaded.diagnostics)) {
    return { files: [], diagnostics: loaded.diagnostics };
  }
  const diagnostics = [...loaded.diagnostics];
  const model = mapSchemaSet(loaded.schemaSet, {
    options: settings,
    optionsFor: () => settings,
    customModuleOf: () => undefined,
    report: (diagnostic) => diagnostics.push(diagnostic),
    trace: () => {},
  });
  if (hasError(diagnostics)) return { files: [], diagnostics };

  const folder = settings.outputDir === "." ? "" : settings.outputDir.replace(/[\\/]?$/, "/");
  const files = generateTree(model)
    .flatMap((module) => printModule(module, settings))
    .map(({ path, text }) => ({ path: folder + path, text }));
  return { files, diagnostics };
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

function optionError(message: string): Diagnostic {
  return { severity: "error", id: "invalid-option", message, location: undefined };
}

function hasError(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === "error");
}

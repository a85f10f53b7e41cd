import type { Diagnostic, SchemaSet } from "@xsdbind/frontend";
import { INDEX_MODULE, mapSchemaSet } from "@xsdbind/mapping";
import { formatIssue } from "@xsdbind/runtime";
import { Compilation } from "../compilation.js";
import type { Host } from "../host.js";
import { load } from "../load.js";
import { isLoadOption, type LoadOptions } from "../options/loading.js";
import { optionsByName } from "../options/table.js";
import { configure } from "../schema-groups.js";
import { surroundingsOf } from "../surroundings.js";
import { loadXPathFor } from "../xpath-tests.js";
import { Linker } from "./linker.js";
import type { LoadedSchema } from "./loaded-schema.js";

/** The options of `loadSchema`: those of `generate` that do not concern files or the user's modules. */
export interface LoadSchemaOptions extends LoadOptions {
  /** Sees each warning about the schemas, if they load. */
  readonly onWarning?: ((diagnostic: Diagnostic) => void) | undefined;
}

/** Schemas, or the options for them, cannot be used. */
export class SchemaError extends Error {
  override readonly name: string = "SchemaError";
  /** The errors, and the warnings beside them. */
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    const [first, ...more] = diagnostics.filter(({ severity }) => severity === "error");
    const text = formatIssue(
      { ...first?.location, message: first?.message ?? "" },
      "",
      first?.location?.file,
    );
    super(text.replace(/\n.*/s, "") + (more.length > 0 ? ` (and ${more.length} more)` : ""));
    this.diagnostics = diagnostics;
  }
}

/** The outcome of binding in memory. */
export interface InMemory {
  /** Undefined if any diagnostic is an error. */
  readonly bound: { readonly index: LoadedSchema; readonly schemaSet: SchemaSet } | undefined;
  readonly diagnostics: readonly Diagnostic[];
  readonly trace: readonly string[];
}

/** Runs the stages of `tree` up to the binding model, which it evaluates where `tree` prints it. */
export async function bindInMemory(
  schemas: readonly string[],
  options: LoadOptions,
  host: Host,
): Promise<InMemory> {
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const idle = given.filter(([name]) => optionsByName.has(name) && !isLoadOption(name));
  const wanted = Object.fromEntries(given.filter((entry) => !idle.includes(entry)));
  const compilation = new Compilation(configure("tree", schemas, wanted, host), host);
  for (const [name] of idle) compilation.fail("invalid-option", `option '${name}' is not for loadSchema`);
  const { diagnostics, trace } = compilation;
  const schemaSet = await load(compilation);
  if (schemaSet) host.progress?.(`mapping ${schemaSet.types.length} types`);
  const model = schemaSet && mapSchemaSet(schemaSet, surroundingsOf(compilation));
  if (!model || compilation.hasErrors) return { bound: undefined, diagnostics, trace };
  const index = new Linker(model, await loadXPathFor(schemaSet)).namespaceOf(INDEX_MODULE) as LoadedSchema;
  return { bound: { index, schemaSet }, diagnostics, trace };
}

export async function loadSchema(
  files: string | readonly string[],
  { onWarning, ...options }: LoadSchemaOptions,
  host: Host,
): Promise<LoadedSchema> {
  const { bound, diagnostics } = await bindInMemory(
    typeof files === "string" ? [files] : files,
    options,
    host,
  );
  if (!bound) throw new SchemaError(diagnostics);
  for (const diagnostic of diagnostics) onWarning?.(diagnostic);
  return bound.index;
}

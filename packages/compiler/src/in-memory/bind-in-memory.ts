import type { Diagnostic, SchemaSet } from "@xsdbind/frontend";
import { INDEX_MODULE, mapSchemaSet } from "@xsdbind/mapping";
import { Compilation } from "../compilation.js";
import { configure } from "../configure/configure.js";
import type { SchemaPath } from "../configure/sources.js";
import type { Host } from "../host.js";
import { load } from "../load/load.js";
import { loadXPathFor } from "../load/xpath-tests.js";
import { surroundingsOf } from "../map/surroundings.js";
import { isLoadOption, type LoadOptions } from "../options/in-memory.js";
import { optionsByName } from "../options/table.js";
import { Linker } from "./linker.js";
import type { LoadedSchema } from "./loaded-schema.js";

/** The outcome of binding in memory. */
export interface InMemory {
  /** Undefined if any diagnostic is an error. */
  readonly bound: { readonly index: LoadedSchema; readonly schemaSet: SchemaSet } | undefined;
  readonly diagnostics: readonly Diagnostic[];
  readonly trace: readonly string[];
}

/** Runs the stages of `tree` up to the binding model, which it evaluates where `tree` prints it. */
export async function bindInMemory(
  schemas: readonly SchemaPath[],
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

// The entry `xsdbind`: the compiler, bound to Node's file system.
import {
  generate as generateOn,
  type GenerateInput,
  type GenerateResult,
  type Host,
  type LoadedSchema,
  loadSchema as loadSchemaOn,
  type LoadSchemaOptions,
  type SchemaPath,
} from "@xsdbind/compiler";
import { nodeHost } from "./host/node-host.js";

export type * from "@xsdbind/compiler";
export { SchemaError } from "@xsdbind/compiler";

/**
 * Compiles schemas as `xsdbind tree` or `xsdbind parser` does, but writes no output. Bad input gives diagnostics
 * and no files.
 *
 * @param host - Where schemas are read from; by default the local file system.
 * @example
 * ```ts examples/without-generation/main.ts
 * const { files, diagnostics } = await generate({ schemas: ["tasks.xsd"], outputDir: "generated" });
 * ```
 */
export function generate(options: GenerateInput, host: Host = nodeHost): Promise<GenerateResult> {
  return generateOn(options, host);
}

/**
 * What the `index` module that `xsdbind tree` generates would export, made in memory: no file is written and no
 * code is compiled. Each class and descriptor is made when it is first used.
 *
 * @typeParam Exports - The exports that the caller relies on, with their types. They are not checked.
 * @param host - Where schemas are read from; by default the local file system.
 * @throws SchemaError with all diagnostics, if a schema or an option has an error.
 * @example
 * ```ts examples/without-generation/main.ts
 * const schema = await loadSchema("tasks.xsd");
 * const root = schema.parseAnyRoot<Tasks>(await readFile("tasks.xml"));
 * for (const task of root.value.task) task.done = true;
 * console.log(schema.serializeAnyRoot(root));
 * ```
 */
export function loadSchema<Exports extends object = object>(
  files: SchemaPath | readonly SchemaPath[],
  options: LoadSchemaOptions = {},
  host: Host = nodeHost,
): Promise<Exports & LoadedSchema> {
  return loadSchemaOn(files, options, host) as Promise<Exports & LoadedSchema>;
}

import type { Diagnostic } from "@xsdbind/frontend";
import { type SchemaPath, type Sources, withSources } from "../configure/sources.js";
import type { Host } from "../host.js";
import type { LoadOptions } from "../options/in-memory.js";
import { bindInMemory } from "./bind-in-memory.js";
import type { LoadedSchema } from "./loaded-schema.js";
import { SchemaError } from "./schema-error.js";

/** The options of `loadSchema`: those of `generate` that do not concern files or the user's modules. */
export interface LoadSchemaOptions extends LoadOptions {
  /** Files that are held in memory: the text or the bytes of each, by its path. */
  readonly sources?: Sources | undefined;
  /** Sees each warning about the schemas, if they load. */
  readonly onWarning?: ((diagnostic: Diagnostic) => void) | undefined;
}

/** Binds schemas in memory. Throws a `SchemaError` if they or the options have an error. */
export async function loadSchema(
  files: SchemaPath | readonly SchemaPath[],
  { onWarning, ...options }: LoadSchemaOptions,
  host: Host,
): Promise<LoadedSchema> {
  if (onWarning !== undefined && onWarning !== null && typeof onWarning !== "function") {
    const message = "invalid value for option 'onWarning': expected a function";
    throw new SchemaError([{ severity: "error", id: "invalid-option", message, location: undefined }]);
  }
  const { bound, diagnostics } = await bindInMemory(
    [files].flat(),
    options,
    withSources(host, options.sources),
  );
  if (!bound) throw new SchemaError(diagnostics);
  for (const diagnostic of diagnostics) onWarning?.(diagnostic);
  return bound.index;
}

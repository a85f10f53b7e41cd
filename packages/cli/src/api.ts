// The entry `xsdbind`: the compiler, bound to Node's file system.
import { generate as generateOn } from "@xsdbind/compiler";
import type { GenerateOptions, GenerateResult, Host } from "@xsdbind/compiler";
import { nodeHost } from "./node-host.js";

export type * from "@xsdbind/compiler";

/**
 * Compiles schemas as `xsdbind tree` or `xsdbind parser` does, but writes no output. Bad input gives diagnostics
 * and no files.
 *
 * @param host - Where schemas are read from; by default the local file system.
 */
export function generate(options: GenerateOptions, host: Host = nodeHost): Promise<GenerateResult> {
  return generateOn(options, host);
}

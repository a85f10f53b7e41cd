export type { Diagnostic, SourceLocation } from "@xsdbind/frontend";
export { generate } from "./generate.js";
export type { GeneratedFile, GenerateOptions, GenerateResult } from "./generate.js";
export type { Host } from "./host.js";

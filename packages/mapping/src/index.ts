export { RUNTIME_MODULE, runtimeSymbol } from "./expressions.js";
export { type MappingResult, mapSchemaSet } from "./map-schema-set.js";
export type * from "./model.js";

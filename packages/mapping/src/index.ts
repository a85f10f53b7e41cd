export { XPATH_MODULE } from "./bind/xpath.js";
export { RUNTIME_MODULE, runtimeSymbol } from "./expressions.js";
export { INDEX_MODULE } from "./layout/module-paths.js";
export { mapSchemaSet } from "./map-schema-set.js";
export type * from "./model.js";
export type { MappingOptions, Surroundings } from "./options.js";
export { mapSkeletons } from "./skeletons/map-skeletons.js";
export type * from "./skeletons/model.js";

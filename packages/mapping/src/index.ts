export type { SourceLocation } from "@xsdbind/frontend";
export { leadsOutside } from "./layout/file-names.js";
export { INDEX_MODULE } from "./layout/module-paths.js";
export { mapSchemaSet } from "./map-schema-set.js";
export type * from "./model/model.js";
export { RUNTIME_MODULE, runtimeSymbol, XPATH_MODULE } from "./model/runtime-symbols.js";
export type { Surroundings } from "./options.js";
export { mapSkeletons } from "./skeletons/map-skeletons.js";
export type * from "./skeletons/model.js";

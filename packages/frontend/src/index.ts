export type * from "./diagnostic.js";
export type * from "./graph.js";
export type { SchemaLimits } from "./limits.js";
export { loadSchemaSet } from "./load-schema-set.js";
export type * from "./options.js";
export { allowsNamespace, isDerivedFrom, isEmptiable } from "./queries.js";
export { contextOf } from "./literals.js";

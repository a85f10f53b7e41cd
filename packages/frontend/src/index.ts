export type * from "./diagnostics/diagnostic.js";
export type * from "./graph/graph.js";
export type { SchemaLimits } from "./limits.js";
export { loadSchemaSet } from "./load-schema-set.js";
export type * from "./options.js";
export { allowsNamespace, isEmptiable } from "./graph/queries.js";
export { isDerivedFrom } from "./graph/derivations.js";
export { contextOf } from "./graph/literals.js";

// The entry `xsdbind/runtime/v1/xpath`, for generated code alone. Nothing here is ever removed or changed.
export { assertionFacet, assertions } from "./assertions.js";
export { typeAlternatives } from "./type-alternatives.js";

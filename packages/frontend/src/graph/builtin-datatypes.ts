import { BUILTIN_TYPES, BUILTIN_TYPES_1_1, type SimpleType, type XsdVersion } from "@xsdbind/datatypes";

/** The simple types that a schema of this version knows without a definition. */
export function builtinDatatypes(version: XsdVersion): readonly SimpleType[] {
  return version === "1.1" ? [...BUILTIN_TYPES, ...BUILTIN_TYPES_1_1] : BUILTIN_TYPES;
}

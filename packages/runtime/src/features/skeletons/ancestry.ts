import type { ComplexType } from "../../core/descriptors/descriptors.js";

/** A type and its complex bases, itself first. */
export function ancestryOf(type: ComplexType): ComplexType[] {
  const { base } = type.definition;
  return [type, ...(base?.kind === "complex" ? ancestryOf(base) : [])];
}

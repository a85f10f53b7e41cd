import { type ElementDeclaration, type GraphPart, partsOf, type TypeDefinition } from "@xsdbind/frontend";
import type { Hierarchy } from "../members/hierarchy.js";
import { isAnyType, isNameable } from "../type-facts.js";

/**
 * The components that documents with these roots can need, with every substitute, and every subtype that
 * `xsi:type` can choose. Wildcards and `anyType` lead nowhere, or they would keep the whole set.
 */
export function reachFrom(roots: Iterable<ElementDeclaration>, hierarchy: Hierarchy): Set<GraphPart> {
  const reached = new Set<GraphPart>(roots);
  const elementTypes = new Set<TypeDefinition>();
  // A type that is only a base or an attribute's is never chosen by `xsi:type`, so it keeps no subtypes.
  const addElementType = (type: TypeDefinition): void => {
    const family = [type];
    for (const each of family) {
      if (isAnyType(each) || elementTypes.has(each)) continue;
      elementTypes.add(each);
      reached.add(each);
      const subtypes =
        each.kind === "simpleType" ? hierarchy.substitutesFor(each) : hierarchy.subtypesOf(each);
      for (const subtype of subtypes) if (isNameable(subtype)) family.push(subtype);
    }
  };
  for (const component of reached) {
    if (component.kind === "element")
      for (const { type } of [component, ...(component.alternatives ?? [])]) addElementType(type);
    for (const part of partsOf(component)) reached.add(part);
  }
  return reached;
}

import type { AttributeDeclaration, ElementDeclaration, ModelGroup, TypeDefinition } from "@xsdbind/frontend";
import type { Hierarchy } from "../members/hierarchy.js";
import { isAnyType, isNameable } from "../type-facts.js";

/** What a document can start with. A type stands for an element that has it. */
export type Root = ElementDeclaration | TypeDefinition;

export type Reachable = Root | AttributeDeclaration | ModelGroup;

/**
 * The components that documents with these roots can need, with every substitute, and every subtype that
 * `xsi:type` can choose. Wildcards and `anyType` lead nowhere, or they would keep the whole set.
 */
export function reachFrom(roots: Iterable<Root>, hierarchy: Hierarchy): Set<Reachable> {
  const reached = new Set<Reachable>();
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
  for (const root of roots) {
    if (root.kind === "element") reached.add(root);
    else addElementType(root);
  }
  for (const component of reached) {
    if (component.kind === "element")
      for (const { type } of [component, ...(component.alternatives ?? [])]) addElementType(type);
    for (const part of partsOf(component)) if (part) reached.add(part);
  }
  return reached;
}

function partsOf(component: Reachable): readonly (Reachable | undefined)[] {
  switch (component.kind) {
    case "element":
      return component.substitutes;
    case "attribute":
      return [component.type];
    case "simpleType":
      return [component.base, component.itemType, ...component.memberTypes];
    case "complexType": {
      const { base, content, attributeUses } = component;
      const term = content.kind === "elements" ? content.particle.term : undefined;
      return [
        base,
        content.kind === "simple" ? content.type : undefined,
        term?.kind === "wildcard" ? undefined : term,
        ...attributeUses.map(({ declaration }) => declaration),
      ];
    }
    default:
      return component.particles.map(({ term }) => (term.kind === "wildcard" ? undefined : term));
  }
}

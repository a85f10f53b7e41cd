// Part 1 of XSD 1.1, 3.16.6.3, cos-st-derived-ok 2.2.4: a member derives from a union only if that has no facets.
import type { XsdVersion } from "@xsdbind/datatypes";
import { isDerivedFrom, methodsBetween } from "../../graph/derivations.js";
import type { SimpleTypeComponent, TypeDefinition } from "../../graph/graph.js";

export function isValidlyDerived(type: TypeDefinition, base: TypeDefinition, version: XsdVersion): boolean {
  return isDerivedFrom(type, base, (union) => version === "1.0" || !hasFacets(union));
}

function hasFacets(type: SimpleTypeComponent): boolean {
  for (let step: SimpleTypeComponent | undefined = type; step; step = step.base) {
    if (step.facets.length > 0 || step.assertions?.length) return true;
  }
  return false;
}

export function isRestrictionOf(type: TypeDefinition, base: TypeDefinition, version: XsdVersion): boolean {
  return isValidlyDerived(type, base, version) && !methodsBetween(type, base).includes("extension");
}

// Part 1 of XSD 1.1, 3.10.4.2 and 3.10.6.2: what `notQName` adds to matching and to the subset relation.
import type { Named, NamespaceConstraint } from "../graph.js";
import { allowsName } from "../queries.js";

export function isSameName(a: Named, b: Named): boolean {
  return a.name === b.name && a.namespace === b.namespace;
}

/** An entry of the base's `notQName` that the other wildcard does not exclude. */
export function lostExclusion(own: NamespaceConstraint, base: NamespaceConstraint): string | undefined {
  if (base.notDefined && !own.notDefined) return "##defined";
  if (base.notSiblings && !own.notSiblings) return "##definedSibling";
  return base.notNames?.find((named) => allowsName(own, named))?.name;
}

// Part 2, 4.3, the {fixed} property: a derived type keeps the value of a fixed facet.
import { describeFacet, describeType } from "../../diagnostics/wording.js";
import { facetOf } from "../../graph/derivations.js";
import type { RuleContext } from "../rule.js";
import { compareFacets } from "./facet-order.js";

export function fixedFacets({ schemaSet, components, report }: RuleContext): void {
  for (const { base, facets } of components.simpleTypes) {
    if (!base) continue;
    for (const facet of facets) {
      if (facet.name === "enumeration" || facet.name === "pattern") continue;
      const inherited = facetOf(base, facet.name);
      if (!inherited?.fixed || compareFacets(facet, inherited, base, schemaSet.version) === 0) continue;
      const message = `found ${describeFacet(facet)}; expected ${describeFacet(inherited)}, which is fixed in ${describeType(base)}`;
      report.violation("fixed-facet", facet.location, message);
    }
  }
}

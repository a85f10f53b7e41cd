// Part 2, 4.3.1.4, length-minLength-maxLength: beside `length`, a minimum or maximum is only inherited.
import { describeFacet } from "../../diagnostics/wording.js";
import { facetOf } from "../../graph/derivations.js";
import type { RuleContext } from "../rule.js";
import { compareFacets } from "./facet-order.js";

export function lengthWithLimits({ schemaSet, components, report }: RuleContext): void {
  for (const type of components.simpleTypes) {
    for (const facet of type.facets) {
      const length = (facet.name === "minLength" || facet.name === "maxLength") && facetOf(type, "length");
      if (!length) continue;
      const inherited = facetOf(type.base, facet.name);
      if (inherited && compareFacets(facet, inherited, type, schemaSet.version) === 0) continue;
      const message = `found ${describeFacet(facet)} on a type that has ${describeFacet(length)}; expected only one of them`;
      report.violation("conflicting-facets", facet.location, message);
    }
  }
}

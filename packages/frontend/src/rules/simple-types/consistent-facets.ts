// Part 2, 4.3.1.4, 4.3.2.4, 4.3.7.4 to 4.3.10.4 and 4.3.12.4: no lower limit lies above an upper one.
import { describeFacet } from "../../diagnostics/wording.js";
import { facetOf } from "../../graph/derivations.js";
import type { FacetName } from "../../graph/graph.js";
import type { RuleContext } from "../rule.js";
import { compareFacets } from "./facet-order.js";

const PAIRS: readonly (readonly [lower: FacetName, relation: "at most" | "less than", upper: FacetName])[] = [
  ["minLength", "at most", "maxLength"],
  ["minLength", "at most", "length"],
  ["length", "at most", "maxLength"],
  ["fractionDigits", "at most", "totalDigits"],
  ["minInclusive", "at most", "maxInclusive"],
  ["minExclusive", "at most", "maxExclusive"],
  ["minInclusive", "less than", "maxExclusive"],
  ["minExclusive", "less than", "maxInclusive"],
];

export function consistentFacets({ schemaSet, components, report }: RuleContext): void {
  for (const type of components.simpleTypes) {
    for (const [lowerName, relation, upperName] of PAIRS) {
      const own = type.facets.findLast(({ name }) => name === lowerName || name === upperName);
      const lower = own && facetOf(type, lowerName);
      const upper = own && facetOf(type, upperName);
      if (!own || !lower || !upper) continue;
      const order = compareFacets(lower, upper, type, schemaSet.version);
      if (order > 0 || (order === 0 && relation === "less than")) {
        const origin =
          type.facets.includes(lower) && type.facets.includes(upper) ? "" : " (one comes from the base type)";
        const message = `found ${describeFacet(lower)} with ${describeFacet(upper)}${origin}; expected the first to be ${relation} the second`;
        report.violation("conflicting-facets", own.location, message);
      }
    }
  }
}

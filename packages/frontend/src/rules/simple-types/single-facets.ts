// Part 2, 4.1.3, src-single-facet-value, 4.3.8.4 and 4.3.9.4: one step gives a facet, or a bound, once.
import { describeFacet } from "../../diagnostics/wording.js";
import type { Facet } from "../../graph/graph.js";
import type { RuleContext } from "../rule.js";

export function singleFacets({ components, report }: RuleContext): void {
  for (const { facets } of components.simpleTypes) {
    const seen = new Map<string, Facet>();
    for (const facet of facets) {
      if (facet.name === "pattern" || facet.name === "enumeration") continue;
      const role = facet.name.replace(/(?:In|Ex)clusive/, "");
      const first = seen.get(role);
      seen.set(role, facet);
      if (!first) continue;
      const message = `found ${describeFacet(facet)} after ${describeFacet(first)}; expected only one of them in a restriction`;
      report.violation("duplicate-facet", facet.location, message);
    }
  }
}

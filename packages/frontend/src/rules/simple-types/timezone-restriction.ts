// Part 2 of XSD 1.1, 4.3.14.4, timezone-valid-restriction: only an optional time zone can be narrowed.
import { textOf } from "@xsdbind/datatypes";
import { describeFacet, describeType } from "../../diagnostics/wording.js";
import { facetOf } from "../../graph/derivations.js";
import type { RuleContext } from "../rule.js";

export function timezoneRestriction({ components, report }: RuleContext): void {
  for (const { base, facets } of components.simpleTypes) {
    const facet = facets.find(({ name }) => name === "explicitTimezone");
    const inherited = facet && facetOf(base, facet.name);
    if (!base || !facet || !inherited || inherited.fixed) continue;
    if (["optional", textOf(facet.value)].includes(textOf(inherited.value))) continue;
    const message = `${describeFacet(facet)} does not restrict ${describeType(base)}; expected that type's ${describeFacet(inherited)}`;
    report.violation("facet-outside-base", facet.location, message);
  }
}

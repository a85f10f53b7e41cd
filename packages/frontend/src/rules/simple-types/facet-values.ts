// Part 2, 4.3.5.4 and 4.3.7 to 4.3.10: enumerated values and bounds come from the base's value space.
import { checkLiteral } from "../../graph/literals.js";
import type { RuleContext } from "../rule.js";

export function facetValues({ schemaSet, components, report }: RuleContext): void {
  for (const { base, facets } of components.simpleTypes) {
    if (!base) continue;
    for (const { name, value, location } of facets) {
      const isBound = name.endsWith("clusive");
      const invalid = (isBound || name === "enumeration") && checkLiteral(value, base, schemaSet.version);
      if (!invalid) continue;
      const message = `the value of <${name}> is not valid for the base type: ${invalid.message}`;
      if (invalid.code === "invalid-value") report.error("invalid-facet-value", location, message);
      // `facetRestriction` compares bounds: an exclusive one may repeat the base's, which is no value of it.
      else if (!isBound || invalid.code !== "range")
        report.violation("facet-outside-base", location, message);
    }
  }
}

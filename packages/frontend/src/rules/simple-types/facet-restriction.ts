// Part 2, 4.3.1.4 to 4.3.12.4, the "valid restriction" constraints: a facet does not widen its base.
import { describeFacet, describeType } from "../../diagnostics/wording.js";
import { facetOf } from "../../graph/derivations.js";
import type { FacetName } from "../../graph/graph.js";
import type { RuleContext } from "../rule.js";
import { compareFacets } from "./facet-order.js";

const WORDS = {
  "=": "equal to",
  "<": "less than",
  "<=": "at most",
  ">": "more than",
  ">=": "at least",
} as const;

type Relation = keyof typeof WORDS;

/** How each facet must compare with those of the base. `consistentFacets` holds it to the opposite limits. */
const LIMITS: Partial<Record<FacetName, readonly (readonly [Relation, FacetName])[]>> = {
  length: [["=", "length"]],
  minLength: [[">=", "minLength"]],
  maxLength: [["<=", "maxLength"]],
  whiteSpace: [[">=", "whiteSpace"]],
  totalDigits: [["<=", "totalDigits"]],
  fractionDigits: [["<=", "fractionDigits"]],
  minInclusive: [
    [">=", "minInclusive"],
    [">", "minExclusive"],
  ],
  maxInclusive: [
    ["<=", "maxInclusive"],
    ["<", "maxExclusive"],
  ],
  minExclusive: [
    [">=", "minExclusive"],
    [">=", "minInclusive"],
    ["<", "maxExclusive"],
  ],
  maxExclusive: [
    ["<=", "maxExclusive"],
    ["<=", "maxInclusive"],
    [">", "minExclusive"],
  ],
};

export function facetRestriction({ schemaSet, components, report }: RuleContext): void {
  for (const { base, facets } of components.simpleTypes) {
    if (!base) continue;
    for (const facet of facets) {
      for (const [relation, name] of LIMITS[facet.name] ?? []) {
        const limit = facetOf(base, name);
        const order = limit ? compareFacets(facet, limit, base, schemaSet.version) : NaN;
        if (!limit || Number.isNaN(order) || relation.includes("<=>".charAt(order + 1))) continue;
        const message = `${describeFacet(facet)} does not restrict ${describeType(base)}; expected it to be ${WORDS[relation]} that type's ${describeFacet(limit)}`;
        report.violation("facet-outside-base", facet.location, message);
        break;
      }
    }
  }
}

// Part 2, 4.1.5, cos-applicable-facets: the variety and the primitive type decide which facets apply.
import { listAlternatives } from "../../diagnostics/wording.js";
import { primitiveOf } from "../../graph/derivations.js";
import type { FacetName } from "../../graph/graph.js";
import type { RuleContext } from "../rule.js";

const COMMON: readonly FacetName[] = ["pattern", "enumeration", "whiteSpace"];
const MEASURED: readonly FacetName[] = [...COMMON, "length", "minLength", "maxLength"];
const ORDERED: readonly FacetName[] = [
  ...COMMON,
  "minInclusive",
  "minExclusive",
  "maxInclusive",
  "maxExclusive",
];
const ZONED: readonly FacetName[] = [...ORDERED, "explicitTimezone"];

/** The primitive types that are not listed are the dates and times. */
const FACETS: Readonly<Record<string, readonly FacetName[]>> = {
  list: MEASURED,
  union: ["pattern", "enumeration"],
  anySimpleType: MEASURED,
  anyAtomicType: MEASURED,
  string: MEASURED,
  anyURI: MEASURED,
  QName: MEASURED,
  NOTATION: MEASURED,
  hexBinary: MEASURED,
  base64Binary: MEASURED,
  boolean: ["pattern", "whiteSpace"],
  float: ORDERED,
  double: ORDERED,
  duration: ORDERED,
  decimal: [...ORDERED, "totalDigits", "fractionDigits"],
};

export function applicableFacets({ schemaSet, components, report }: RuleContext): void {
  for (const type of components.simpleTypes) {
    const family = type.variety === "atomic" ? (primitiveOf(type).name ?? "") : type.variety;
    const allowed = FACETS[family] ?? (schemaSet.version === "1.0" ? ORDERED : ZONED);
    for (const { name, location } of type.facets) {
      if (allowed.includes(name)) continue;
      report.error(
        "inapplicable-facet",
        location,
        `<${name}> does not apply to ${family} types; expected ${listAlternatives(allowed)}`,
      );
    }
  }
}

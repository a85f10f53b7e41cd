import { allGroupPlacement } from "./all-group-placement.js";
import { applicableFacets } from "./applicable-facets.js";
import { facetValues } from "./facet-values.js";
import { keyReferences } from "./key-references.js";
import { listItemType } from "./list-item-type.js";
import { modelSize } from "./model-size.js";
import { occurrenceRange } from "./occurrence-range.js";
import type { Rule } from "./rule.js";
import { uniqueAttributes } from "./unique-attributes.js";
import { valueConstraints } from "./value-constraints.js";

/** The constraints on components, in the order in which they run. */
export const RULES: readonly Rule[] = [
  listItemType,
  applicableFacets,
  facetValues,
  valueConstraints,
  uniqueAttributes,
  occurrenceRange,
  allGroupPlacement,
  modelSize,
  keyReferences,
];

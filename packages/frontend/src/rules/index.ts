import { attributeRestriction } from "./attributes/attribute-restriction.js";
import { expressibleWildcards } from "./attributes/expressible-wildcards.js";
import { fixedAttributeUses } from "./attributes/fixed-attribute-uses.js";
import { redefinedAttributeGroups } from "./attributes/redefined-attribute-groups.js";
import { reservedAttributes } from "./attributes/reserved-attributes.js";
import { singleIdAttribute } from "./attributes/single-id-attribute.js";
import { uniqueAttributes } from "./attributes/unique-attributes.js";
import { alternativeTypes } from "./declarations/alternative-types.js";
import { idValueConstraints } from "./declarations/id-value-constraints.js";
import { keyReferences } from "./declarations/key-references.js";
import { substitutionTypes } from "./declarations/substitution-types.js";
import { valueConstraints } from "./declarations/value-constraints.js";
import { finalTypes } from "./derivation/final-types.js";
import { openContentExtension } from "./derivation/open-content-extension.js";
import { restoredContent } from "./derivation/restored-content.js";
import { simpleContentRestriction } from "./derivation/simple-content-restriction.js";
import { allGroupPlacement } from "./particles/all-group-placement.js";
import { consistentElements } from "./particles/consistent-elements.js";
import { modelSize } from "./particles/model-size.js";
import { occurrenceRange } from "./particles/occurrence-range.js";
import { uniqueAttribution } from "./particles/unique-attribution.js";
import { wildcardAlternatives } from "./particles/wildcard-alternatives.js";
import { contentRestriction } from "./restriction/content-restriction.js";
import { redefinedGroups } from "./restriction/redefined-groups.js";
import type { Rule } from "./rule.js";
import { applicableFacets } from "./simple-types/applicable-facets.js";
import { consistentFacets } from "./simple-types/consistent-facets.js";
import { facetRestriction } from "./simple-types/facet-restriction.js";
import { facetValues } from "./simple-types/facet-values.js";
import { fixedFacets } from "./simple-types/fixed-facets.js";
import { lengthWithLimits } from "./simple-types/length-with-limits.js";
import { listItemType } from "./simple-types/list-item-type.js";
import { notationIdentifiers } from "./simple-types/notation-identifiers.js";
import { notationTypes } from "./simple-types/notation-types.js";
import { restrictedUrType } from "./simple-types/restricted-ur-type.js";
import { singleFacets } from "./simple-types/single-facets.js";
import { timezoneRestriction } from "./simple-types/timezone-restriction.js";

/** The constraints on components, in the order in which they run. */
export const RULES: readonly Rule[] = [
  listItemType,
  applicableFacets,
  facetValues,
  restrictedUrType,
  singleFacets,
  consistentFacets,
  lengthWithLimits,
  facetRestriction,
  timezoneRestriction,
  fixedFacets,
  notationIdentifiers,
  notationTypes,
  finalTypes,
  substitutionTypes,
  alternativeTypes,
  simpleContentRestriction,
  idValueConstraints,
  fixedAttributeUses,
  reservedAttributes,
  singleIdAttribute,
  attributeRestriction,
  redefinedAttributeGroups,
  expressibleWildcards,
  valueConstraints,
  uniqueAttributes,
  occurrenceRange,
  allGroupPlacement,
  modelSize,
  uniqueAttribution,
  consistentElements,
  wildcardAlternatives,
  openContentExtension,
  restoredContent,
  contentRestriction,
  redefinedGroups,
  keyReferences,
];

/** The costly rules, which `fullCheck: false` skips. None of them finds a fault that stops a binding. */
export const FULL_CHECK_RULES: ReadonlySet<Rule> = new Set([
  uniqueAttribution,
  contentRestriction,
  redefinedGroups,
]);

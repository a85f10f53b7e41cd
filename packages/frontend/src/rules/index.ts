import { allGroupPlacement } from "./all-group-placement.js";
import { alternativeTypes } from "./alternative-types.js";
import { applicableFacets } from "./applicable-facets.js";
import { attributeRestriction } from "./attribute-restriction.js";
import { consistentFacets } from "./consistent-facets.js";
import { expressibleWildcards } from "./expressible-wildcards.js";
import { facetRestriction } from "./facet-restriction.js";
import { facetValues } from "./facet-values.js";
import { finalTypes } from "./final-types.js";
import { fixedAttributeUses } from "./fixed-attribute-uses.js";
import { fixedFacets } from "./fixed-facets.js";
import { idValueConstraints } from "./id-value-constraints.js";
import { keyReferences } from "./key-references.js";
import { lengthWithLimits } from "./length-with-limits.js";
import { listItemType } from "./list-item-type.js";
import { modelSize } from "./model-size.js";
import { notationIdentifiers } from "./notation-identifiers.js";
import { notationTypes } from "./notation-types.js";
import { occurrenceRange } from "./occurrence-range.js";
import { openContentExtension } from "./open-content-extension.js";
import { consistentElements } from "./particles/consistent-elements.js";
import { contentRestriction } from "./particles/content-restriction.js";
import { redefinedGroups } from "./particles/redefined-groups.js";
import { uniqueAttribution } from "./particles/unique-attribution.js";
import { wildcardAlternatives } from "./particles/wildcard-alternatives.js";
import { redefinedAttributeGroups } from "./redefined-attribute-groups.js";
import { reservedAttributes } from "./reserved-attributes.js";
import { restrictedUrType } from "./restricted-ur-type.js";
import type { Rule } from "./rule.js";
import { simpleContentRestriction } from "./simple-content-restriction.js";
import { singleFacets } from "./single-facets.js";
import { singleIdAttribute } from "./single-id-attribute.js";
import { substitutionTypes } from "./substitution-types.js";
import { timezoneRestriction } from "./timezone-restriction.js";
import { uniqueAttributes } from "./unique-attributes.js";
import { valueConstraints } from "./value-constraints.js";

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

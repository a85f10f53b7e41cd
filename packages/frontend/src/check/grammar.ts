// The schema for schemas (part 1, appendix A), with one row for each element in each kind of place.
// It is that of XSD 1.1, with a mark on what 1.0 lacks.
import {
  added,
  type AttributeType,
  BOOLEAN,
  COUNT,
  derivationSet,
  EXCLUDED_NAMESPACES,
  ID,
  LITERAL,
  MAX_OCCURS,
  NAME,
  NAMESPACE,
  NAMESPACE_LIST,
  ONE,
  oneOf,
  POSITIVE_COUNT,
  QNAME,
  QNAME_LIST,
  qNameList,
  TOKEN,
  XPATH_NAMESPACE,
  ZERO_OR_ONE,
} from "./attribute-types.js";

export interface Row {
  readonly tag: string;
  readonly attributes: ReadonlyMap<string, AttributeType>;
  readonly required: readonly string[];
  /** Alternative sequences of children; undefined if the content is free. */
  readonly content: (() => readonly (readonly ChildSlot[])[]) | undefined;
  /** Whether XSD 1.1 added it. */
  readonly isNew?: true;
}

/** A place for children. Of two rows with one tag, the first whose required attributes are there applies. */
export interface ChildSlot {
  readonly rows: readonly Row[];
  readonly min: 0 | 1;
  readonly max: number;
}

type Attributes = Record<string, AttributeType>;

/** A row whose children, after an optional annotation, follow one of the sequences. */
function row(
  tag: string,
  required: Attributes,
  others: Attributes,
  ...sequences: (() => ChildSlot[])[]
): Row {
  const alternatives = sequences.length > 0 ? sequences : [(): ChildSlot[] => []];
  return plainRow(tag, required, others, () =>
    alternatives.map((slots) => [optional(annotation), ...slots()]),
  );
}

function plainRow(tag: string, required: Attributes, others: Attributes, content: () => ChildSlot[][]): Row {
  // Rows refer to each other in cycles.
  let known: ChildSlot[][] | undefined;
  return {
    tag,
    attributes: new Map(Object.entries({ ...required, ...others, id: ID })),
    required: Object.keys(required),
    content: () => (known ??= content()),
  };
}

function freeRow(tag: string): Row {
  return { tag, attributes: new Map([["source", TOKEN]]), required: [], content: undefined };
}

const addedRow = (...parts: Parameters<typeof row>): Row => ({ ...row(...parts), isNew: true });

const one = (...rows: Row[]): ChildSlot => ({ rows, min: 1, max: 1 });
const optional = (...rows: Row[]): ChildSlot => ({ rows, min: 0, max: 1 });
const many = (...rows: Row[]): ChildSlot => ({ rows, min: 0, max: Infinity });
const some = (...rows: Row[]): ChildSlot => ({ rows, min: 1, max: Infinity });

const FORM = oneOf("qualified", "unqualified");
const COMPLEX_DERIVATIONS = derivationSet("extension", "restriction");
const BLOCK = derivationSet("extension", "restriction", "substitution");
const name = { name: NAME };
const ref = { ref: QNAME };
const base = { base: QNAME };
const occurs = { minOccurs: COUNT, maxOccurs: MAX_OCCURS };
const isAtMostOne = (count: string): boolean => Number(count) <= 1;
const isOne = (count: string): boolean => Number(count) === 1;
const occursInAll = { minOccurs: added(COUNT, isAtMostOne), maxOccurs: added(MAX_OCCURS, isAtMostOne) };
const value = { default: LITERAL, fixed: LITERAL };
const wildcard = {
  namespace: NAMESPACE_LIST,
  notNamespace: added(EXCLUDED_NAMESPACES),
  processContents: oneOf("strict", "lax", "skip"),
};
const elementWildcard = { ...wildcard, notQName: added(qNameList("##defined", "##definedSibling")) };
const xpathNamespace = { xpathDefaultNamespace: added(XPATH_NAMESPACE) };
const localName = { form: FORM, targetNamespace: added(TOKEN) };
const inheritable = { inheritable: added(BOOLEAN) };

const annotation = plainRow("annotation", {}, {}, () => [
  [many(freeRow("appinfo"), freeRow("documentation"))],
]);

const facet = (tag: string, type: AttributeType): Row => row(tag, { value: type }, { fixed: BOOLEAN });
export const FACETS: readonly Row[] = [
  ...["minInclusive", "minExclusive", "maxInclusive", "maxExclusive"].map((tag) => facet(tag, TOKEN)),
  ...["length", "minLength", "maxLength", "fractionDigits"].map((tag) => facet(tag, COUNT)),
  facet("totalDigits", POSITIVE_COUNT),
  facet("whiteSpace", oneOf("preserve", "replace", "collapse")),
  row("enumeration", { value: LITERAL }, {}),
  row("pattern", { value: LITERAL }, {}),
  addedRow("explicitTimezone", { value: oneOf("required", "prohibited", "optional") }, { fixed: BOOLEAN }),
  addedRow("assertion", { test: LITERAL }, xpathNamespace),
];
const facets = many(...FACETS);

const simpleDerivation = (): ChildSlot[] => [
  one(
    row("restriction", {}, base, () => [optional(localSimpleType), facets]),
    row("list", {}, { itemType: QNAME }, () => [optional(localSimpleType)]),
    row("union", {}, { memberTypes: QNAME_LIST }, () => [many(localSimpleType)]),
  ),
];
const localSimpleType = row("simpleType", {}, {}, simpleDerivation);
const simpleType = row(
  "simpleType",
  name,
  {
    final: added(
      derivationSet("extension", "restriction", "list", "union"),
      (set) => !set.includes("extension"),
    ),
  },
  simpleDerivation,
);

const use = { use: oneOf("optional", "required", "prohibited"), ...value, ...inheritable };
const attributeType = (): ChildSlot[] => [optional(localSimpleType)];
const attribute = row("attribute", name, { type: QNAME, ...value, ...inheritable }, attributeType);
const attributeSlots = [
  many(
    row("attribute", ref, use),
    row("attribute", name, { type: QNAME, ...localName, ...use }, attributeType),
    row("attributeGroup", ref, {}),
  ),
  optional(row("anyAttribute", {}, { ...wildcard, notQName: added(qNameList("##defined")) })),
];
const attributeGroup = row("attributeGroup", name, {}, () => attributeSlots);
const attributesAndAsserts = [...attributeSlots, many(addedRow("assert", { test: LITERAL }, xpathNamespace))];

const xpaths = (): ChildSlot[] => [
  one(row("selector", { xpath: TOKEN }, xpathNamespace)),
  some(row("field", { xpath: TOKEN }, xpathNamespace)),
];
const elementAttributes = { type: QNAME, nillable: BOOLEAN, block: BLOCK, ...value };
const anonymousType = (): ChildSlot[] => [optional(localSimpleType, localComplexType)];
const elementContent = (): ChildSlot[] => [
  ...anonymousType(),
  many(addedRow("alternative", {}, { test: LITERAL, type: QNAME, ...xpathNamespace }, anonymousType)),
  many(
    ...["unique", "key", "keyref"].map((tag) => addedRow(tag, ref, {})),
    row("unique", name, {}, xpaths),
    row("key", name, {}, xpaths),
    row("keyref", { ...name, refer: QNAME }, {}, xpaths),
  ),
];
const element = row(
  "element",
  name,
  {
    ...elementAttributes,
    substitutionGroup: added(QNAME_LIST, (heads) => /^\S+$/.test(heads)),
    abstract: BOOLEAN,
    final: COMPLEX_DERIVATIONS,
  },
  elementContent,
);
const localElements = (bounds: Attributes): Row[] => [
  row("element", ref, bounds),
  row("element", name, { ...elementAttributes, ...localName, ...bounds }, elementContent),
];

const particles = (): ChildSlot[] => [
  many(
    ...localElements(occurs),
    groupReference,
    choice,
    sequence,
    row("any", {}, { ...elementWildcard, ...occurs }),
  ),
];
const allParticles = (): ChildSlot[] => [
  many(
    ...localElements(occursInAll),
    addedRow("any", {}, { ...elementWildcard, ...occurs }),
    addedRow("group", ref, { minOccurs: ONE, maxOccurs: ONE }),
  ),
];
const groupReference = row("group", ref, occurs);
const choice = row("choice", {}, occurs, particles);
const sequence = row("sequence", {}, occurs, particles);
const all = row("all", {}, { minOccurs: ZERO_OR_ONE, maxOccurs: added(ZERO_OR_ONE, isOne) }, allParticles);
const group = row("group", name, {}, () => [
  one(row("all", {}, {}, allParticles), row("choice", {}, {}, particles), row("sequence", {}, {}, particles)),
]);

const openWildcard = row("any", {}, elementWildcard);
const openContent = addedRow("openContent", {}, { mode: oneOf("none", "interleave", "suffix") }, () => [
  optional(openWildcard),
]);
const defaultOpenContent = addedRow(
  "defaultOpenContent",
  {},
  { mode: oneOf("interleave", "suffix"), appliesToEmpty: BOOLEAN },
  () => [one(openWildcard)],
);

const modelAndAttributes = (): ChildSlot[] => [
  optional(openContent),
  optional(groupReference, all, choice, sequence),
  ...attributesAndAsserts,
];
const simpleContent = row("simpleContent", {}, {}, () => [
  one(
    row("restriction", base, {}, () => [optional(localSimpleType), facets, ...attributesAndAsserts]),
    row("extension", base, {}, () => attributesAndAsserts),
  ),
]);
const complexContent = row("complexContent", {}, { mixed: BOOLEAN }, () => [
  one(row("restriction", base, {}, modelAndAttributes), row("extension", base, {}, modelAndAttributes)),
]);
const derivedContent = (): ChildSlot[] => [optional(simpleContent, complexContent)];
const typeAttributes = { mixed: BOOLEAN, defaultAttributesApply: added(BOOLEAN) };
const localComplexType = row("complexType", {}, typeAttributes, derivedContent, modelAndAttributes);
const complexType = row(
  "complexType",
  name,
  { ...typeAttributes, abstract: BOOLEAN, final: COMPLEX_DERIVATIONS, block: COMPLEX_DERIVATIONS },
  derivedContent,
  modelAndAttributes,
);

const schemaLocation = { schemaLocation: TOKEN };
const redefinable = [simpleType, complexType, group, attributeGroup];
const topLevel = [
  ...redefinable,
  element,
  attribute,
  row("notation", name, { public: TOKEN, system: TOKEN }),
];

export const SCHEMA: Row = plainRow(
  "schema",
  {},
  {
    targetNamespace: NAMESPACE,
    version: TOKEN,
    elementFormDefault: FORM,
    attributeFormDefault: FORM,
    defaultAttributes: added(QNAME),
    ...xpathNamespace,
    blockDefault: BLOCK,
    finalDefault: derivationSet("extension", "restriction", "list", "union"),
  },
  () => [
    [
      many(
        row("include", schemaLocation, {}),
        row("import", {}, { namespace: NAMESPACE, ...schemaLocation }),
        plainRow("redefine", schemaLocation, {}, () => [[many(annotation, ...redefinable)]]),
        { ...plainRow("override", schemaLocation, {}, () => [[many(annotation, ...topLevel)]]), isNew: true },
        annotation,
      ),
      optional(defaultOpenContent),
      many(...topLevel, annotation),
    ],
  ],
);

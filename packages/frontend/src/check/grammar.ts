// The schema for schemas (part 1, appendix A), with one row for each element in each kind of place.
import {
  type AttributeType,
  BOOLEAN,
  COUNT,
  derivationSet,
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
  TOKEN,
  ZERO_OR_ONE,
} from "./attribute-types.js";

export interface Row {
  readonly tag: string;
  readonly attributes: ReadonlyMap<string, AttributeType>;
  readonly required: readonly string[];
  /** Alternative sequences of children; undefined if the content is free. */
  readonly content: (() => readonly (readonly Slot[])[]) | undefined;
}

/** A place for children. Of two rows with one tag, the first whose required attributes are there applies. */
export interface Slot {
  readonly rows: readonly Row[];
  readonly min: 0 | 1;
  readonly max: number;
}

type Attributes = Record<string, AttributeType>;

/** A row whose children, after an optional annotation, follow one of the sequences. */
function row(tag: string, required: Attributes, others: Attributes, ...sequences: (() => Slot[])[]): Row {
  const alternatives = sequences.length > 0 ? sequences : [(): Slot[] => []];
  return plainRow(tag, required, others, () =>
    alternatives.map((slots) => [optional(annotation), ...slots()]),
  );
}

function plainRow(tag: string, required: Attributes, others: Attributes, content: () => Slot[][]): Row {
  // Rows refer to each other in cycles.
  let known: Slot[][] | undefined;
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

const one = (...rows: Row[]): Slot => ({ rows, min: 1, max: 1 });
const optional = (...rows: Row[]): Slot => ({ rows, min: 0, max: 1 });
const many = (...rows: Row[]): Slot => ({ rows, min: 0, max: Infinity });
const some = (...rows: Row[]): Slot => ({ rows, min: 1, max: Infinity });

const FORM = oneOf("qualified", "unqualified");
const COMPLEX_DERIVATIONS = derivationSet("extension", "restriction");
const BLOCK = derivationSet("extension", "restriction", "substitution");
const name = { name: NAME };
const ref = { ref: QNAME };
const base = { base: QNAME };
const occurs = { minOccurs: COUNT, maxOccurs: MAX_OCCURS };
const occursInAll = { minOccurs: ZERO_OR_ONE, maxOccurs: ZERO_OR_ONE };
const value = { default: LITERAL, fixed: LITERAL };
const wildcard = { namespace: NAMESPACE_LIST, processContents: oneOf("strict", "lax", "skip") };

const annotation = plainRow("annotation", {}, {}, () => [
  [many(freeRow("appinfo"), freeRow("documentation"))],
]);

const facet = (tag: string, type: AttributeType): Row => row(tag, { value: type }, { fixed: BOOLEAN });
const facets = many(
  ...["minInclusive", "minExclusive", "maxInclusive", "maxExclusive"].map((tag) => facet(tag, TOKEN)),
  ...["length", "minLength", "maxLength", "fractionDigits"].map((tag) => facet(tag, COUNT)),
  facet("totalDigits", POSITIVE_COUNT),
  facet("whiteSpace", oneOf("preserve", "replace", "collapse")),
  row("enumeration", { value: LITERAL }, {}),
  row("pattern", { value: LITERAL }, {}),
);

const simpleDerivation = (): Slot[] => [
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
  { final: derivationSet("restriction", "list", "union") },
  simpleDerivation,
);

const use = { use: oneOf("optional", "required", "prohibited"), ...value };
const attributeType = (): Slot[] => [optional(localSimpleType)];
const attribute = row("attribute", name, { type: QNAME, ...value }, attributeType);
const attributeSlots = [
  many(
    row("attribute", ref, use),
    row("attribute", name, { type: QNAME, form: FORM, ...use }, attributeType),
    row("attributeGroup", ref, {}),
  ),
  optional(row("anyAttribute", {}, wildcard)),
];
const attributeGroup = row("attributeGroup", name, {}, () => attributeSlots);

const xpaths = (): Slot[] => [
  one(row("selector", { xpath: TOKEN }, {})),
  some(row("field", { xpath: TOKEN }, {})),
];
const elementAttributes = { type: QNAME, nillable: BOOLEAN, block: BLOCK, ...value };
const elementContent = (): Slot[] => [
  optional(localSimpleType, localComplexType),
  many(
    row("unique", name, {}, xpaths),
    row("key", name, {}, xpaths),
    row("keyref", { ...name, refer: QNAME }, {}, xpaths),
  ),
];
const element = row(
  "element",
  name,
  { ...elementAttributes, substitutionGroup: QNAME, abstract: BOOLEAN, final: COMPLEX_DERIVATIONS },
  elementContent,
);
const localElements = (bounds: Attributes): Row[] => [
  row("element", ref, bounds),
  row("element", name, { ...elementAttributes, form: FORM, ...bounds }, elementContent),
];

const particles = (): Slot[] => [
  many(
    ...localElements(occurs),
    groupReference,
    choice,
    sequence,
    row("any", {}, { ...wildcard, ...occurs }),
  ),
];
const allParticles = (): Slot[] => [many(...localElements(occursInAll))];
const groupReference = row("group", ref, occurs);
const choice = row("choice", {}, occurs, particles);
const sequence = row("sequence", {}, occurs, particles);
const all = row("all", {}, { minOccurs: ZERO_OR_ONE, maxOccurs: ONE }, allParticles);
const group = row("group", name, {}, () => [
  one(row("all", {}, {}, allParticles), row("choice", {}, {}, particles), row("sequence", {}, {}, particles)),
]);

const modelAndAttributes = (): Slot[] => [optional(groupReference, all, choice, sequence), ...attributeSlots];
const simpleContent = row("simpleContent", {}, {}, () => [
  one(
    row("restriction", base, {}, () => [optional(localSimpleType), facets, ...attributeSlots]),
    row("extension", base, {}, () => attributeSlots),
  ),
]);
const complexContent = row("complexContent", {}, { mixed: BOOLEAN }, () => [
  one(row("restriction", base, {}, modelAndAttributes), row("extension", base, {}, modelAndAttributes)),
]);
const derivedContent = (): Slot[] => [optional(simpleContent, complexContent)];
const localComplexType = row("complexType", {}, { mixed: BOOLEAN }, derivedContent, modelAndAttributes);
const complexType = row(
  "complexType",
  name,
  { mixed: BOOLEAN, abstract: BOOLEAN, final: COMPLEX_DERIVATIONS, block: COMPLEX_DERIVATIONS },
  derivedContent,
  modelAndAttributes,
);

const schemaLocation = { schemaLocation: TOKEN };
const redefinable = [simpleType, complexType, group, attributeGroup];

export const SCHEMA: Row = plainRow(
  "schema",
  {},
  {
    targetNamespace: NAMESPACE,
    version: TOKEN,
    elementFormDefault: FORM,
    attributeFormDefault: FORM,
    blockDefault: BLOCK,
    finalDefault: derivationSet("extension", "restriction", "list", "union"),
  },
  () => [
    [
      many(
        row("include", schemaLocation, {}),
        row("import", {}, { namespace: NAMESPACE, ...schemaLocation }),
        plainRow("redefine", schemaLocation, {}, () => [[many(annotation, ...redefinable)]]),
        annotation,
      ),
      many(
        ...redefinable,
        element,
        attribute,
        row("notation", name, { public: TOKEN, system: TOKEN }),
        annotation,
      ),
    ],
  ],
);

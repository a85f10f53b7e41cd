import {
  type SimpleType,
  type SimpleTypeDefinition,
  xsAnySimpleType,
  type XsdVersion,
} from "@xsdbind/datatypes";
import { XSD_NAMESPACE } from "@xsdbind/xml";
import { builtinDatatypes } from "../graph/builtin-datatypes.js";
import type {
  ComplexTypeComponent,
  Facet,
  FacetName,
  Particle,
  SimpleTypeComponent,
  TypeDefinition,
  Wildcard,
} from "../graph/graph.js";

export interface Builtins {
  readonly anyType: ComplexTypeComponent;
  readonly anySimpleType: SimpleTypeComponent;
  readonly byName: ReadonlyMap<string, TypeDefinition>;
}

const location = { file: "XMLSchema.xsd", line: 1, column: 1 };
const COMPONENT = { document: undefined, location, documentation: undefined };
const TYPE = {
  ...COMPONENT,
  namespace: XSD_NAMESPACE,
  isBuiltin: true,
  isRedefined: false,
  final: new Set<never>(),
};

function signed(bits: bigint): SimpleTypeDefinition {
  return { minInclusive: String(-(2n ** (bits - 1n))), maxInclusive: String(2n ** (bits - 1n) - 1n) };
}

function unsigned(bits: bigint): SimpleTypeDefinition {
  return { maxInclusive: String(2n ** bits - 1n) };
}

/** Part 2, 3.3, without the patterns: each datatype checks its own lexical space. */
const FACETS: Readonly<Record<string, SimpleTypeDefinition>> = {
  anySimpleType: {},
  anyAtomicType: {},
  error: {},
  dateTimeStamp: { explicitTimezone: "required" },
  string: { whiteSpace: "preserve" },
  normalizedString: { whiteSpace: "replace" },
  token: { whiteSpace: "collapse" },
  NMTOKENS: { whiteSpace: "collapse", minLength: 1 },
  IDREFS: { whiteSpace: "collapse", minLength: 1 },
  ENTITIES: { whiteSpace: "collapse", minLength: 1 },
  integer: { fractionDigits: 0 },
  nonPositiveInteger: { maxInclusive: "0" },
  negativeInteger: { maxInclusive: "-1" },
  nonNegativeInteger: { minInclusive: "0" },
  positiveInteger: { minInclusive: "1" },
  long: signed(64n),
  int: signed(32n),
  short: signed(16n),
  byte: signed(8n),
  unsignedLong: unsigned(64n),
  unsignedInt: unsigned(32n),
  unsignedShort: unsigned(16n),
  unsignedByte: unsigned(8n),
};

export function createBuiltins(version: XsdVersion): Builtins {
  const datatypes = builtinDatatypes(version);
  const anyAtomicType = datatypes.find(({ name }) => name === "anyAtomicType");
  const components = new Map<SimpleType, SimpleTypeComponent>();
  const componentOf = (datatype: SimpleType): SimpleTypeComponent => {
    const known = components.get(datatype);
    if (known) return known;
    const { name = "", base, itemType } = datatype;
    const facetDefinition = FACETS[name] ?? (base === xsAnySimpleType ? { whiteSpace: "collapse" } : {});
    const variety = itemType ? "list" : name === "error" ? "union" : "atomic";
    const isPrimitive = base === xsAnySimpleType && variety === "atomic" && datatype !== anyAtomicType;
    const component: SimpleTypeComponent = {
      ...TYPE,
      kind: "simpleType",
      name,
      base: base && componentOf(isPrimitive ? (anyAtomicType ?? base) : base),
      derivation: variety === "atomic" ? "restriction" : variety,
      variety,
      itemType: itemType && componentOf(itemType),
      memberTypes: [],
      facets: Object.entries(facetDefinition).map(([facet, value]) =>
        builtinFacet(name, facet as FacetName, String(value)),
      ),
      facetDefinition,
      datatype,
    };
    components.set(datatype, component);
    return component;
  };
  const anyType = createAnyType();
  const types = [anyType, ...datatypes.map(componentOf)];
  return {
    anyType,
    anySimpleType: componentOf(xsAnySimpleType),
    byName: new Map(types.map((type) => [type.name ?? "", type])),
  };
}

function builtinFacet(typeName: string, name: FacetName, value: string): Facet {
  const fixed =
    name === "fractionDigits" ||
    name === "explicitTimezone" ||
    (value === "collapse" && typeName !== "token");
  return { ...COMPONENT, name, value, fixed };
}

/** Part 1, 3.4.7. */
function createAnyType(): ComplexTypeComponent {
  const wildcard: Wildcard = {
    ...COMPONENT,
    kind: "wildcard",
    namespaces: { kind: "not", list: [] },
    processContents: "lax",
  };
  const anything: Particle = { location, documentation: undefined, min: 0, max: Infinity, term: wildcard };
  const particle: Particle = {
    ...anything,
    min: 1,
    max: 1,
    term: { ...COMPONENT, kind: "sequence", name: undefined, particles: [anything] },
  };
  return {
    ...TYPE,
    kind: "complexType",
    name: "anyType",
    base: undefined,
    derivation: "restriction",
    abstract: false,
    block: new Set(),
    content: { kind: "elements", mixed: true, particle, ownParticle: particle },
    attributeUses: [],
    attributeWildcard: wildcard,
  };
}

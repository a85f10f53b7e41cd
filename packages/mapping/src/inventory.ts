import type {
  AttributeDeclaration,
  AttributeUse,
  ComplexTypeComponent,
  ElementDeclaration,
  Particle,
  SchemaSet,
  TypeDefinition,
} from "@xsdbind/frontend";

/** A type that gets a name in the output. */
export interface DeclaredType {
  readonly type: TypeDefinition;
  /** Its own name; for an anonymous type, that of its element or attribute. */
  readonly name: string;
  /** For an anonymous type, the names of what encloses its declaration, innermost first. */
  readonly parents: readonly string[];
  /** A "message" is synthetic: it holds the parts of a WSDL's message. */
  readonly origin: "named" | "redefined" | "element" | "attribute" | "message";
}

export type TypeDeclarer = ElementDeclaration | AttributeDeclaration;

/** The types that the output declares, and what is known of the anonymous ones. */
export interface Inventory {
  /** Named types and anonymous complex types and enumerations; bases come before what derives from them. */
  readonly types: readonly DeclaredType[];
  readonly complexTypes: readonly ComplexTypeComponent[];
  readonly anonymousAlternatives: readonly ComplexTypeComponent[];
  /** For an anonymous type, the documentation of its element or attribute. */
  readonly documentationByType: ReadonlyMap<TypeDefinition, string | undefined>;
  /** The elements and attributes that have an anonymous type of their own. */
  readonly declarers: ReadonlySet<TypeDeclarer>;
}

interface InventoryRules {
  /** The name for the anonymous type of a declaration; `owner` is the name of what encloses it. */
  readonly nameAnonymous: (declarer: TypeDeclarer, owner: string | undefined) => string;
  /** Whether an anonymous simple type must be declared, by the name that it would get. */
  readonly forcesDeclaration: (name: string) => boolean;
}

/** Finds the types of a schema set, the anonymous ones with the place that names them. */
export function takeInventory(
  schemaSet: SchemaSet,
  wrappers: readonly ElementDeclaration[],
  { nameAnonymous, forcesDeclaration }: InventoryRules,
): Inventory {
  const found = new Map<TypeDefinition, DeclaredType>();
  const documentationByType = new Map<TypeDefinition, string | undefined>();
  const declarers = new Set<TypeDeclarer>();
  const visited = new Set<object>();
  const pending: DeclaredType[] = [];

  const anonymousAlternatives = new Set<ComplexTypeComponent>();

  const declare = (declared: DeclaredType): void => {
    if (found.has(declared.type)) return;
    found.set(declared.type, declared);
    pending.push(declared);
  };
  const lift = (declaration: TypeDeclarer, parents: readonly string[]): void => {
    const { type, kind: origin, declaresType, documentation } = declaration;
    for (const alternative of (declaration.kind === "element" && declaration.alternatives) || []) {
      if (alternative.type.kind === "simpleType" || alternative.type.name !== undefined) continue;
      anonymousAlternatives.add(alternative.type);
      declare({ type: alternative.type, name: `${declaration.name}-alternative`, parents, origin });
    }
    if (type.name !== undefined || !declaresType || declarers.has(declaration)) return;
    declarers.add(declaration);
    const name = nameAnonymous(declaration, parents[0]);
    const needsName =
      type.kind === "complexType" || type.facets.some((facet) => facet.name === "enumeration");
    if (!needsName && !forcesDeclaration(name)) return;
    declare({ type, name, parents, origin });
    documentationByType.set(type, documentation);
  };
  const visitAttributes = (uses: readonly AttributeUse[], parents: readonly string[]): void => {
    for (const { declaration } of uses) lift(declaration, parents);
  };
  const visitParticles = (particles: readonly Particle[], parents: readonly string[]): void => {
    for (const { term } of particles) {
      if (term.kind === "wildcard" || visited.has(term)) continue;
      visited.add(term);
      if (term.kind !== "element")
        visitParticles(term.particles, term.name === undefined ? parents : [term.name]);
      else if (!term.isGlobal) lift(term, parents);
    }
  };

  for (const type of schemaSet.types) declare({ type, name: type.name ?? "", parents: [], origin: "named" });
  for (const declaration of [...schemaSet.elements, ...schemaSet.attributes]) lift(declaration, []);
  for (const { type, name } of wrappers) declare({ type, name, parents: [], origin: "message" });
  // A group that holds another lists more attributes, so the one that declares an attribute comes first.
  const attributeGroups = schemaSet.attributeGroups.toSorted(
    (a, b) => a.attributeUses.length - b.attributeUses.length,
  );
  for (const { attributeUses, name } of attributeGroups) visitAttributes(attributeUses, [name]);

  const ordered = new Set<DeclaredType>();
  const visitType = (declared: DeclaredType): void => {
    if (ordered.has(declared)) return;
    const { type, name, parents } = declared;
    if (type.base?.isRedefined) declare({ type: type.base, name, parents: [], origin: "redefined" });
    const base = type.base && found.get(type.base);
    if (base) visitType(base);
    ordered.add(declared);
    if (type.kind === "simpleType") return;
    visitAttributes(type.attributeUses, [name, ...parents]);
    if (type.content.kind === "elements") visitParticles([type.content.particle], [name, ...parents]);
  };
  for (const declared of pending) visitType(declared);

  const types = [...ordered];
  const complexTypes = types.flatMap(({ type }) => (type.kind === "complexType" ? [type] : []));
  return {
    types,
    complexTypes,
    anonymousAlternatives: [...anonymousAlternatives],
    documentationByType,
    declarers,
  };
}

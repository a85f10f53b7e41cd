// What a type has from the chain of its bases.
import type { Derivation, Facet, FacetName, SimpleTypeComponent, TypeDefinition } from "./graph.js";

/** For a list or a union, the step that made it one. */
export function primitiveOf(type: SimpleTypeComponent): SimpleTypeComponent {
  let step = type;
  while (step.base && (!isSpecial(step.base) || (!step.isBuiltin && step.derivation === "restriction")))
    step = step.base;
  return step;
}

function isSpecial({ isBuiltin, name }: SimpleTypeComponent): boolean {
  return isBuiltin && (name === "anySimpleType" || name === "anyAtomicType");
}

/** The facet in effect: the type's own, else that of the nearest base. */
export function facetOf(type: SimpleTypeComponent | undefined, name: FacetName): Facet | undefined {
  for (let step = type; step; step = step.base) {
    const facet = step.facets.findLast((candidate) => candidate.name === name);
    if (facet) return facet;
  }
  return undefined;
}

/** The type of the text, if that is all the content. */
export function valueTypeOf(type: TypeDefinition): SimpleTypeComponent | undefined {
  if (type.kind === "simpleType") return type;
  return type.content.kind === "simple" ? type.content.type : undefined;
}

/** The methods of the steps from `base` to `type`. A step by list or union counts as a restriction. */
export function methodsBetween(type: TypeDefinition, base: TypeDefinition): Derivation[] {
  const methods = new Set<Derivation>();
  for (let step: TypeDefinition | undefined = type; step && step !== base; step = step.base) {
    methods.add(step.derivation === "extension" ? "extension" : "restriction");
  }
  return [...methods];
}

/**
 * Whether `type` is `base` or derives from it by any steps, whatever they block. A type also counts as
 * derived from a union that has it as a member (part 1, 3.4.6 and 3.14.6), unless `opens` refuses the union.
 */
export function isDerivedFrom(
  type: TypeDefinition,
  base: TypeDefinition,
  opens?: (union: SimpleTypeComponent) => boolean,
): boolean {
  if (base.kind === "complexType" && !base.base) return true;
  const targets: ReadonlySet<TypeDefinition> =
    base.kind === "simpleType" ? withMembers(base, opens) : new Set([base]);
  for (let step: TypeDefinition | undefined = type; step; step = step.base) {
    if (targets.has(step)) return true;
  }
  return false;
}

/** A type and, if it is a union, its members at any depth. `opens` says which unions are looked into. */
export function withMembers(
  type: SimpleTypeComponent,
  opens: (union: SimpleTypeComponent) => boolean = () => true,
): Set<SimpleTypeComponent> {
  const types = new Set([type]);
  for (const each of types) if (opens(each)) for (const member of each.memberTypes) types.add(member);
  return types;
}

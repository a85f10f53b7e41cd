import type {
  ComplexTypeComponent,
  ElementDeclaration,
  Particle,
  SchemaSet,
  TypeDefinition,
} from "@xsdbind/frontend";
import type { ComplexType, ElementDescriptor } from "xsdbind/runtime";
import type { ParticleDefinition } from "../../../packages/runtime/src/core/descriptors/definitions.js";
import type { TypeDescriptor } from "../../../packages/runtime/src/core/descriptors/descriptors.js";

/** Every complex type that an element can have, anonymous ones too, with its descriptor if one is found. */
export function typeDescriptors(
  set: SchemaSet,
  index: object,
): Map<ComplexTypeComponent, ComplexType | undefined> {
  const exported = new Map<string, ComplexType | ElementDescriptor>();
  collectExports(index, exported);
  const found = new Map<ComplexTypeComponent, ComplexType | undefined>();
  const add = (type: TypeDefinition, descriptor: TypeDescriptor | ElementDescriptor | undefined): void => {
    if (type.kind !== "complexType" || type.isBuiltin || found.get(type)) return;
    found.set(type, descriptor?.kind === "complex" ? descriptor : undefined);
  };
  for (const type of set.types) add(type, exported.get(`complex ${type.namespace} ${type.name}`));
  for (const { type, namespace, name } of set.elements) {
    const element = exported.get(`element ${namespace} ${name}`);
    add(type, element?.kind === "element" ? element.definition.type : undefined);
  }
  // The loop also visits what it adds.
  for (const [{ content }, descriptor] of found) {
    if (content.kind !== "elements") continue;
    for (const { name, type } of localElementsOf(content.ownParticle)) {
      add(type, localTypeOf(descriptor?.definition.content, name));
    }
  }
  return found;
}

function collectExports(group: object, exported: Map<string, ComplexType | ElementDescriptor>): void {
  for (const [name, value] of Object.entries(group)) {
    if (typeof value !== "object" || value === null) continue;
    if (value.kind === "complex" || value.kind === "element") {
      if (!value.definition) continue;
      exported.set(`${value.kind} ${value.definition.namespace ?? ""} ${value.definition.name}`, value);
    } else if (!value.kind && /^\P{Lu}/u.test(name)) collectExports(value, exported);
  }
}

function localElementsOf(particle: Particle | undefined): ElementDeclaration[] {
  const term = particle?.term;
  if (!term || term.kind === "wildcard") return [];
  if (term.kind === "element") return term.isGlobal ? [] : [term];
  return term.particles.flatMap(localElementsOf);
}

function localTypeOf(particle: ParticleDefinition | undefined, name: string): TypeDescriptor | undefined {
  if (!particle || "ref" in particle || "any" in particle) return undefined;
  if ("element" in particle) return particle.element === name ? particle.type : undefined;
  const parts =
    "sequence" in particle ? particle.sequence : "choice" in particle ? particle.choice : particle.all;
  return parts.map((part) => localTypeOf(part, name)).find(Boolean);
}

// Part 1, 3.9.6, cos-particle-restrict 2: the form in which the particles of a restriction are compared.
import type { ElementDeclaration, ModelGroup, Particle, SourceLocation } from "../../graph/graph.js";
import { abstractMembersOf } from "../particles/substitution-members.js";

/** Beyond what the default limit on model size lets through, so writing such a model out would be wasted. */
export const MAX_REDUCED_SIZE = 200_000;

export interface Reduced {
  readonly kind: Particle["term"]["kind"];
  /** For the choice that stands for a substitution group, its head. */
  readonly term: Particle["term"];
  readonly location: SourceLocation;
  readonly min: number;
  readonly max: number;
  readonly children: readonly Reduced[];
  /** How many particles it has with its groups written out, not counting substitutes. */
  readonly size: number;
  /** Shared by the alternatives of one substitution group, which have no order. */
  readonly substitution: Particle | undefined;
}

/** Makes the function that drops pointless groups and turns substitution groups into choices. */
export function particleReducer(
  globals: readonly ElementDeclaration[],
): (particle: Particle) => Reduced | undefined {
  const abstractMembers = abstractMembersOf(globals);
  const groups = new Map<ModelGroup, readonly Reduced[]>();

  function reduce(particle: Particle): Reduced | undefined {
    const { term, location, min, max } = particle;
    const leaf = leafOf(term, location, min, max, undefined);
    if (term.kind === "wildcard") return leaf;
    if (term.kind === "element") {
      const members = [term, ...term.substitutes, ...(abstractMembers.get(term) ?? [])];
      if (members.length === 1) return leaf;
      const children = members.map((member) => leafOf(member, location, 1, 1, particle));
      return { ...leaf, kind: "choice", children };
    }
    const children = childrenOf(term);
    if (children.length === 0 && (term.kind !== "choice" || min === 0)) return undefined;
    if (children.length === 1 && min === 1 && max === 1) return children[0];
    return { ...leaf, children, size: children.reduce((sum, { size }) => sum + size, 1) };
  }

  function childrenOf(group: ModelGroup): readonly Reduced[] {
    let children = groups.get(group);
    if (!children) {
      children = group.particles.flatMap((particle) => {
        const child = reduce(particle);
        if (!child) return [];
        const isPointless = child.kind === group.kind && child.min === 1 && child.max === 1;
        return isPointless && child.size <= MAX_REDUCED_SIZE ? child.children : child;
      });
      groups.set(group, children);
    }
    return children;
  }

  return reduce;
}

function leafOf(
  term: Particle["term"],
  location: SourceLocation,
  min: number,
  max: number,
  substitution: Particle | undefined,
): Reduced {
  return { kind: term.kind, term, location, min, max, children: [], size: 1, substitution };
}

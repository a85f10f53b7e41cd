// Finds the particles that compete for one child (part 1, appendix H) without building an automaton. Each
// group is summarised once, by how it can start and how it can go on when complete, so counts cost nothing.
import type { ModelGroup, Particle, SchemaSet, SourceLocation } from "../../graph/graph.js";
import { isEmptiable } from "../../graph/queries.js";
import { type ParticlePosition, type Competition, Rivals } from "./rivals.js";
import { substitutionMembers } from "./substitution-members.js";

interface Summary {
  readonly first: readonly ParticlePosition[];
  /** What can take one more child after a match that is complete and not empty. */
  readonly further: readonly ParticlePosition[];
  /** The greatest ratio between two numbers of repetitions that the same children can count as. */
  readonly stretch: number;
}

/** Calls back for the competitions in and among the particles, visiting what they share once. */
export function findCompetitions(
  roots: Iterable<Particle>,
  schemaSet: SchemaSet,
  found: (competition: Competition) => void,
): void {
  const membersOf = substitutionMembers(schemaSet);
  const summaries = new Map<Particle | ModelGroup, Summary>();

  function compare(rivals: Rivals, positions: readonly ParticlePosition[]): void {
    if (rivals.isEmpty) return;
    for (const position of positions) {
      // One competition is enough: more would repeat the fault.
      const competition =
        schemaSet.version === "1.0"
          ? (rivals.withElement(position) ?? rivals.withWildcard(position))
          : rivals.withSameKind(position);
      if (competition) found(competition);
    }
  }

  function ofParticle(particle: Particle): Summary {
    let summary = summaries.get(particle);
    if (!summary) summaries.set(particle, (summary = repeat(ofTerm(particle), particle)));
    return summary;
  }

  function ofTerm(particle: Particle): Summary {
    const { term, location } = particle;
    if (term.kind === "element" || term.kind === "wildcard") {
      return {
        first: [{ term, elements: term.kind === "element" ? membersOf(term) : [], particle, location }],
        further: [],
        stretch: 1,
      };
    }
    let summary = summaries.get(term);
    if (!summary)
      summaries.set(term, (summary = term.kind === "sequence" ? ofSequence(term) : ofAnyOrder(term)));
    return term.name === undefined ? summary : relocate(summary, location);
  }

  function repeat(once: Summary, particle: Particle): Summary {
    const { min, max } = particle;
    const stretch = isEmptiable(particle) ? Infinity : (once.stretch * max) / min;
    if (max <= 1) return { first: once.first, further: once.further, stretch };
    if (once.further.length > 0) compare(new Rivals(once.further), once.first);
    // An exact count decides between repeating and leaving, unless the children can be counted in two ways.
    const mayRepeatOrLeave = min < max || once.stretch * (max - 1) >= max;
    const further = mayRepeatOrLeave ? [...new Set([...once.further, ...once.first])] : once.further;
    return { first: once.first, further, stretch };
  }

  function ofSequence({ particles }: ModelGroup): Summary {
    const first: ParticlePosition[] = [];
    let open = new Rivals([]);
    let further = new Set<ParticlePosition>();
    const required: Summary[] = [];
    for (const [index, particle] of particles.entries()) {
      const child = ofParticle(particle);
      compare(open, child.first);
      if (required.length === 0) for (const position of child.first) first.push(position);
      if (isEmptiable(particle)) {
        if (index < particles.length - 1) open.add([...child.first, ...child.further]);
        if (index > 0) for (const position of child.first) further.add(position);
        for (const position of child.further) further.add(position);
      } else {
        required.push(child);
        if (index < particles.length - 1) open = new Rivals(child.further);
        further = new Set(child.further);
      }
    }
    return {
      first,
      further: [...further],
      stretch: required.length > 1 ? 1 : (required[0]?.stretch ?? Infinity),
    };
  }

  function ofAnyOrder({ kind, particles }: ModelGroup): Summary {
    const rivals = new Rivals([]);
    const children = particles.map(ofParticle);
    for (const { first } of children) {
      compare(rivals, first);
      rivals.add(first);
    }
    const optional = kind === "all" ? particles.filter(isEmptiable).map(ofParticle) : [];
    return {
      first: children.flatMap(({ first }) => first),
      further: [...children.flatMap(({ further }) => further), ...optional.flatMap(({ first }) => first)],
      stretch: kind === "all" ? 1 : children.reduce((most, { stretch }) => Math.max(most, stretch), 1),
    };
  }

  for (const root of roots) ofParticle(root);
}

/** Two copies of a particle show every competition that more would, which keeps nested references small. */
function relocate({ first, further, stretch }: Summary, location: SourceLocation): Summary {
  const copies = new Map<ParticlePosition, ParticlePosition>();
  const copyAll = (positions: readonly ParticlePosition[]): ParticlePosition[] => {
    const counts = new Map<Particle, number>();
    const result: ParticlePosition[] = [];
    for (const position of positions) {
      const count = counts.get(position.particle) ?? 0;
      if (count === 2) continue;
      counts.set(position.particle, count + 1);
      const copy = copies.get(position) ?? { ...position, location };
      copies.set(position, copy);
      result.push(copy);
    }
    return result;
  };
  return { first: copyAll(first), further: copyAll(further), stretch };
}

// How often a name can occur in a content model: a test of restriction whose cost does not grow with the counts.
import type { ModelGroup, Named, Particle } from "../../graph/graph.js";
import { isSameName } from "../../graph/name-key.js";
import { allowsName } from "../../graph/queries.js";

export type Range = readonly [min: number, max: number];

export function countOf(named: Named, root: Particle): Range {
  const groups = new Map<ModelGroup, Range>();

  function ofParticle({ term, min, max }: Particle): Range {
    const [least, most] = ofTerm(term);
    return [least && min * least, most && max * most];
  }

  function ofTerm(term: Particle["term"]): Range {
    if (term.kind === "wildcard") return [0, Number(allowsName(term.namespaces, named))];
    if (term.kind === "element") {
      const matches = [term, ...term.substitutes].some((element) => isSameName(element, named));
      return [Number(matches && term.substitutes.length === 0), Number(matches)];
    }
    let range = groups.get(term);
    if (!range) {
      range = rangeOfGroup(term.kind, term.particles.map(ofParticle));
      groups.set(term, range);
    }
    return range;
  }

  return ofParticle(root);
}

/** The range of a group that occurs once, from those of its particles. */
export function rangeOfGroup(kind: ModelGroup["kind"], [first = [0, 0], ...others]: readonly Range[]): Range {
  return others.reduce<Range>(
    (a, b) => (kind === "choice" ? [Math.min(a[0], b[0]), Math.max(a[1], b[1])] : [a[0] + b[0], a[1] + b[1]]),
    first,
  );
}

export function describeRange([min, max]: Range): string {
  if (min === max) return min === 1 ? "1 time" : `${min} times`;
  return max === Infinity ? `${min} or more times` : `${min} to ${max} times`;
}

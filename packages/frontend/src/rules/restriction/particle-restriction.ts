// Part 1, 3.9.6, cos-particle-restrict: XSD 1.0 judges a restriction by its shape, case by case.
import { describeLocation, describeNamespace, describeTerm } from "../../diagnostics/wording.js";
import type { ElementDeclaration, Particle, SourceLocation, Wildcard } from "../../graph/graph.js";
import { allowsNamespace } from "../../graph/queries.js";
import { wildcardFault } from "../relations/wildcard-subset.js";
import { describeRange, type Range, rangeOfGroup } from "./occurrence-counts.js";
import { MAX_REDUCED_SIZE, particleReducer, type Reduced } from "./reduced-particles.js";
import { elementFault } from "./term-restriction.js";

export interface RestrictionFault {
  readonly location: SourceLocation;
  readonly message: string;
}

/** Says why the first particle is not a valid restriction of the second, if it is not. */
type ShapeCheck = (particle: Particle, base: Particle) => RestrictionFault | undefined;

/** Most pairs that are tried have nothing to do with each other, and need no message. */
type Verdict = RestrictionFault | "unrelated" | undefined;

export function shapeCheck(globals: readonly ElementDeclaration[]): ShapeCheck {
  const reduce = particleReducer(globals);
  return (particle, baseParticle) => {
    const [own, base] = [reduce(particle), reduce(baseParticle)];
    if (!own) return base && !mayBeEmpty(base) ? omission(particle, base) : undefined;
    if (!base) return fault(own, "is not allowed, as the base has no child elements");
    if (Math.max(own.size, base.size) > MAX_REDUCED_SIZE) return undefined;
    const outcome = compare(own, base);
    if (outcome !== "unrelated") return outcome;
    return fault(own, `cannot stand for ${describeTerm(base.term)} at ${describeLocation(base.location)}`);
  };
}

function compare(own: Reduced, base: Reduced): Verdict {
  if (own.term === base.term && own.kind === base.kind) return compareRanges(own, base);
  if (base.term.kind === "wildcard")
    return fitWildcard(own, base.term) ?? compareRanges(own, base, totalRange(own));
  if (own.kind === "wildcard") return "unrelated";
  if (base.kind === "element") return compareElements(own, base);
  if (own.kind === "element") return compareAsGroup(own, base);
  if (own.kind === base.kind) return compareGroups(own, base);
  if (own.kind !== "sequence") return "unrelated";
  return base.kind === "all" ? mapUnordered(own, base) : mapAndSum(own, base);
}

/** rcase-NameAndTypeOK. */
function compareElements(own: Reduced, base: Reduced): Verdict {
  const [{ term }, { term: baseTerm }] = [own, base];
  if (own.kind !== "element" || term.kind !== "element" || baseTerm.kind !== "element") return "unrelated";
  if (term.name !== baseTerm.name) return "unrelated";
  const reason =
    term.namespace === baseTerm.namespace
      ? elementFault(term, baseTerm, "1.0")
      : `is in ${describeNamespace(term.namespace)}; expected ${describeNamespace(baseTerm.namespace)}, as in the base`;
  return reason ? fault(own, reason) : compareRanges(own, base);
}

/** rcase-NSCompat, rcase-NSSubset and rcase-NSRecurseCheckCardinality, but for the occurrence. */
function fitWildcard(own: Reduced, wildcard: Wildcard): RestrictionFault | undefined {
  for (const child of own.children) {
    const found = fitWildcard(child, wildcard);
    if (found) return found;
  }
  const { term } = own;
  if (term.kind === "wildcard") {
    const reason = wildcardFault(term, wildcard, "the base");
    return reason ? fault(own, reason) : undefined;
  }
  if (term.kind !== "element" || allowsNamespace(wildcard.namespaces, term.namespace)) return undefined;
  return fault(
    own,
    `is in ${describeNamespace(term.namespace)}, which the wildcard of the base does not allow`,
  );
}

/** rcase-RecurseAsIfGroup. */
function compareAsGroup(own: Reduced, base: Reduced): Verdict {
  if (!mentions(base, own)) return "unrelated";
  return compareGroups({ ...own, kind: base.kind, min: 1, max: 1, children: [own] }, base);
}

function compareGroups(own: Reduced, base: Reduced): Verdict {
  return (base.kind === "choice" ? mapLaxly(own, base) : mapInOrder(own, base)) ?? compareRanges(own, base);
}

/** rcase-Recurse. A child may fit in several places, so all that remain possible are kept. */
function mapInOrder(own: Reduced, base: Reduced): Verdict {
  let starts = [0];
  for (const child of own.children) {
    const next: number[] = [];
    let reason: RestrictionFault | undefined;
    let index = 0;
    for (const start of starts) {
      if (start < index) continue;
      for (index = start; index < base.children.length;) {
        const candidate = base.children[index++];
        if (!candidate) break;
        const outcome = compare(child, candidate);
        if (!outcome) next.push(index);
        else if (outcome !== "unrelated") reason ??= outcome;
        if (!mayBeEmpty(candidate)) break;
      }
    }
    if (next.length === 0) {
      const obstacle = base.children[index - 1];
      const fitsLater = base.children.slice(index).some((later) => !compare(child, later));
      return obstacle && fitsLater ? omission(child, obstacle) : (reason ?? stray(child, base));
    }
    starts = next;
  }
  const missing = base.children.slice(starts.at(-1)).find((child) => !mayBeEmpty(child));
  return missing && omission(own, missing);
}

/** rcase-RecurseLax. */
function mapLaxly(own: Reduced, base: Reduced): Verdict {
  let start = 0;
  for (const child of own.children) {
    const match = findMatch(child, base, start);
    if (typeof match !== "number") return match;
    const substitution = base.children[match]?.substitution;
    if (!substitution) start = match;
    else if (base.children[start]?.substitution !== substitution)
      start = base.children.findIndex((other) => other.substitution === substitution);
  }
  return undefined;
}

/** rcase-RecurseUnordered. */
function mapUnordered(own: Reduced, base: Reduced): Verdict {
  const used = new Set<number>();
  for (const child of own.children) {
    const match = findMatch(child, base, 0);
    if (typeof match !== "number") return match;
    if (used.has(match)) return fault(child, "appears again; the <all> of the base allows it once");
    used.add(match);
  }
  const missing = base.children.find((child, index) => !used.has(index) && !mayBeEmpty(child));
  return missing ? omission(own, missing) : compareRanges(own, base);
}

/** rcase-MapAndSum. */
function mapAndSum(own: Reduced, base: Reduced): Verdict {
  for (const child of own.children) {
    const match = findMatch(child, base, 0);
    if (typeof match !== "number") return match;
  }
  const { length } = own.children;
  return compareRanges(own, base, [own.min * length, own.max * length]);
}

function findMatch(child: Reduced, base: Reduced, start: number): number | RestrictionFault {
  let reason: RestrictionFault | undefined;
  for (let index = start; index < base.children.length; index++) {
    const candidate = base.children[index];
    const outcome = candidate && compare(child, candidate);
    if (!outcome) return index;
    if (outcome !== "unrelated") reason ??= outcome;
  }
  return reason ?? stray(child, base);
}

/** range-ok. */
function compareRanges(own: Reduced, base: Reduced, [min, max]: Range = [own.min, own.max]): Verdict {
  if (min >= base.min && max <= base.max) return undefined;
  return fault(
    own,
    `occurs ${describeRange([min, max])}; expected it to stay within the ${describeRange([base.min, base.max])} ` +
      `of ${describeTerm(base.term)} at ${describeLocation(base.location)}`,
  );
}

/** Part 1, 3.8.6: the effective total range. */
function totalRange({ kind, min, max, children }: Reduced): Range {
  if (kind === "element" || kind === "wildcard") return [min, max];
  const [least, most] = rangeOfGroup(kind, children.map(totalRange));
  return [min && least && min * least, most && max * most];
}

function mayBeEmpty({ kind, min, children }: Reduced): boolean {
  if (min === 0) return true;
  if (kind === "element" || kind === "wildcard") return false;
  return kind === "choice" && children.length > 0 ? children.some(mayBeEmpty) : children.every(mayBeEmpty);
}

function mentions({ term, children }: Reduced, element: Reduced): boolean {
  if (term.kind === "wildcard") return true;
  if (term.kind === "element" && element.term.kind === "element" && term.name === element.term.name)
    return true;
  return children.some((child) => mentions(child, element));
}

function fault({ term, location }: Reduced, reason: string): RestrictionFault {
  return { location, message: `${describeTerm(term)} ${reason}` };
}

function stray(child: Reduced, base: Reduced): RestrictionFault {
  return fault(
    child,
    `has no counterpart at this point of ${describeTerm(base.term)} at ${describeLocation(base.location)}; ` +
      "expected only particles of the base, in its order",
  );
}

function omission({ location }: Reduced | Particle, missing: Reduced): RestrictionFault {
  return {
    location,
    message: `${describeTerm(missing.term)} at ${describeLocation(missing.location)} is required, and cannot be left out`,
  };
}

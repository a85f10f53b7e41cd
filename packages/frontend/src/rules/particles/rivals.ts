import type { ElementDeclaration, Particle, SourceLocation, Wildcard } from "../../graph/graph.js";
import { allowsNamespace } from "../../graph/queries.js";

/** One place in a content model. Each reference to a named group has positions of its own. */
export interface ParticlePosition {
  readonly term: ElementDeclaration | Wildcard;
  /** What an element term holds, with its substitution group. */
  readonly elements: readonly ElementDeclaration[];
  readonly particle: Particle;
  /** That of the outermost group reference that leads here, else the particle's. */
  readonly location: SourceLocation;
}

export interface Competition {
  readonly earlier: ParticlePosition;
  readonly later: ParticlePosition;
  /** An element that both match; undefined between two wildcards. */
  readonly element: ElementDeclaration | undefined;
}

/** Positions that could all take the next child, indexed by local name. */
export class Rivals {
  private readonly byName = new Map<string, [ElementDeclaration, ParticlePosition][]>();
  private readonly wildcards: [Wildcard, ParticlePosition][] = [];
  private readonly known = new Set<ParticlePosition>();

  constructor(positions: readonly ParticlePosition[]) {
    this.add(positions);
  }

  add(positions: readonly ParticlePosition[]): void {
    for (const position of positions) {
      if (this.known.has(position)) continue;
      this.known.add(position);
      const { term } = position;
      if (term.kind === "wildcard") {
        this.wildcards.push([term, position]);
        continue;
      }
      for (const element of position.elements) {
        const entries = this.byName.get(element.name);
        if (entries) entries.push([element, position]);
        else this.byName.set(element.name, [[element, position]]);
      }
    }
  }

  get isEmpty(): boolean {
    return this.known.size === 0;
  }

  /** In XSD 1.1 an element wins over a wildcard, so the two do not compete. */
  withSameKind(later: ParticlePosition): Competition | undefined {
    return later.term.kind === "wildcard" ? this.withWildcard(later) : this.withElement(later);
  }

  withElement(later: ParticlePosition): Competition | undefined {
    const { term } = later;
    if (term.kind === "wildcard") {
      const entry = [...this.byName.values()]
        .flat()
        .find(([{ namespace }]) => allowsNamespace(term.namespaces, namespace));
      return entry && { earlier: entry[1], later, element: entry[0] };
    }
    for (const element of later.elements) {
      const entry = this.byName
        .get(element.name)
        ?.find(([{ namespace }, earlier]) => earlier !== later && namespace === element.namespace);
      if (entry) return { earlier: entry[1], later, element };
    }
    return undefined;
  }

  withWildcard(later: ParticlePosition): Competition | undefined {
    const { term } = later;
    for (const [wildcard, earlier] of this.wildcards) {
      if (earlier === later) continue;
      if (term.kind === "wildcard") {
        if (overlap(wildcard, term)) return { earlier, later, element: undefined };
        continue;
      }
      const element = later.elements.find(({ namespace }) => allowsNamespace(wildcard.namespaces, namespace));
      if (element) return { earlier, later, element };
    }
    return undefined;
  }
}

function overlap({ namespaces: a }: Wildcard, { namespaces: b }: Wildcard): boolean {
  if (a.kind === "only") return a.list.some((namespace) => allowsNamespace(b, namespace));
  return b.kind === "not" || b.list.some((namespace) => allowsNamespace(a, namespace));
}

// A content model as an automaton that is built on demand, by partial derivatives. A count is a number in a
// state, so it costs nothing until a search walks through it.
import type { ElementDeclaration, ModelGroup, Particle, Wildcard } from "../../graph/graph.js";

export interface Leaf extends Particle {
  readonly term: ElementDeclaration | Wildcard;
}

/** What may still follow. Equal residuals are one object. */
export type Residual = { readonly id: number; readonly mayEnd: boolean } & ResidualForm;

type ResidualForm =
  | { readonly kind: "leaf"; readonly leaf: Leaf }
  | { readonly kind: "pair"; readonly head: Residual; readonly tail: Residual }
  | { readonly kind: "choice" | "all"; readonly parts: readonly Residual[] }
  | { readonly kind: "repeat"; readonly body: Residual; readonly min: number; readonly max: number };

export interface Move {
  readonly leaf: Leaf;
  readonly next: Residual;
}

export class Residuals {
  /** How much has been done so far, for a search to know when to stop. */
  work = 0;
  readonly end: Residual = { id: 0, mayEnd: true, kind: "all", parts: [] };
  private count = 1;
  private readonly known = new Map<string | Particle, Residual>();
  private readonly groups = new Map<ModelGroup, Residual>();
  private readonly moves = new Map<Residual, readonly Move[]>();

  of(particle: Particle): Residual {
    const { term, min, max } = particle;
    const body =
      term.kind === "element" || term.kind === "wildcard"
        ? this.intern(particle, false, { kind: "leaf", leaf: { ...particle, term } })
        : this.ofGroup(term);
    return this.repeat(body, min, max);
  }

  movesOf(residual: Residual): readonly Move[] {
    let moves = this.moves.get(residual);
    if (!moves) this.moves.set(residual, (moves = this.derive(residual)));
    this.work += moves.length;
    return moves;
  }

  private ofGroup(group: ModelGroup): Residual {
    let residual = this.groups.get(group);
    if (!residual) {
      const parts = group.particles.map((particle) => this.of(particle));
      residual =
        group.kind === "sequence"
          ? parts.reduceRight((tail, head) => this.pair(head, tail), this.end)
          : this.unordered(group.kind, parts);
      this.groups.set(group, residual);
    }
    return residual;
  }

  private derive(residual: Residual): readonly Move[] {
    switch (residual.kind) {
      case "leaf":
        return [{ leaf: residual.leaf, next: this.end }];
      case "choice":
        return [...new Set(residual.parts.flatMap((part) => this.movesOf(part)))];
      case "all":
        return residual.parts.flatMap((part, index) =>
          this.movesOf(part).map(({ leaf, next }) => ({
            leaf,
            next: this.unordered("all", residual.parts.with(index, next)),
          })),
        );
      case "repeat": {
        const { body, min, max } = residual;
        return this.movesBefore(body, this.repeat(body, Math.max(min - 1, 0), max - 1));
      }
      case "pair": {
        const moves: (readonly Move[])[] = [];
        let rest: Residual = residual;
        for (; rest.kind === "pair"; rest = rest.tail) {
          moves.push(this.movesBefore(rest.head, rest.tail));
          if (!rest.head.mayEnd) return moves.flat();
        }
        return [...moves.flat(), ...this.movesOf(rest)];
      }
    }
  }

  private movesBefore(head: Residual, tail: Residual): readonly Move[] {
    return this.movesOf(head).map(({ leaf, next }) => ({ leaf, next: this.pair(next, tail) }));
  }

  private pair(head: Residual, tail: Residual): Residual {
    if (head === this.end) return tail;
    if (tail === this.end) return head;
    return this.intern(`${head.id},${tail.id}`, head.mayEnd && tail.mayEnd, { kind: "pair", head, tail });
  }

  private unordered(kind: "choice" | "all", members: readonly Residual[]): Residual {
    const parts = kind === "all" ? members.filter((part) => part !== this.end) : members;
    if (parts.length <= 1) return parts[0] ?? this.end;
    this.work += parts.length;
    const mayEnd = parts[kind === "all" ? "every" : "some"]((part) => part.mayEnd);
    return this.intern(`${kind} ${parts.map(({ id }) => id).join()}`, mayEnd, { kind, parts });
  }

  private repeat(body: Residual, least: number, max: number): Residual {
    if (max === 0 || body === this.end) return this.end;
    if (least === 1 && max === 1) return body;
    const min = body.mayEnd ? 0 : least;
    return this.intern(`${body.id}{${min},${max}}`, min === 0, { kind: "repeat", body, min, max });
  }

  private intern(key: string | Particle, mayEnd: boolean, shape: ResidualForm): Residual {
    let residual = this.known.get(key);
    if (!residual) this.known.set(key, (residual = { id: this.count++, mayEnd, ...shape }));
    return residual;
  }
}

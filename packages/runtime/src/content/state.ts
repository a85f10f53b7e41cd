import { internalize } from "@xsdbind/xml";
import type { Child } from "../plan/child.js";
import { NameTable } from "../plan/name-table.js";
import type { ContentModel, Place } from "./content-model.js";
import type { Particle } from "./particle.js";
import { isUncounted, type Route, routeOut, routesBetween } from "./route.js";

/** One way to take an element. */
export interface Move {
  readonly child: Child;
  readonly route: Route;
  readonly target: State;
}

/** The ways to take an element of one name from one state: declarations first, then wildcards. */
export interface Edge {
  readonly namespace: string;
  readonly local: string;
  readonly moves: readonly Move[];
  /** The only move, if it involves no counter. Nearly all edges of real schemas have one. */
  readonly direct: Move | undefined;
}

/** Beyond this many, comparing names one by one is slower than hashing. */
const MOST_COMMON = 12;
/** A document may bring any number of names that the schema does not declare here. */
const MOST_UNDECLARED = 64;
const UNCOUNTED: Route = { leaves: [], repeats: undefined, enters: [] };

/** A place in a content model: the start, or after an element at some leaf. */
export class State {
  readonly model: ContentModel;
  readonly leaf: Particle | undefined;
  /** How the model can end here, if it can. */
  readonly exit: Route | undefined;
  /** The first edges that documents took from here. */
  private readonly commonEdges: Edge[] = [];
  private otherEdges: NameTable<Edge> | undefined = undefined;
  private undeclaredCount = 0;
  private wildcardMoves: readonly Move[] | undefined = undefined;

  constructor(model: ContentModel, leaf: Particle | undefined) {
    this.model = model;
    this.leaf = leaf;
    if (leaf) this.exit = routeOut(leaf);
    else this.exit = model.root.min === 0 ? UNCOUNTED : undefined;
  }

  edge(namespace: string, local: string): Edge {
    const { commonEdges } = this;
    for (let index = 0; index < commonEdges.length; index++) {
      const edge = commonEdges[index]!;
      if (edge.local === local && edge.namespace === namespace) return edge;
    }
    return this.otherEdges?.get(namespace, local) ?? this.findEdge(namespace, local);
  }

  movesTo(places: readonly Place[]): Move[] {
    return places.flatMap(({ leaf, child }) =>
      routesBetween(this.leaf, leaf).map((route) => ({ child, route, target: this.model.stateAt(leaf) })),
    );
  }

  private findEdge(namespace: string, local: string): Edge {
    this.wildcardMoves ??= this.movesTo(this.model.wildcardPlaces);
    const declared = this.movesTo(this.model.placesByName.get(namespace, local) ?? []);
    const moves = declared.concat(
      this.wildcardMoves.filter(({ child }) => this.model.allows(child, namespace, local)),
    );
    const direct = moves.length === 1 && moves[0] && isUncounted(moves[0].route) ? moves[0] : undefined;
    const isDeclared = declared.length > 0;
    if (!isDeclared && this.undeclaredCount++ >= MOST_UNDECLARED) return { namespace, local, moves, direct };
    // Internalized names are compared by their pointers, and pin no document.
    const edge = { namespace: internalize(namespace), local: internalize(local), moves, direct };
    if (isDeclared && this.commonEdges.length < MOST_COMMON) this.commonEdges.push(edge);
    else (this.otherEdges ??= new NameTable()).set(edge.namespace, edge.local, edge);
    return edge;
  }
}

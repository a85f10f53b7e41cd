import { internalize, LONGEST_REMEMBERED } from "@xsdbind/xml";
import type { SimpleType } from "@xsdbind/datatypes";
import type { TypePlan } from "../plan/type-plan.js";
import type { ContentModel, Term } from "./content-model.js";
import type { Child } from "./field.js";
import { NameTable } from "./name-table.js";
import type { Particle } from "./particle.js";
import { isUncounted, type Route, routeOut, routesBetween } from "./route.js";

/** One way to take an element. */
export interface Move {
  readonly child: Child;
  readonly route: Route;
  readonly target: State;
}

/** The ways to take an element of one name from one state: declarations first, then wildcards. */
export class Edge {
  readonly local: string;
  readonly namespace: string;
  /** The next of its state's common edges. */
  next: Edge | undefined = undefined;
  // Nearly all edges of real schemas have one move. What is needed of it for every element is copied here, as
  // reading goes at the pace of cache misses.
  /** The child's `expectedType` if there is just one move; the next four are then set too. */
  readonly expectedType: TypePlan | undefined;
  readonly textOnlyType: SimpleType | undefined;
  readonly child: Child;
  readonly target: State;
  /** Undefined if it involves no counter. */
  readonly route: Route | undefined;
  readonly moves: readonly Move[];

  constructor(namespace: string, local: string, moves: readonly Move[]) {
    const [first] = moves;
    this.local = local;
    this.namespace = namespace;
    this.expectedType = moves.length === 1 ? first?.child.expectedType : undefined;
    this.textOnlyType = this.expectedType?.textOnlyType;
    this.child = first?.child as Child;
    this.target = first?.target as State;
    this.route = first && !isUncounted(first.route) ? first.route : undefined;
    this.moves = moves;
  }
}

/** Beyond this many, comparing names one by one is slower than hashing. */
const MOST_COMMON = 6;
/** A document may bring any number of names that a wildcard takes. */
const MOST_UNDECLARED = 64;
const UNCOUNTED: Route = { leaves: [], repeats: undefined, enters: [] };

/** A place in a content model: the start, or after an element at some leaf. */
export class State {
  /** The first edges that documents took from here, as a list. */
  private common: Edge | undefined = undefined;
  /** The model can end here, whatever the counters say. */
  readonly isFinal: boolean;
  readonly model: ContentModel;
  readonly leaf: Particle | undefined;
  /** How the model can end here, if it can. */
  readonly exit: Route | undefined;
  private commonCount = 0;
  private otherEdges: NameTable<Edge> | undefined = undefined;
  private undeclaredCount = 0;
  private wildcardMoves: readonly Move[] | undefined = undefined;

  constructor(model: ContentModel, leaf: Particle | undefined) {
    this.model = model;
    this.leaf = leaf;
    if (leaf) this.exit = routeOut(leaf);
    else this.exit = model.root.min === 0 ? UNCOUNTED : undefined;
    this.isFinal = this.exit?.leaves.length === 0;
  }

  edge(namespace: string, local: string): Edge {
    for (let edge = this.common; edge !== undefined; edge = edge.next)
      if (edge.local === local && edge.namespace === namespace) return edge;
    return this.otherEdges?.get(namespace, local) ?? this.findEdge(namespace, local);
  }

  movesTo(terms: readonly Term[]): Move[] {
    return terms.flatMap(({ leaf, child }) =>
      routesBetween(this.leaf, leaf).map((route) => ({ child, route, target: this.model.stateAt(leaf) })),
    );
  }

  private findEdge(namespace: string, local: string): Edge {
    this.wildcardMoves ??= this.movesTo(this.model.wildcardTerms);
    const declared = this.movesTo(this.model.termsByName.get(namespace, local) ?? []);
    const moves = declared.concat(
      this.wildcardMoves.filter(({ child }) => this.model.allows(child, namespace, local)),
    );
    const isDeclared = declared.length > 0;
    const isShort = namespace.length + local.length <= LONGEST_REMEMBERED;
    const isKept = isDeclared || (moves.length > 0 && isShort && this.undeclaredCount++ < MOST_UNDECLARED);
    if (!isKept) return new Edge(namespace, local, moves);
    // Internalized names are compared by their pointers, and pin no document.
    const edge = new Edge(internalize(namespace), internalize(local), moves);
    if (isDeclared && this.commonCount++ < MOST_COMMON) this.addCommon(edge);
    else (this.otherEdges ??= new NameTable()).set(edge.namespace, edge.local, edge);
    return edge;
  }

  private addCommon(edge: Edge): void {
    let last = this.common;
    while (last?.next) last = last.next;
    if (last) last.next = edge;
    else this.common = edge;
  }
}

import type { Term } from "./content-model.js";
import type { Child } from "./field.js";
import { follow, isOpen } from "./route.js";
import type { Edge, Move, State } from "./state.js";
import { advanceThreads, childrenOf, type Thread } from "./threads.js";

/** Follows the children of one element through a content model. */
export class Cursor {
  /** With several threads, that of the preferred one. */
  state: State;
  /** Whether the fields of the latest children depend on what follows; `decide` then tells at the end. */
  isUndecided = false;
  /** Whether some thread takes the latest child for a wildcard's. */
  mayBeWildcard = false;
  /** Open content has begun that can only end the element. */
  private isInSuffix = false;
  /** Each is set as its particle is entered, so those of an earlier element do no harm. */
  private counters: number[] = [];
  private threads: readonly Thread[] | undefined = undefined;

  constructor(start: State) {
    this.state = start;
  }

  reset(start: State): void {
    this.state = start;
    this.threads = undefined;
    this.isUndecided = this.isInSuffix = false;
  }

  /** The edge for an element, if its place tells its type and `take` is all that it needs. */
  expectedEdge(namespace: string, local: string): Edge | undefined {
    if (this.threads !== undefined || this.isInSuffix) return undefined;
    const edge = this.state.edge(namespace, local);
    const { expectedType, route } = edge;
    return expectedType !== undefined && (route === undefined || isOpen(route, this.counters))
      ? edge
      : undefined;
  }

  take({ route, target }: Edge): void {
    if (route !== undefined) follow(route, this.counters);
    this.state = target;
  }

  /** Takes an element, or stays where it is and returns undefined. */
  step(namespace: string, local: string): Child | undefined {
    return (
      (this.isInSuffix ? undefined : this.stepParticles(namespace, local)) ?? this.stepOpen(namespace, local)
    );
  }

  private stepOpen(namespace: string, local: string): Child | undefined {
    const { model } = this.state;
    const { open } = model;
    if (!open || !model.allows(open.child, namespace, local) || (open.isSuffix && !this.canEnd()))
      return undefined;
    this.isInSuffix = open.isSuffix;
    if (this.isUndecided) {
      this.threads &&= this.threads.map((thread) => ({
        ...thread,
        trail: { child: open.child, previous: thread.trail },
      }));
    }
    return open.child;
  }

  private stepParticles(namespace: string, local: string): Child | undefined {
    if (this.threads) return this.stepThreads(this.threads, namespace, local);
    let chosen: Move | undefined;
    for (const move of this.state.edge(namespace, local).moves) {
      if (!isOpen(move.route, this.counters)) continue;
      if (chosen?.child.element && move.child.wildcard && this.state.model.prefersElements) break;
      if (chosen) return this.stepThreads(this.allThreads(), namespace, local);
      chosen = move;
    }
    if (!chosen) return undefined;
    follow(chosen.route, this.counters);
    this.state = chosen.target;
    return chosen.child;
  }

  canEnd(): boolean {
    if (this.threads !== undefined) return this.threads.some(canEnd);
    const { isFinal, exit } = this.state;
    return isFinal || (exit !== undefined && isOpen(exit, this.counters));
  }

  /** The children that the elements since `isUndecided` was set turned out to be. */
  decide(): Child[] {
    return childrenOf((this.threads?.find(canEnd) ?? this.threads?.[0])?.trail);
  }

  /** What could come next, in the schema's order. */
  expected(): Term[] {
    const threads = this.allThreads();
    return this.state.model.leaves.flatMap((leaf) => {
      const terms = leaf.children.map((child) => ({ leaf, child }));
      const isReachable = ({ state, counters }: Thread): boolean =>
        state.movesTo(terms.slice(0, 1)).some(({ route }) => isOpen(route, counters));
      return threads.some(isReachable) ? terms : [];
    });
  }

  /** Goes on from a later place, as if all that had to come before it had come. */
  jumpTo({ leaf }: Term): void {
    const counters = [...(this.threads?.[0]?.counters ?? this.counters)];
    const enters = leaf.path.filter((each) => each !== this.state.leaf?.path[each.depth]);
    follow({ leaves: [], repeats: undefined, enters }, counters);
    this.state = this.state.model.stateAt(leaf);
    this.counters = counters;
    this.threads &&= [{ state: this.state, counters, trail: this.threads[0]?.trail }];
  }

  private allThreads(): readonly Thread[] {
    return this.threads ?? [{ state: this.state, counters: this.counters, trail: undefined }];
  }

  private stepThreads(threads: readonly Thread[], namespace: string, local: string): Child | undefined {
    const all = advanceThreads(threads, namespace, local);
    const declared = this.state.model.prefersElements ? all.filter(({ trail }) => trail?.child.element) : [];
    const next = declared.length > 0 ? declared : all;
    const taken = next.flatMap(({ trail }) => trail?.child ?? []);
    const child = taken.find((each) => each.element) ?? taken[0];
    if (!next[0] || !child) return undefined;
    this.state = next[0].state;
    this.isUndecided ||= taken.some((each) => each.field !== child.field || each.kind !== child.kind);
    this.mayBeWildcard = taken.some((each) => each.wildcard);
    if (this.isUndecided) this.threads = next;
    else if (next.length > 1) this.threads = next.map((thread) => ({ ...thread, trail: undefined }));
    else [this.threads, this.counters] = [undefined, next[0].counters];
    return child;
  }
}

function canEnd({ state, counters }: Thread): boolean {
  return state.exit !== undefined && isOpen(state.exit, counters);
}

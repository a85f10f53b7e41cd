// Where one element can be taken in several ways, all are followed at once. Nested counted groups
// cause that in any schema, and so does an ambiguous model that the compiler let through.
import type { Child } from "./field.js";
import { follow, isOpen } from "./route.js";
import type { State } from "./state.js";

/** The children that a thread chose, last first. */
export interface Trail {
  readonly child: Child;
  readonly previous: Trail | undefined;
}

export interface Thread {
  readonly state: State;
  readonly counters: number[];
  readonly trail: Trail | undefined;
}

/** The threads after one more element, in order of preference. */
export function advanceThreads(threads: readonly Thread[], namespace: string, local: string): Thread[] {
  const next = new Set<Thread>();
  const groups = new Map<number, Thread[]>();
  for (const { state, counters, trail } of threads) {
    for (const { child, route, target } of state.edge(namespace, local).moves) {
      if (!isOpen(route, counters)) continue;
      const thread: Thread = { state: target, counters: [...counters], trail: { child, previous: trail } };
      follow(route, thread.counters);
      const key = groupOf(thread);
      const rivals = groups.get(key) ?? [];
      if (rivals.some((other) => covers(other, thread))) continue;
      for (const other of rivals) if (covers(thread, other)) next.delete(other);
      next.add(thread);
      groups.set(key, [...rivals.filter((other) => next.has(other)), thread]);
    }
  }
  return [...next];
}

/** A hash that is the same for threads of which one covers the other, so that few need comparing. */
function groupOf({ state: { leaf }, counters }: Thread): number {
  let hash = leaf?.rank ?? 0;
  for (const { counter, min, max } of leaf?.path ?? [])
    if (counter >= 0 && max < Infinity) hash = (hash * 8191 + Math.min(counters[counter] ?? 0, min)) | 0;
  return hash;
}

/** Whether every continuation of `b` is also one of `a`: a lower count that meets its minimum is freer. */
function covers(a: Thread, b: Thread): boolean {
  if (a.state !== b.state) return false;
  return (a.state.leaf?.path ?? []).every((outer) =>
    [outer, ...(outer.kind === "all" ? outer.particles : [])].every(({ counter, min, max }) => {
      const [own = 0, other = 0] = [a.counters[counter], b.counters[counter]];
      if (max === Infinity) return own >= Math.min(other, min);
      return own === other || (own >= min && own < other);
    }),
  );
}

export function childrenOf(trail: Trail | undefined): Child[] {
  const children: Child[] = [];
  for (let step = trail; step; step = step.previous) children.push(step.child);
  return children.toReversed();
}

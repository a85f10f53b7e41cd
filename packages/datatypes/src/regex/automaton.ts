import type { Leaf, RegexNode } from "./ast.js";

/** A state of a Thompson automaton. One with a set takes a character of it; the others take none. */
export interface State<Set> {
  readonly id: number;
  readonly set: Set | undefined;
  readonly next: State<Set>[];
  /** Shared by a state's copies in the optional rounds of a count. A higher id accepts all that a lower does. */
  family: number | undefined;
}

/** The id of the accepting state. */
export const ACCEPT = 0;

/** The most states that a matcher is built with. */
export const MAX_STATES = 250_000;

/** No fewer than the states that `buildAutomaton` would make. */
export function countStates(node: RegexNode<Leaf>): number {
  if (node.kind === "set") return 1;
  if (node.kind === "repeat") {
    const rounds = node.max === Infinity ? Math.max(node.min, 1) : node.max;
    return rounds === 0 ? 1 : rounds * (countStates(node.body) + 1);
  }
  return (node.kind === "choice" ? node.branches : node.items).reduce(
    (sum, each) => sum + countStates(each),
    1,
  );
}

/** Gives the first state. Counts are written out, and each way to match is one path. */
export function buildAutomaton<Set extends Leaf>(root: RegexNode<Set>): State<Set> {
  const states: State<Set>[] = [];

  function add(next: State<Set>[], set?: Set): State<Set> {
    const state = { id: states.length, set, next, family: undefined };
    states.push(state);
    return state;
  }

  function build(node: RegexNode<Set>, exit: State<Set>): State<Set> {
    if (node.kind === "set") return add([exit], node);
    if (node.kind === "choice") return add(node.branches.map((branch) => build(branch, exit)));
    if (node.kind === "sequence") return node.items.reduceRight((next, item) => build(item, next), exit);
    let { min } = node;
    let entry = exit;
    if (node.max === Infinity) {
      const loop = add([exit]);
      const body = build(node.body, loop);
      loop.next.push(body);
      entry = min-- > 0 ? body : loop;
    } else {
      const first = states.length;
      for (let round = min; round < node.max; round++) {
        const start = states.length;
        entry = add([build(node.body, entry), exit]);
        if (node.max - min > 1)
          for (const state of states.slice(start)) state.family ??= first + state.id - start;
      }
    }
    for (; min > 0; min--) entry = build(node.body, entry);
    return entry;
  }

  return build(root, add([]));
}

import type { RegexNode } from "./ast.js";
import { ACCEPT, buildAutomaton, type State } from "./automaton.js";
import type { PrintedSet } from "./read-printed-regex.js";

/** How many members and transitions the cache holds before it is emptied. */
const CACHE_SIZE = 100_000;

/** A state of the deterministic automaton. */
interface Subset {
  readonly members: readonly State<PrintedSet>[];
  readonly transitions: Map<number, Subset>;
}

/** A deterministic automaton that is built as texts need it. */
export class LazyDfa {
  private readonly entry: State<PrintedSet>;
  private readonly subsets = new Map<string, Subset>();
  private cached = 0;
  private start: Subset | undefined = undefined;

  constructor(node: RegexNode<PrintedSet>) {
    this.entry = buildAutomaton(node);
  }

  accepts(text: string): boolean {
    let subset = (this.start ??= this.close([this.entry]));
    for (let at = 0; at < text.length && subset.members.length > 0;) {
      const codePoint = text.codePointAt(at) ?? 0;
      at += codePoint > 0xffff ? 2 : 1;
      subset = subset.transitions.get(codePoint) ?? this.step(subset, codePoint);
    }
    return subset.members[0]?.id === ACCEPT;
  }

  private step(from: Subset, codePoint: number): Subset {
    if (++this.cached > CACHE_SIZE) {
      this.subsets.clear();
      this.start = undefined;
      this.cached = 0;
    }
    const character = String.fromCodePoint(codePoint);
    const to = this.close(from.members.flatMap(({ set, next }) => (set?.regExp.test(character) ? next : [])));
    from.transitions.set(codePoint, to);
    return to;
  }

  private close(entries: readonly State<PrintedSet>[]): Subset {
    const reached = new Set(entries);
    // Keeping the best of each family makes `{1,10000}` as cheap as `+`.
    const best = new Map<number, State<PrintedSet>>();
    for (const state of reached) {
      const family = state.family ?? state.id;
      if (!state.set && state.id !== ACCEPT) for (const next of state.next) reached.add(next);
      else if (state.id > (best.get(family)?.id ?? -1)) best.set(family, state);
    }
    const members = [...best.values()].toSorted((a, b) => a.id - b.id);
    const key = members.map(({ id }) => id).join();
    let subset = this.subsets.get(key);
    if (!subset) {
      subset = { members, transitions: new Map() };
      this.subsets.set(key, subset);
      this.cached += members.length;
    }
    return subset;
  }
}

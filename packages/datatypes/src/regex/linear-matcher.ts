import type { RegexNode } from "./ast.js";
import { ACCEPT, buildAutomaton, type State } from "./automaton.js";
import { type PrintedSet, readPrintedRegex } from "./read-printed-regex.js";

/** How many members and transitions the cache holds before it is emptied. */
const CACHE_SIZE = 100_000;

/** A state of the deterministic automaton. */
interface Subset {
  readonly members: readonly State<PrintedSet>[];
  readonly transitions: Map<number, Subset>;
}

/** Matches in time linear in the text, by a deterministic automaton that is built as texts need it. */
export class LinearMatcher {
  /** What it matches. It is never run. */
  readonly regExp: RegExp;
  private readonly node: RegexNode<PrintedSet> | undefined;
  private readonly subsets = new Map<string, Subset>();
  private cached = 0;
  private entry: State<PrintedSet> | undefined = undefined;
  private start: Subset | undefined = undefined;

  /** `node` stands in for the structure of `regExp`. */
  constructor(regExp: RegExp, node?: RegexNode<PrintedSet>) {
    this.regExp = regExp;
    this.node = node;
  }

  test(text: string): boolean {
    this.entry ??= buildAutomaton<PrintedSet>(this.node ?? readPrintedRegex(this.regExp.source));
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
    // oxlint-disable-next-line unicorn/no-array-sort -- the runtime keeps to ES2022
    const members = [...best.values()].sort((a, b) => a.id - b.id);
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

/** Matches what a translated pattern does, without backtracking. */
export function linearMatcher(regExp: RegExp): LinearMatcher {
  return new LinearMatcher(regExp);
}

import { alphabetOf, contains } from "./alphabet.js";
import type { CharacterSet, RegexNode } from "./ast.js";
import { buildAutomaton, countStates, type State } from "./automaton.js";

/** How often an engine may come to one place of the pattern at one place of the text. */
const MAX_AMBIGUITY = 16;
// A proof that needs more than these is given up.
const MAX_STATES = 5000;
const MAX_STEPS = 200_000;
const MAX_COMPARISONS = 20_000_000;

/** True only if a backtracking engine is proven to take linear time on every text. */
export function isSafeToBacktrack(node: RegexNode): boolean {
  return hasBoundedAmbiguity(withoutCounts(node)) || hasBoundedAmbiguity(node);
}

/** Turns counts into loops, which keeps every path and makes `{1,10000}` small. */
function withoutCounts(node: RegexNode): RegexNode {
  if (node.kind === "set") return node;
  if (node.kind === "choice") return { ...node, branches: node.branches.map(withoutCounts) };
  if (node.kind === "sequence") return { ...node, items: node.items.map(withoutCounts) };
  const max = node.max > 1 ? Infinity : node.max;
  return { ...node, body: withoutCounts(node.body), min: Math.min(node.min, 1), max };
}

/** The subset construction, with a state listed once for each path to it: the paths that an engine tries. */
function hasBoundedAmbiguity(node: RegexNode): boolean {
  if (countStates(node) > MAX_STATES) return false;
  const letters = distinctLetters(setsOf(node));
  if (!letters) return false;
  const pending = [[buildAutomaton<CharacterSet>(node)]];
  const seen = new Set<string>();
  let steps = 0;
  for (const entries of pending) {
    const paths = followEmptyMoves(entries);
    if (!paths) return false;
    steps += paths.length * letters.length;
    if (steps > MAX_STEPS) return false;
    for (const holders of letters) {
      const targets = paths.filter(({ set }) => set && holders.has(set)).flatMap(({ next }) => next);
      const key = Int32Array.from(targets, ({ id }) => id)
        .toSorted()
        .join();
      if (!seen.has(key)) pending.push(targets);
      seen.add(key);
    }
  }
  return true;
}

/** Undefined if too many paths meet, as they do in a loop whose body can be empty. */
function followEmptyMoves(entries: readonly State<CharacterSet>[]): State<CharacterSet>[] | undefined {
  const paths = [...entries];
  const visits = new Map<number, number>();
  for (const { id, set, next } of paths) {
    const count = (visits.get(id) ?? 0) + 1;
    if (count > MAX_AMBIGUITY) return undefined;
    visits.set(id, count);
    if (!set) paths.push(...next);
  }
  return paths;
}

/** Each letter as the sets that hold it. */
function distinctLetters(sets: readonly CharacterSet[]): Set<CharacterSet>[] | undefined {
  const alphabet = alphabetOf(sets);
  if (alphabet.length * sets.reduce((sum, set) => sum + sizeOf(set), 0) > MAX_COMPARISONS) return undefined;
  const letters = new Map<string, Set<CharacterSet>>();
  for (const letter of alphabet) {
    const held = sets.map((set) => contains(set, letter));
    const key = held.join();
    if (!letters.has(key)) letters.set(key, new Set(sets.filter((_, index) => held[index])));
  }
  return [...letters.values()];
}

function sizeOf({ ranges, categories, except }: CharacterSet): number {
  return 1 + ranges.length + categories.length + (except ? sizeOf(except) : 0);
}

function setsOf(node: RegexNode): CharacterSet[] {
  if (node.kind === "set") return [node];
  if (node.kind === "repeat") return setsOf(node.body);
  return (node.kind === "choice" ? node.branches : node.items).flatMap(setsOf);
}

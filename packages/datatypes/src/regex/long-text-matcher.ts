import type { Pattern } from "../simple-type.js";
import type { RegexNode } from "./ast.js";
import { countStates, MAX_STATES } from "./automaton.js";
import { LazyDfa } from "./lazy-dfa.js";
import { type PrintedSet, readPrintedRegex } from "./read-printed-regex.js";

const LONG_TEXT = 100_000;

/** Whether a translated pattern can match a text that is too long for the stack of a `RegExp`. */
export function matchesLongTexts(regExp: RegExp): boolean {
  return matchLength(readPrintedRegex(regExp.source), "max") >= LONG_TEXT;
}

/**
 * Matches what a translated pattern does, in texts of any length. A `RegExp` runs out of stack on a long one, and then
 * throws or, in some engines, finds no match. The automaton takes over, unless it would have too many states.
 */
export function longTextMatcher(regExp: RegExp): Pattern["matcher"] {
  function byAutomaton(text: string): boolean | undefined {
    const node = withoutCountsBeyond(readPrintedRegex(regExp.source), text.length);
    return countStates(node) > MAX_STATES ? undefined : new LazyDfa(node).accepts(text);
  }

  return {
    test(text) {
      try {
        if (regExp.test(text)) return true;
      } catch (error) {
        const isMatch = byAutomaton(text);
        if (isMatch === undefined) throw error;
        return isMatch;
      }
      return text.length >= LONG_TEXT && byAutomaton(text) === true;
    },
  };
}

/** Makes a loop of each count that no text of this length can exceed. */
function withoutCountsBeyond(node: RegexNode<PrintedSet>, length: number): RegexNode<PrintedSet> {
  const inner = (each: RegexNode<PrintedSet>): RegexNode<PrintedSet> => withoutCountsBeyond(each, length);
  if (node.kind === "set") return node;
  if (node.kind === "choice") return { ...node, branches: node.branches.map(inner) };
  if (node.kind === "sequence") return { ...node, items: node.items.map(inner) };
  const mostRounds = Math.floor(length / Math.max(matchLength(node.body, "min"), 1));
  return { ...node, body: inner(node.body), max: node.max < mostRounds ? node.max : Infinity };
}

/** The characters of the shortest or the longest match. */
function matchLength(node: RegexNode<PrintedSet>, bound: "min" | "max"): number {
  if (node.kind === "set") return 1;
  // Endless rounds of nothing are nothing.
  if (node.kind === "repeat") return node[bound] * matchLength(node.body, bound) || 0;
  if (node.kind === "sequence") return node.items.reduce((sum, item) => sum + matchLength(item, bound), 0);
  return node.branches.map((branch) => matchLength(branch, bound)).reduce((a, b) => Math[bound](a, b));
}

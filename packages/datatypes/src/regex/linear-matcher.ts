import { LazyDfa } from "./lazy-dfa.js";
import { readPrintedRegex } from "./read-printed-regex.js";

/** Matches in time linear in the text, by an automaton that is made on first use. */
export class LinearMatcher {
  /** What it matches. It is never run. */
  readonly regExp: RegExp;
  private automaton: LazyDfa | undefined = undefined;

  constructor(regExp: RegExp) {
    this.regExp = regExp;
  }

  test(text: string): boolean {
    return (this.automaton ??= new LazyDfa(readPrintedRegex(this.regExp.source))).accepts(text);
  }
}

/** Matches what a translated pattern does, without backtracking. */
export function linearMatcher(regExp: RegExp): LinearMatcher {
  return new LinearMatcher(regExp);
}

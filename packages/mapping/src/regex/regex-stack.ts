import { expandReplacement, parseRegexRule, type RegexRule } from "./regex-rule.js";

/** Takes one line of a trace, without its line end. */
export type Trace = (line: string) => void;

/** The rules of one option: the last given is tried first, and the first that matches wins. */
export class RegexStack {
  private readonly rules: readonly RegexRule[];
  private readonly trace: Trace | undefined;

  /** The options were checked before, so a malformed expression cannot get here. */
  constructor(expressions: readonly string[] = [], trace?: Trace) {
    this.rules = expressions
      .map(parseRegexRule)
      .filter((rule) => "regExp" in rule)
      .toReversed();
    this.trace = trace;
  }

  /** The result of the first rule that matches and that `accepts` takes. `heading` opens its trace. */
  apply(heading: string, subject: string, accepts?: (result: string) => boolean): string | undefined {
    this.trace?.(`${heading}: '${subject}'`);
    for (const { pattern, regExp, replacement } of this.rules) {
      const match = regExp.exec(subject);
      const result = match ? expandReplacement(replacement, match) : undefined;
      const wins = result !== undefined && (accepts?.(result) ?? true);
      this.trace?.(`try: '${pattern}' : ${result === undefined ? "" : `'${result}' : `}${wins ? "+" : "-"}`);
      if (wins) return result;
    }
    return undefined;
  }
}

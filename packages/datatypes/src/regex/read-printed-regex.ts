import type { RegexNode } from "./ast.js";

/** A set of characters, as a `RegExp` that matches one of them. */
export interface PrintedSet {
  readonly kind: "set";
  readonly regExp: RegExp;
}

const TOKEN = /\(\?[:!]|\[(?:\\.|[^\\\]])*\]|\\[pPu]\{\w+\}|\\.|\{[\d,]+\}|./g;

/** Recovers the structure of what `printRegex` wrote, and reads nothing else. */
export function readPrintedRegex(source: string): RegexNode<PrintedSet> {
  const tokens = source.slice(1, -1).match(TOKEN) ?? [];
  const sets = new Map<string, PrintedSet>();
  let at = 0;

  function choice(): RegexNode<PrintedSet> {
    const branches: RegexNode<PrintedSet>[] = [];
    do {
      const items: RegexNode<PrintedSet>[] = [];
      while (at < tokens.length && tokens[at] !== "|" && tokens[at] !== ")") items.push(quantified(atom()));
      branches.push({ kind: "sequence", items });
    } while (tokens[at++] === "|");
    return { kind: "choice", branches };
  }

  function atom(): RegexNode<PrintedSet> {
    // A group that opens with a lookahead is a subtraction, and so one set.
    if (tokens[at] === "(?:" && tokens[at + 1] !== "(?!") {
      at++;
      return choice();
    }
    let text = "";
    let depth = 0;
    do {
      const token = tokens[at++] ?? ")";
      depth += token.startsWith("(") ? 1 : token === ")" ? -1 : 0;
      text += token;
    } while (depth > 0);
    const set = sets.get(text) ?? { kind: "set", regExp: new RegExp(`^${text}$`, "u") };
    sets.set(text, set);
    return set;
  }

  function quantified(body: RegexNode<PrintedSet>): RegexNode<PrintedSet> {
    const token = tokens[at] ?? "";
    if (!/^[?*+{]/.test(token)) return body;
    at++;
    const bounds = { "?": "0,1", "*": "0,", "+": "1," }[token] ?? token.slice(1, -1);
    const [min, max = min] = bounds.split(",");
    return { kind: "repeat", body, min: Number(min), max: max ? Number(max) : Infinity };
  }

  return choice();
}

// What XPath adds to the regular expressions of XML Schema (Functions and Operators, 7.6.1).
import { type CharacterSet, setOf } from "../ast.js";
import { invertRanges } from "../ranges.js";
import { RegexFault, RegexParser } from "../parse-regex.js";

export type XPathRegexNode =
  | { readonly kind: "choice"; readonly branches: readonly XPathRegexNode[] }
  | { readonly kind: "sequence"; readonly items: readonly XPathRegexNode[] }
  | Repeat
  | { readonly kind: "group"; readonly body: XPathRegexNode; readonly group: number }
  | { readonly kind: "backReference"; readonly group: number }
  | { readonly kind: "start" | "end" }
  | CharacterSet;

export interface Repeat {
  readonly kind: "repeat";
  readonly body: XPathRegexNode;
  readonly min: number;
  readonly max: number;
  readonly isReluctant: boolean;
}

export interface ParsedXPathRegex {
  readonly node: XPathRegexNode;
  readonly groupCount: number;
}

/** Of the flags, `s`, `x` and `q` count here. `q` and groups that start with `(?:` come from XPath 3.0. */
export function parseXPathRegex(source: string, flags: string): ParsedXPathRegex | { error: string } {
  const plain = flags.includes("q")
    ? source.replace(/[\\|.?*+(){}[\]^$-]/g, "\\$&")
    : flags.includes("x")
      ? withoutSpace(source)
      : source;
  try {
    return new XPathRegexParser(plain, flags.includes("s")).parseWhole();
  } catch (error) {
    if (error instanceof RegexFault) return { error: error.message };
    throw error;
  }
}

/** White space stays inside a character class. */
function withoutSpace(source: string): string {
  let [kept, depth, isEscaped] = ["", 0, false];
  for (const character of source) {
    if (depth === 0 && " \t\n\r".includes(character)) continue;
    kept += character;
    if (!isEscaped && character === "[") depth++;
    else if (!isEscaped && character === "]") depth--;
    isEscaped = !isEscaped && character === "\\";
  }
  return kept;
}

class XPathRegexParser extends RegexParser {
  private readonly dotMatchesAll: boolean;
  private readonly closedGroups = new Set<number>();
  private groupCount = 0;

  constructor(source: string, dotMatchesAll: boolean) {
    super(source, "1.1");
    this.dotMatchesAll = dotMatchesAll;
  }

  parseWhole(): ParsedXPathRegex {
    const node = this.branches(0);
    if (this.peek() !== "") this.fail('")" closes no group; write "\\)" for the character');
    return { node, groupCount: this.groupCount };
  }

  protected override characterOrEscape(): number | CharacterSet {
    if (this.peek() === "\\" && this.peek(1) === "$") this.at++;
    return super.characterOrEscape();
  }

  private branches(depth: number): XPathRegexNode {
    const branches: XPathRegexNode[] = [];
    do {
      const items: XPathRegexNode[] = [];
      while (!["", "|", ")"].includes(this.peek())) items.push(this.piece(depth));
      branches.push({ kind: "sequence", items });
    } while (this.skip("|"));
    return { kind: "choice", branches };
  }

  private piece(depth: number): XPathRegexNode {
    const body = this.term(depth);
    const bounds = this.quantifier();
    return bounds ? { kind: "repeat", body, ...bounds, isReluctant: this.skip("?") } : body;
  }

  private term(depth: number): XPathRegexNode {
    if (this.skip("^")) return { kind: "start" };
    if (this.skip("$")) return { kind: "end" };
    if (this.skip("(")) return this.group(depth);
    if (this.dotMatchesAll && this.skip(".")) return setOf(invertRanges([]));
    return this.peek() === "\\" && /[1-9]/.test(this.peek(1))
      ? this.backReference()
      : this.characterSet(depth);
  }

  private group(depth: number): XPathRegexNode {
    const captures = !this.skip("?");
    if (!captures) this.expect(":");
    const group = captures ? ++this.groupCount : 0;
    const body = this.branches(this.deeper(depth));
    this.expect(")");
    this.closedGroups.add(group);
    return captures ? { kind: "group", body, group } : body;
  }

  /** A further digit belongs to the number only if so many groups have been opened. */
  private backReference(): XPathRegexNode {
    const start = this.at++;
    let group = Number(this.take());
    while (/\d/.test(this.peek()) && group * 10 + Number(this.peek()) <= this.groupCount)
      group = group * 10 + Number(this.take());
    if (!this.closedGroups.has(group)) this.fail(`no group ${group} ends before "\\${group}"`, start);
    return { kind: "backReference", group };
  }
}

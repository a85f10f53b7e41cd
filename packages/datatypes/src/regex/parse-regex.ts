import type { XsdVersion } from "../simple-type.js";
import { type CharacterSet, type RegexNode, setOf } from "./ast.js";
import { multiCharacterEscape, propertyEscape, singleCharacterEscape } from "./escapes.js";
import { invertRanges } from "./ranges.js";

const MAX_DEPTH = 200;

/** Parses by the grammar of part 2, appendix F (G in XSD 1.1). */
export function parseRegex(source: string, version: XsdVersion): { node: RegexNode } | { error: string } {
  try {
    return { node: new RegexParser(source, version).parse() };
  } catch (error) {
    if (error instanceof RegexFault) return { error: error.message };
    throw error;
  }
}

export class RegexFault extends Error {}

export class RegexParser {
  private readonly characters: readonly string[];
  private readonly version: XsdVersion;
  protected at = 0;

  constructor(source: string, version: XsdVersion) {
    this.characters = Array.from(source);
    this.version = version;
  }

  parse(): RegexNode {
    const node = this.choice(0);
    if (this.peek() !== "") this.fail('")" closes no group; write "\\)" for the character');
    return node;
  }

  private choice(depth: number): RegexNode {
    const first = this.sequence(depth);
    const branches = [first];
    while (this.skip("|")) branches.push(this.sequence(depth));
    return branches.length === 1 ? first : { kind: "choice", branches };
  }

  private sequence(depth: number): RegexNode {
    const items: RegexNode[] = [];
    while (!["", "|", ")"].includes(this.peek())) items.push(this.quantified(this.atom(depth)));
    return items.length === 1 && items[0] ? items[0] : { kind: "sequence", items };
  }

  private quantified(body: RegexNode): RegexNode {
    const bounds = this.quantifier();
    return bounds ? { kind: "repeat", body, ...bounds } : body;
  }

  protected quantifier(): { min: number; max: number } | undefined {
    if (this.skip("?")) return { min: 0, max: 1 };
    if (this.skip("*")) return { min: 0, max: Infinity };
    if (this.skip("+")) return { min: 1, max: Infinity };
    const start = this.at;
    if (!this.skip("{")) return undefined;
    const min = this.count();
    const max = !this.skip(",") ? min : this.peek() === "}" ? Infinity : this.count();
    this.expect("}");
    if (min > max) this.fail(`the quantifier's minimum ${min} is above its maximum ${max}`, start);
    return { min, max };
  }

  private count(): number {
    const digits = this.takeWhile(/\d/);
    if (digits === "") this.failExpecting("a number");
    return Math.min(Number(digits), Number.MAX_SAFE_INTEGER);
  }

  private atom(depth: number): RegexNode {
    if (this.skip("(")) {
      if (this.peek() === "?") this.fail('XML Schema has no groups that start with "(?"');
      const group = this.choice(this.deeper(depth));
      this.expect(")");
      return group;
    }
    return this.characterSet(depth);
  }

  /** An atom that is no group. */
  protected characterSet(depth: number): CharacterSet {
    if (this.skip("[")) return this.characterClass(depth);
    if (this.skip("."))
      return setOf(
        invertRanges([
          [0xa, 0xa],
          [0xd, 0xd],
        ]),
      );
    const next = this.peek();
    if ("?*+{".includes(next))
      this.fail(`"${next}" has nothing to repeat; write "\\${next}" for the character`);
    if ("]}".includes(next)) this.fail(`"${next}" closes nothing; write "\\${next}" for the character`);
    return asSet(this.characterOrEscape());
  }

  /** Starts after the opening bracket. */
  private characterClass(depth: number): CharacterSet {
    const isNegated = this.skip("^");
    const parts = [this.classPart(true)];
    while (!this.endsGroup(0)) parts.push(this.classPart(false));
    const except = this.skip("-") && this.skip("[") ? this.characterClass(this.deeper(depth)) : undefined;
    this.expect("]");
    const ranges = parts.flatMap((part) => part.ranges);
    return { kind: "set", ranges, categories: parts.flatMap((part) => part.categories), isNegated, except };
  }

  private classPart(isFirst: boolean): CharacterSet {
    const start = this.at;
    const isHyphen = this.peek() === "-";
    const first = this.classCharacter();
    if (isHyphen && this.version === "1.0" && !isFirst && !this.endsGroup(0)) {
      this.fail('"-" must be first or last in a class, or be written "\\-"', start);
    }
    if (typeof first !== "number" || this.peek() !== "-" || this.endsGroup(0) || this.endsGroup(1))
      return asSet(first);
    this.at++;
    if (isHyphen || this.peek() === "-")
      this.fail('"-" must be written "\\-" at either end of a range', start);
    const last = this.classCharacter();
    if (typeof last !== "number") this.fail("a range must end with a single character", start);
    if (last < first)
      this.fail(`the range "${this.characters.slice(start, this.at).join("")}" runs backwards`, start);
    return setOf([[first, last]]);
  }

  private endsGroup(ahead: number): boolean {
    return this.peek(ahead) === "]" || (this.peek(ahead) === "-" && this.peek(ahead + 1) === "[");
  }

  private classCharacter(): number | CharacterSet {
    const next = this.peek();
    if (next === "") this.failExpecting('"]"');
    if (next === "[" || next === "]") this.failExpecting(`a character of the class (such as "\\${next}")`);
    return this.characterOrEscape();
  }

  protected characterOrEscape(): number | CharacterSet {
    const start = this.at;
    if (!this.skip("\\")) return codePointOf(this.take());
    if (this.peek() === "") this.failExpecting("a character after the backslash");
    const letter = this.take();
    if (letter === "p" || letter === "P") {
      this.expect("{");
      const name = this.takeWhile(/[^}]/);
      this.expect("}");
      const set = propertyEscape(name, letter === "P", this.version);
      return set ?? this.fail(`"${name}" is no Unicode category or block`, start);
    }
    const character = singleCharacterEscape(letter);
    if (character !== undefined) return codePointOf(character);
    return multiCharacterEscape(letter) ?? this.fail(`XML Schema has no escape "\\${letter}"`, start);
  }

  protected deeper(depth: number): number {
    return depth < MAX_DEPTH ? depth + 1 : this.fail(`the nesting is deeper than ${MAX_DEPTH}`);
  }

  /** "" at the end. */
  protected peek(ahead = 0): string {
    return this.characters[this.at + ahead] ?? "";
  }

  protected take(): string {
    return this.characters[this.at++] ?? "";
  }

  private takeWhile(allowed: RegExp): string {
    let text = "";
    while (allowed.test(this.peek())) text += this.take();
    return text;
  }

  protected skip(character: string): boolean {
    const isNext = this.peek() === character;
    if (isNext) this.at++;
    return isNext;
  }

  protected expect(character: string): void {
    if (!this.skip(character)) this.failExpecting(`"${character}"`);
  }

  private failExpecting(expected: string): never {
    this.fail(`found ${this.peek() === "" ? "the end" : `"${this.peek()}"`}, expected ${expected}`);
  }

  protected fail(message: string, at = this.at): never {
    throw new RegexFault(`${message} (at character ${at + 1})`);
  }
}

function asSet(part: number | CharacterSet): CharacterSet {
  return typeof part === "number" ? setOf([[part, part]]) : part;
}

function codePointOf(character: string): number {
  return character.codePointAt(0) ?? 0;
}

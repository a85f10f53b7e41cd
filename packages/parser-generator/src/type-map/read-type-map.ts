import { compileWholeMatch } from "@xsdbind/mapping/regex";
import type { SourceLocation } from "@xsdbind/mapping";
import { type Token, tokensOf, TypeMapError } from "./tokens.js";

/** Gives the types whose names match a result type and an argument type. */
export interface TypeRule {
  readonly block: Block;
  readonly pattern: string;
  readonly regExp: RegExp;
  readonly result: string;
  readonly argument: string | undefined;
  readonly location: SourceLocation;
}

/** A `namespace` block, or all that stands outside them in one file. */
export interface Block {
  readonly namespace: RegExp;
  /** The name by which types can refer to the block's includes. */
  readonly target: string | undefined;
  readonly includes: string[];
  readonly outer: Block | undefined;
}

/** One file of `--type-map`. */
export interface TypeMapFile {
  readonly blocks: readonly Block[];
  /** In the order in which they are tried. */
  readonly rules: readonly TypeRule[];
}

/** Reads the text of a type map. Throws a `TypeMapError` at the first fault. */
export function readTypeMap(text: string, file: string): TypeMapFile {
  const { tokens, end } = tokensOf(text, file);
  const outside: Block = { namespace: /^$/, target: undefined, includes: [], outer: undefined };
  const blocks = [outside];
  const rules: TypeRule[] = [];
  let at = 0;

  const peek = (): Token => tokens[at] ?? end;
  const optionalWord = (): string | undefined => (peek().kind === "word" ? tokens[at++]?.text : undefined);

  function take(kind: Token["kind"], expected: string): Token {
    const token = peek();
    if (token.kind !== kind) refuse(token, expected);
    at++;
    return token;
  }

  function filledWord(expected: string): string {
    const token = take("word", expected);
    return token.text.trim() || refuse(token, expected);
  }

  function readBlock(): void {
    const namespace = regExpOf(take("word", "a pattern for an XML namespace"));
    const block = { namespace, target: optionalWord(), includes: [], outer: outside };
    blocks.push(block);
    take("{", "'{'");
    while (peek().kind !== "}") readEntry(block, take("word", "a rule, 'include' or '}'"));
    at++;
  }

  function readEntry(block: Block, first: Token): void {
    if (first.text === "namespace") refuse(first, "a rule, 'include' or '}', since blocks do not nest");
    if (first.text === "include") {
      block.includes.push(filledWord("a module specifier").replace(/^<(.*)>$/, "$1"));
    } else {
      const name = first.text === "type" ? take("word", "a pattern for a type's name") : first;
      const regExp = regExpOf(name);
      const result = filledWord("a result type");
      const argument = peek().kind === "word" ? filledWord("an argument type") : undefined;
      const { text: pattern, location } = name;
      rules.push({ block, pattern, regExp, result, argument, location });
    }
    take(";", first.text === "include" ? "';'" : "';' (a type with spaces or braces needs double quotes)");
  }

  while (peek().kind !== "end") {
    const first = take("word", "a rule, 'include' or 'namespace'");
    if (first.text === "namespace") readBlock();
    else readEntry(outside, first);
  }
  return { blocks, rules };
}

function regExpOf({ text, location }: Token): RegExp {
  const regExp = compileWholeMatch(text);
  if ("fault" in regExp) throw new TypeMapError(`malformed pattern '${text}': ${regExp.fault}`, location);
  return regExp;
}

function refuse({ kind, text, location }: Token, expected: string): never {
  const found = kind === "end" ? "the end of the file" : `'${text}'`;
  throw new TypeMapError(`found ${found}; expected ${expected}`, location);
}

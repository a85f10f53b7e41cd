import type { SourceLocation } from "@xsdbind/mapping";

/** What is wrong with a type map, and where. */
export class TypeMapError extends Error {
  readonly location: SourceLocation;

  constructor(message: string, location: SourceLocation) {
    super(message);
    this.location = location;
  }
}

export interface Token {
  readonly kind: "word" | ";" | "{" | "}" | "end";
  /** Without its quotes. */
  readonly text: string;
  readonly location: SourceLocation;
}

const TOKEN = /#.*|"[^"]*"?|[;{}]|[^\s;{}#]+/gs;

/** Splits a type map into words and punctuation, and says where the text ends. */
export function tokensOf(text: string, file: string): { tokens: Token[]; end: Token } {
  const lines = text.replace(/^\uFEFF/, "").split(/\r\n?|\n/);
  const tokens = lines.flatMap((line, index) =>
    [...line.matchAll(TOKEN)]
      .filter(([found]) => !found.startsWith("#"))
      .map((match) => tokenOf(match[0], { file, line: index + 1, column: match.index + 1 })),
  );
  const location = { file, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
  return { tokens, end: { kind: "end", text: "", location } };
}

function tokenOf(text: string, location: SourceLocation): Token {
  if (text === ";" || text === "{" || text === "}") return { kind: text, text, location };
  if (!text.startsWith('"')) return { kind: "word", text, location };
  if (text.length > 1 && text.endsWith('"')) return { kind: "word", text: text.slice(1, -1), location };
  throw new TypeMapError("found the end of the line; expected the quote that closes this one", location);
}

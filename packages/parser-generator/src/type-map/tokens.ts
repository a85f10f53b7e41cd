/** A place in a type map, counted from 1. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** What is wrong with a type map, and where. */
export class TypeMapError extends Error {
  readonly place: Place;

  constructor(message: string, place: Place) {
    super(message);
    this.place = place;
  }
}

export interface Token {
  readonly kind: "word" | ";" | "{" | "}" | "end";
  /** Without its quotes. */
  readonly text: string;
  readonly place: Place;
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
  const place = { file, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
  return { tokens, end: { kind: "end", text: "", place } };
}

function tokenOf(text: string, place: Place): Token {
  if (text === ";" || text === "{" || text === "}") return { kind: text, text, place };
  if (!text.startsWith('"')) return { kind: "word", text, place };
  if (text.length > 1 && text.endsWith('"')) return { kind: "word", text: text.slice(1, -1), place };
  throw new TypeMapError("found the end of the line; expected the quote that closes this one", place);
}

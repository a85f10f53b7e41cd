/** A name that a module exports. Two symbols with equal name and module are the same symbol. */
export interface ExportedSymbol {
  readonly name: string;
  /**
   * A generated module's path without extension ("a/b.binding"), or with `external` a specifier. One that
   * starts with "." is relative to the output folder.
   */
  readonly module: string;
  readonly external?: boolean | undefined;
}

/** A piece of output. A string is trusted code, so text from a schema must go through a literal first. */
export type Code = string | CodeNode | readonly Code[];

/** Code whose text depends on the file that it is printed in, or on the room left on the line. */
export type CodeNode =
  | { readonly kind: "reference"; readonly symbol: ExportedSymbol; readonly isValue: boolean }
  | { readonly kind: "typeOnly"; readonly code: Code }
  | { readonly kind: "entry"; readonly label: string; readonly value: Code; readonly doc: string | undefined }
  | { readonly kind: "list"; readonly brackets: Brackets; readonly items: readonly Code[] }
  | { readonly kind: "union"; readonly members: readonly Code[] }
  | { readonly kind: "intersection"; readonly members: readonly Code[] }
  | { readonly kind: "parenthesized"; readonly code: Code }
  | { readonly kind: "thunk"; readonly body: Code }
  | { readonly kind: "block"; readonly lines: readonly Code[] };

/** The punctuation of a list. */
export interface Brackets {
  readonly open: string;
  readonly close: string;
  readonly separator: string;
  /** Stands inside the brackets while the list is on one line. */
  readonly padding: string;
}

export const squareBrackets: Brackets = { open: "[", close: "]", separator: ",", padding: "" };
export const braces: Brackets = { open: "{", close: "}", separator: ",", padding: " " };
export const typeBraces: Brackets = { open: "{", close: "}", separator: ";", padding: " " };
export const argumentParentheses: Brackets = { open: "(", close: ")", separator: ",", padding: "" };

/** Joins trusted text and code. */
export function code(texts: TemplateStringsArray, ...values: readonly Code[]): Code {
  const parts: Code[] = [];
  texts.forEach((text, index) => {
    const value = values[index];
    if (text !== "") parts.push(text);
    if (value !== undefined && value !== "") parts.push(value);
  });
  return parts.length > 1 ? parts : (parts[0] ?? "");
}

/** Refers to a symbol that must exist at run time. In a type, as after `typeof`, it needs no value import. */
export function valueOf(symbol: ExportedSymbol): Code {
  return { kind: "reference", symbol, isValue: true };
}

/** Refers to a symbol as a type. */
export function typeOf(symbol: ExportedSymbol): Code {
  return { kind: "reference", symbol, isValue: false };
}

/** Code that JavaScript output leaves out, such as type arguments. */
export function typeOnly(content: Code): Code {
  return { kind: "typeOnly", code: content };
}

export function list(brackets: Brackets, items: readonly Code[]): Code {
  return { kind: "list", brackets, items };
}

export function entry(label: string, value: Code, doc: string | undefined): Code {
  return { kind: "entry", label, value, doc: doc?.trim() ? doc : undefined };
}

export function isSequence(content: Code): content is readonly Code[] {
  return Array.isArray(content);
}

export function asNode(content: Code | undefined): CodeNode | undefined {
  return content === undefined || typeof content === "string" || isSequence(content) ? undefined : content;
}

/** The text or node with which code starts (0) or ends (-1). */
export function leafAt(content: Code, end: 0 | -1): string | CodeNode {
  return isSequence(content) ? leafAt(content.at(end) ?? "", end) : content;
}

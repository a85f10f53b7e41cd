import type { FieldDeclaration } from "../files/module.js";
import { asNode, braces, type Code, entry, isSequence, list, squareBrackets, typeBraces } from "./code.js";
import { propertyKey } from "./literals.js";

/** The operators that must be in parentheses within each kind of type. */
const looserThanUnion = /=>|\?/;
const looserThanIntersection = /=>|[?|]/;
const looserThanArray = /=>|[?|&]|^(?:readonly|keyof|typeof|unique) /;

const typeToken = /"(?:[^"\\]|\\.)*"|=>|[<([{]|[>)\]}]|[^"=<([{>)\]}]+/g;

/** The type's operators and trusted text, with at least one character for everything else. */
function outline(type: Code): string {
  if (typeof type === "string") return type;
  if (isSequence(type)) return type.map(outline).join("");
  switch (type.kind) {
    case "union":
      return "|";
    case "intersection":
      return "&";
    case "thunk":
      return "=>";
    case "typeOnly":
      return outline(type.code);
    default:
      return "T";
  }
}

function outsideBrackets(text: string): string {
  let depth = 0;
  let outside = "";
  for (const token of text.match(typeToken) ?? []) {
    if ("<([{".includes(token)) depth++;
    else if (">)]}".includes(token)) depth--;
    else if (depth === 0 && !token.startsWith('"')) outside += token;
  }
  return outside;
}

function operand(type: Code, looser: RegExp): Code {
  if (asNode(type)?.kind === "reference") return type;
  const text = outline(type);
  return looser.test(text) && looser.test(outsideBrackets(text))
    ? { kind: "parenthesized", code: type }
    : type;
}

function combine(kind: "union" | "intersection", types: readonly Code[], looser: RegExp): Code | undefined {
  const members = new Set<Code>();
  for (const type of types) {
    const node = asNode(type);
    if (node?.kind === kind) for (const member of node.members) members.add(member);
    else members.add(type);
  }
  const distinct = [...members];
  return distinct.length > 1 ? { kind, members: distinct.map((type) => operand(type, looser)) } : distinct[0];
}

/** `A | B`, with nested unions flattened and repeated text left out; `never` if there are no types. */
export function union(types: readonly Code[]): Code {
  return combine("union", types, looserThanUnion) ?? "never";
}

/** `A & B`; `unknown` if there are no types. */
export function intersection(types: readonly Code[]): Code {
  return combine("intersection", types, looserThanIntersection) ?? "unknown";
}

/** `T[]`, with parentheses where they are needed. */
export function arrayType(type: Code): Code {
  return [operand(type, looserThanArray), "[]"];
}

/** `{ a: A; b?: B }`. */
export function objectType(fields: readonly FieldDeclaration[]): Code {
  return list(typeBraces, fields.map(propertySignature));
}

export function propertySignature({ name, type, optional, modifiers, doc }: FieldDeclaration): Code {
  return entry(`${modifiers ? `${modifiers} ` : ""}${propertyKey(name)}${optional ? "?" : ""}: `, type, doc);
}

/** The type that `as const` gives to a literal, or to objects and arrays of literals. */
export function constType(value: Code): Code {
  const node = asNode(value);
  if (node?.kind === "entry") return entry(`readonly ${node.label}`, constType(node.value), node.doc);
  if (node?.kind === "reference") return ["typeof ", node];
  if (node?.kind !== "list") return value;
  const items = node.items.map(constType);
  return node.brackets === braces ? list(typeBraces, items) : ["readonly ", list(squareBrackets, items)];
}

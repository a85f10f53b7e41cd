import {
  argumentParentheses,
  asNode,
  braces,
  type Code,
  entry,
  leafAt,
  list,
  squareBrackets,
  typeOnly,
} from "./code.js";
import { propertyKey } from "./literals.js";

/** A property of an object literal. The key is any text. */
type ObjectEntry = readonly [key: string, value: Code, doc?: string | undefined];

/** An array literal, or a tuple type. */
export function array(items: readonly Code[]): Code {
  return list(squareBrackets, items);
}

/** An object literal. */
export function object(entries: readonly ObjectEntry[]): Code {
  return list(
    braces,
    entries.map(([key, value, doc]) => entry(`${propertyKey(key)}: `, value, doc)),
  );
}

/** A call. A last argument that is an object, an array or a function hugs the parentheses. */
export function call(callee: Code, args: readonly Code[]): Code {
  return [callee, list(argumentParentheses, args)];
}

/** `() => body`. */
export function thunk(body: Code): Code {
  const first = leafAt(body, 0);
  const node = asNode(first);
  const readsAsBlock =
    typeof first === "string" ? first.startsWith("{") : node?.kind === "list" && node.brackets === braces;
  return { kind: "thunk", body: readsAsBlock ? ["(", body, ")"] : body };
}

/** `function (): Type { return value; }`. */
export function functionReturning(type: Code, value: Code): Code {
  return ["function ()", typeOnly([": ", type]), " ", { kind: "block", lines: [["return ", value, ";"]] }];
}

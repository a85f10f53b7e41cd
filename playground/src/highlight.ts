import { html } from "./elements.js";

const TOKENS =
  /(?<comment>\/\/.*|\/\*[^]*?\*\/)|(?<string>"(?:[^"\\\n]|\\.)*")|(?<keyword>\b(?:abstract|as|class|const|declare|export|extends|from|function|import|interface|new|readonly|return|type)\b(?![:?]))|(?<name>\b[A-Z]\w*(?=\(| \{))/g;
/** Longer text stays plain, since a node for each token would make the page slow. */
const MAX_LENGTH = 200_000;

export function highlight(code: string): HTMLElement {
  const block = html("pre", "");
  let end = 0;
  for (const match of code.length > MAX_LENGTH ? [] : code.matchAll(TOKENS)) {
    const kind = Object.entries(match.groups ?? {}).find(([, text]) => text !== undefined)?.[0] ?? "";
    block.append(code.slice(end, match.index), html("span", kind, match[0]));
    end = match.index + match[0].length;
  }
  block.append(code.slice(end));
  return block;
}

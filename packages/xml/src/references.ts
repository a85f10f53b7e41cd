import { isCharacter, type XmlVersion } from "./characters.js";
import { nameEnd } from "./names.js";

const NUMERIC = /#(?:[0-9]+|x[0-9a-fA-F]+);/y;

/** What stands between the "&" at `start` and its ";", or undefined if that is no reference. */
export function referenceAt(text: string, start: number): string | undefined {
  let end = nameEnd(text, start + 1);
  if (end === start + 1) {
    NUMERIC.lastIndex = end;
    if (!NUMERIC.test(text)) return undefined;
    end = NUMERIC.lastIndex - 1;
  }
  return text.startsWith(";", end) ? text.slice(start + 1, end) : undefined;
}

/** The character of a numeric reference or a predefined entity, if it is one that XML allows. */
export function referencedCharacter(body: string, version: XmlVersion): string | undefined {
  switch (body) {
    case "amp":
      return "&";
    case "lt":
      return "<";
    case "gt":
      return ">";
    case "quot":
      return '"';
    case "apos":
      return "'";
  }
  if (!body.startsWith("#")) return undefined;
  const code = Number(`0${body.slice(1)}`);
  return isCharacter(code, version) ? String.fromCodePoint(code) : undefined;
}

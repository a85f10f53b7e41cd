import type { DocumentState } from "../document-state.js";
import { isSpace } from "../names.js";
import { createSaxesParser, ENTITY_MARK } from "./saxes-parser.js";

/** One step of an entity's content. Attribute values still hold their entity marks. */
export type ContentToken =
  | { readonly kind: "text" | "reference" | "comment"; readonly text: string }
  | { readonly kind: "start"; readonly name: string; readonly attributes: Record<string, string> }
  | { readonly kind: "end" }
  | { readonly kind: "instruction"; readonly target: string; readonly data: string };

/** A comment, instruction, CDATA section, tag or text. Each may lack its end, so that no match backtracks. */
const PIECE =
  /<!--[^]*?(?:-->|$)|<\?[^]*?(?:\?>|$)|<!\[CDATA\[[^]*?(?:]]>|$)|<(?:"[^"]*"?|'[^']*'?|[^>"']+)*>?|[^<]+/g;
const CONTROL = /(?![\t\n])[\p{Cc}\u2028]/gu;

/**
 * Line ends are normalized only on input (section 2.11), so a control in replacement text came from a character
 * reference. It becomes one again, or saxes would normalize or refuse it.
 */
function protectControls(piece: string): string {
  if (piece.startsWith("<![")) return piece.replace(CONTROL, (found) => `]]>${referenceTo(found)}<![CDATA[`);
  if (/^<[!?]/.test(piece)) return piece;
  // In a tag, and in its attribute values (section 3.3.3), a carriage return counts as a space.
  return (piece.startsWith("<") ? piece.replaceAll("\r", " ") : piece).replace(CONTROL, referenceTo);
}

function referenceTo(character: string): string {
  return `&#${character.charCodeAt(0)};`;
}

/** Splits text from saxes at its entity marks. */
export function textTokens(marked: string): ContentToken[] {
  return marked
    .split(ENTITY_MARK)
    .map((text, index): ContentToken => ({ kind: index % 2 === 0 ? "text" : "reference", text }));
}

/** Tokenizes the replacement text of an entity, which must be balanced content (section 4.3.2). */
export function tokenizeEntity(
  state: DocumentState,
  name: string,
  text: string,
  offset: number,
): ContentToken[] {
  if (!/[<&]|]]>/.test(text)) return [{ kind: "text", text }];
  const wrapped = `<entity>${text.replace(PIECE, protectControls)}</entity>`;
  const tokens: ContentToken[] = [];
  const parser = createSaxesParser(state.xmlVersion, () => true);
  const fail = (reason: string): never => {
    throw state.error(`the content of the entity "&${name};" is not well-formed: ${reason}`, offset);
  };
  parser.on("error", (error) =>
    fail(error.message.replace(/\.$/, "").replace("unclosed tag: entity", "unexpected end")),
  );
  parser.on("text", (marked) => textTokens(marked).forEach((token) => tokens.push(token)));
  parser.on("cdata", (data) => tokens.push({ kind: "text", text: data }));
  parser.on("comment", (data) => tokens.push({ kind: "comment", text: data }));
  parser.on("opentag", (tag) => tokens.push({ kind: "start", name: tag.name, attributes: tag.attributes }));
  parser.on("closetag", () => tokens.push({ kind: "end" }));
  parser.on("processinginstruction", ({ target, body }) => {
    const beforeBody = wrapped.charCodeAt(parser.position - body.length - "?>".length - 1);
    if (body.startsWith("?") && !isSpace(beforeBody))
      fail("no white space after the target of an instruction");
    tokens.push({ kind: "instruction", target, data: body });
  });
  parser.write(wrapped).close();
  return tokens.slice(1, -1);
}

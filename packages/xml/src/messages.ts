// The wording of the faults that both tokenizers find.
import { codePointName } from "./characters.js";

export const BARE_AMPERSAND = 'found "&" that starts no reference; write "&amp;" for the character itself';
export const BARE_LESS_THAN = 'found "<" that starts no tag; write "&lt;" for the character itself';
export const LESS_THAN_IN_VALUE =
  'found "<" in an attribute value; write "&lt;", or add the closing quote if it is missing';
export const CDATA_END_IN_TEXT = 'found "]]>" in text; write "]]&gt;"';
export const HYPHENS_IN_COMMENT = 'a comment cannot hold "--" or end in "-"; separate the hyphens';
export const UNKNOWN_MARKUP = 'expected "<!--", "<![CDATA[" or "<!DOCTYPE" after "<!"';
export const MISPLACED_DOCTYPE = "a document may have one DOCTYPE, before the root element";
export const MISPLACED_CDATA = "found a CDATA section outside the root element";
export const MISPLACED_DECLARATION =
  'the XML declaration must be the very first thing in the document, as "<?xml"; remove what comes before it, even blank lines';
export const SECOND_DOCUMENT = "found the XML declaration of a second document";
export const MALFORMED_INSTRUCTION =
  'a processing instruction must start with a name without a colon, then white space or "?>"';
export const UNQUOTED_VALUE = 'an attribute value must be in quotes, as in name="value"';
export const MISSING_VALUE = 'an attribute must have a value, as in name="value"';
export const MISSING_SPACE = "expected white space between attributes";
export const HTML_HINT = " (this looks like an HTML page, not XML; check its source)";

/** What to add to the message about an unexpected root element: a failed download often leaves a web page. */
export function wrongRootHint(local: string): string {
  return local.toLowerCase() === "html" ? HTML_HINT : "";
}

export function illegalCharacter(text: string, index: number): string {
  const name = codePointName(text.codePointAt(index) ?? 0);
  return `the character ${name} is not allowed in XML; remove it, or check the encoding`;
}

export function unexpectedInTag(text: string, index: number): string {
  const found = JSON.stringify(String.fromCodePoint(text.codePointAt(index) ?? 0));
  return `found ${found} in a tag; is its ">" or a quote missing?`;
}

export function illegalReference(body: string): string {
  return `"&${excerpt(body)};" refers to a character that XML does not allow; remove it`;
}

export function undeclaredEntity(name: string): string {
  const example = name === "nbsp" ? '"&#160;"' : "a numeric reference";
  return `the entity "&${excerpt(name)};" is not declared (XML knows only amp, lt, gt, quot and apos, and an external DTD is never read); write the character itself or ${example}`;
}

export function unknownReference(body: string): string {
  return body.startsWith("#") ? illegalReference(body) : undeclaredEntity(body);
}

export function excerpt(text: string): string {
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}

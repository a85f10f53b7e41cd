// The markup that is rare enough to be read without tricks. Each function gives the offset after its token.
import { normalizeLineEnds } from "./characters.js";
import { readDoctype } from "./doctype.js";
import type { DocumentState } from "./document-state.js";
import * as messages from "./messages.js";
import { nameEnd, spaceEnd } from "./names.js";
import { checkedSlice, INCOMPLETE } from "./scan-text.js";

/** Returned in place of an offset for a DOCTYPE that the scanner leaves to saxes. */
export const INTERNAL_SUBSET = -2;

/** Reads what starts with "<!". */
export function scanDeclaration(state: DocumentState, start: number): number {
  const { text } = state.window;
  if (text.startsWith("<!--", start)) return scanComment(state, start);
  if (text.startsWith("<![CDATA[", start)) return scanCdata(state, start);
  if (text.startsWith("<!DOCTYPE", start)) return scanDoctype(state, start);
  if (text.length - start < "<![CDATA[".length) return INCOMPLETE;
  throw state.error(messages.UNKNOWN_MARKUP, start);
}

export function scanInstruction(state: DocumentState, start: number): number {
  const { text } = state.window;
  const targetEnd = nameEnd(text, start + 2);
  const dataStart = spaceEnd(text, targetEnd);
  const end = text.indexOf("?>", targetEnd);
  if (end < 0) return INCOMPLETE;
  if (targetEnd === start + 2 || (dataStart === targetEnd && end > targetEnd)) {
    throw state.error(messages.MALFORMED_INSTRUCTION, start);
  }
  state.processingInstruction(text.slice(start + 2, targetEnd), literalSlice(state, dataStart, end), start);
  return end + 2;
}

/** Reads an end tag that is not simply the expected name and ">". */
export function scanEndTag(state: DocumentState, start: number): number {
  const { text } = state.window;
  const end = nameEnd(text, start + 2);
  const close = spaceEnd(text, end);
  if (close >= text.length) return INCOMPLETE;
  if (end === start + 2) throw state.error(messages.BARE_LESS_THAN, start);
  if (text[close] !== ">") throw state.error(messages.unexpectedInTag(text, close), close);
  state.checkEndTag(text.slice(start + 2, end), start);
  state.endElement(start);
  return close + 1;
}

function scanComment(state: DocumentState, start: number): number {
  const { text } = state.window;
  const content = start + "<!--".length;
  const end = text.indexOf("--", content);
  if (end < 0 || end + 2 >= text.length) return INCOMPLETE;
  if (text[end + 2] !== ">") throw state.error(messages.HYPHENS_IN_COMMENT, end);
  state.comment(literalSlice(state, content, end), start);
  return end + 3;
}

function scanCdata(state: DocumentState, start: number): number {
  if (state.depth === 0) throw state.error(messages.MISPLACED_CDATA, start);
  const content = start + "<![CDATA[".length;
  const end = state.window.text.indexOf("]]>", content);
  if (end < 0) return INCOMPLETE;
  state.text(literalSlice(state, content, end), start);
  return end + 3;
}

function scanDoctype(state: DocumentState, start: number): number {
  if (state.hasDoctype || state.hasRoot) throw state.error(messages.MISPLACED_DOCTYPE, start);
  const { text } = state.window;
  for (let index = start; index < text.length; index++) {
    const character = text[index];
    if (character === "[") return INTERNAL_SUBSET;
    if (character === ">") {
      readDoctype(state, text.slice(start, index + 1), start);
      return index + 1;
    }
    if (character === '"' || character === "'") index = text.indexOf(character, index + 1);
    if (index < 0) break;
  }
  return INCOMPLETE;
}

function literalSlice(state: DocumentState, start: number, end: number): string {
  return normalizeLineEnds(checkedSlice(state, start, end), "1.0");
}

// The markup that is rare enough to be read without tricks. Each function gives the offset after its token.
import { normalizeLineEnds } from "../characters.js";
import type { DocumentState } from "../document-state.js";
import { readDoctype } from "../dtd/doctype.js";
import * as messages from "../messages.js";
import { nameEnd, spaceEnd } from "../names.js";
import { sliceOf } from "../strings.js";
import { checkedSlice, INCOMPLETE, plainTextEnd } from "./scan-text.js";

/** In a DOCTYPE: what opens a literal, a comment or an instruction, and the brackets outside those. */
const DOCTYPE_DELIMITER = /["'[\]>]|<!--|<\?/g;

/** Reads what starts with "<!". */
export function scanDeclaration(state: DocumentState, mirror: DataView, start: number): number {
  const { text } = state.window;
  if (text.startsWith("<!--", start)) return scanComment(state, mirror, start);
  if (text.startsWith("<![CDATA[", start)) return scanCdata(state, mirror, start);
  if (text.startsWith("<!DOCTYPE", start)) return scanDoctype(state, start);
  if (text.length - start < "<![CDATA[".length) return INCOMPLETE;
  throw state.error(messages.UNKNOWN_MARKUP, start);
}

export function scanInstruction(state: DocumentState, mirror: DataView, start: number): number {
  const { text } = state.window;
  const targetEnd = nameEnd(text, start + 2);
  const dataStart = spaceEnd(text, targetEnd);
  const end = text.indexOf("?>", targetEnd);
  if (end < 0) return INCOMPLETE;
  if (targetEnd === start + 2 || (dataStart === targetEnd && end > targetEnd)) {
    throw state.error(messages.MALFORMED_INSTRUCTION, start);
  }
  state.processingInstruction(
    text.slice(start + 2, targetEnd),
    literalSlice(state, mirror, dataStart, end),
    start,
  );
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

function scanComment(state: DocumentState, mirror: DataView, start: number): number {
  const { text } = state.window;
  const content = start + "<!--".length;
  const end = text.indexOf("--", content);
  if (end < 0 || end + 2 >= text.length) return INCOMPLETE;
  if (text[end + 2] !== ">") throw state.error(messages.HYPHENS_IN_COMMENT, end);
  state.comment(literalSlice(state, mirror, content, end), start);
  return end + 3;
}

function scanCdata(state: DocumentState, mirror: DataView, start: number): number {
  if (state.depth === 0) throw state.error(messages.MISPLACED_CDATA, start);
  const content = start + "<![CDATA[".length;
  const end = state.window.text.indexOf("]]>", content);
  if (end < 0) return INCOMPLETE;
  state.text(literalSlice(state, mirror, content, end), start);
  return end + 3;
}

function scanDoctype(state: DocumentState, start: number): number {
  if (state.dtd || state.hasRoot) throw state.error(messages.MISPLACED_DOCTYPE, start);
  const { text } = state.window;
  let isInSubset = false;
  DOCTYPE_DELIMITER.lastIndex = start;
  for (let found; (found = DOCTYPE_DELIMITER.exec(text)?.[0]);) {
    const after = DOCTYPE_DELIMITER.lastIndex;
    if (found === "[" || found === "]") isInSubset = found === "[";
    else if (found !== ">") {
      const closer = found === "<!--" ? "-->" : found === "<?" ? "?>" : found;
      const end = text.indexOf(closer, after);
      if (end < 0) break;
      DOCTYPE_DELIMITER.lastIndex = end + closer.length;
    } else if (!isInSubset) {
      readDoctype(state, text.slice(start, after), start);
      return after;
    }
  }
  return INCOMPLETE;
}

/** Text in which markup and references mean nothing. */
function literalSlice(state: DocumentState, mirror: DataView, start: number, end: number): string {
  const { text, entity } = state.window;
  // Every such text ends before a ">", so this reads no further than its token.
  for (let index = start; !entity && (index = plainTextEnd(mirror, index)) < end; index++)
    if (mirror.getUint8(index) < 0x20) return normalizeLineEnds(checkedSlice(state, start, end));
  return sliceOf(text, start, end);
}

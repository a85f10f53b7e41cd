import type { DocumentState } from "../document-state.js";
import { spaceEnd } from "../names.js";
import { lengthOf, sliceOf } from "../strings.js";
import { expandEntities } from "./scan-entities.js";
import { scanDeclaration, scanInstruction } from "./scan-markup.js";
import { endTag, SLASH, startTag } from "./scan-tag.js";
import { INCOMPLETE, LESS_THAN, plainTextEnd, skipSpace, unescapeSlice } from "./scan-text.js";

const EXCLAMATION = 0x21;
const QUESTION = 0x3f;

/** Reads every complete token of the window from `start`, and gives the offset of the first other. */
export function scanTokens(state: DocumentState, mirror: DataView, start: number): number {
  const { handler } = state;
  const { text } = state.window;
  for (let offset = start; ;) {
    let next = handler.ignoresWhitespace ? skipSpace(mirror, offset) : offset;
    next =
      mirror.getUint8(next) === LESS_THAN
        ? scanMarkup(state, mirror, text, (offset = next))
        : characterData(state, mirror, text, offset);
    if (next === INCOMPLETE) return offset;
    offset = next;
  }
}

/** Reads the token that starts with the "<" at `start`. */
function scanMarkup(state: DocumentState, mirror: DataView, text: string, start: number): number {
  const code = mirror.getUint8(start + 1);
  if (code === SLASH) return endTag(state, mirror, text, start);
  if (code === EXCLAMATION) return scanDeclaration(state, mirror, start);
  if (code === QUESTION) return scanInstruction(state, mirror, start);
  return start + 1 < lengthOf(text) ? startTag(state, mirror, text, start) : INCOMPLETE;
}

function characterData(state: DocumentState, mirror: DataView, text: string, start: number): number {
  const end = plainTextEnd(mirror, start);
  if (mirror.getUint8(end) !== LESS_THAN || state.depth === 0) return unusualText(state, start);
  state.eventStart = start;
  state.handler.text(sliceOf(text, start, end));
  return end;
}

function unusualText(state: DocumentState, start: number): number {
  const end = state.window.text.indexOf("<", start);
  if (end < 0) return INCOMPLETE;
  if (state.depth === 0) scanOuterText(state, start, end);
  else if (state.dtd?.entities.size) expandEntities(state, state.dtd, start, end, scanMarkup);
  else state.text(unescapeSlice(state, start, end, false), start);
  return end;
}

/** Reads text outside the root element, which must be white space. */
export function scanOuterText(state: DocumentState, start: number, end: number): void {
  if (spaceEnd(state.window.text, start) < end) throw state.strayTextError(start);
  state.text(unescapeSlice(state, start, end, false), start);
}

// Reads start and end tags. Each function gives the offset after its token. None needs to look out for the end
// of the text, since the zeros that follow it in the mirror stop every loop.
import type { DocumentState } from "../document-state.js";
import * as messages from "../messages.js";
import type { Name } from "../name.js";
import { isSpace, startsName } from "../names.js";
import { sliceOf } from "../strings.js";
import { scanEndTag } from "./scan-markup.js";
import { scanName, standsAt } from "./scan-name.js";
import {
  AMPERSAND,
  GREATER_THAN,
  INCOMPLETE,
  LESS_THAN,
  plainEnd,
  skipSpace,
  unescapeSlice,
} from "./scan-text.js";

const SPACE = 0x20;
const QUOTE = 0x22;
const APOSTROPHE = 0x27;
export const SLASH = 0x2f;
const EQUALS = 0x3d;
/** "</" as a little-endian pair. */
const END_TAG_OPEN = 0x2f3c;

export function startTag(state: DocumentState, mirror: DataView, text: string, start: number): number {
  const name = scanName(state, mirror, text, start + 1, start);
  if (name === undefined) {
    if (startsName(text, start + 1)) return INCOMPLETE;
    throw state.error(messages.BARE_LESS_THAN, start);
  }
  let index = start + 1 + name.length;
  let code = mirror.getUint8(index);
  if (code === GREATER_THAN) {
    // An element that is only a name and an ordinary text is offered whole.
    const textEnd = plainEnd(mirror, index + 1, AMPERSAND);
    if (
      mirror.getUint16(textEnd, true) === END_TAG_OPEN &&
      closes(mirror, text, textEnd, name) &&
      state.textOnlyElement(name, sliceOf(text, index + 1, textEnd))
    )
      return textEnd + name.length + "</>".length;
  }
  state.tags.begin(name);
  while (code !== GREATER_THAN && code !== SLASH) {
    if (!isSpace(code)) return refuseInTag(state, index);
    code = mirror.getUint8(++index);
    if (code <= SPACE) code = mirror.getUint8((index = skipSpace(mirror, index)));
    if (code === GREATER_THAN || code === SLASH) break;
    index = attribute(state, mirror, text, index);
    if (index === INCOMPLETE) return INCOMPLETE;
    code = mirror.getUint8(index);
  }
  if (code === SLASH && mirror.getUint8(++index) !== GREATER_THAN)
    return refuse(state, messages.unexpectedInTag(text, index), index);
  state.startElement(name, start);
  if (code === SLASH) state.endElement(start);
  return index + 1;
}

export function endTag(state: DocumentState, mirror: DataView, text: string, start: number): number {
  const name = state.innermost?.name;
  if (name === undefined || !closes(mirror, text, start, name)) return scanEndTag(state, start);
  state.endElement(start);
  return start + name.length + "</>".length;
}

/** Whether the end tag at `start` has this name, and no space after it. */
function closes(mirror: DataView, text: string, start: number, name: Name): boolean {
  return standsAt(mirror, text, start + 2, name) && mirror.getUint8(start + 2 + name.length) === GREATER_THAN;
}

function attribute(state: DocumentState, mirror: DataView, text: string, start: number): number {
  const name = scanName(state, mirror, text, start, start);
  if (name === undefined)
    return startsName(text, start) ? INCOMPLETE : refuse(state, messages.unexpectedInTag(text, start), start);
  let index = start + name.length;
  if (mirror.getUint8(index) !== EQUALS) index = spacedEquals(state, mirror, index);
  if (index === INCOMPLETE) return INCOMPLETE;
  let quote = mirror.getUint8(++index);
  if (quote <= SPACE) quote = mirror.getUint8((index = skipSpace(mirror, index)));
  if (quote !== QUOTE && quote !== APOSTROPHE) return refuse(state, messages.UNQUOTED_VALUE, index);
  const valueStart = index + 1;
  index = plainEnd(mirror, valueStart, quote);
  const isPlain = mirror.getUint8(index) === quote;
  if (!isPlain) index = unusualValueEnd(state, mirror, valueStart, quote);
  if (index === INCOMPLETE) return INCOMPLETE;
  const value = isPlain ? sliceOf(text, valueStart, index) : unescapeSlice(state, valueStart, index, true);
  state.tags.addAttribute(name, value, start);
  return index + 1;
}

/** The offset of the "=" that does not follow an attribute's name at once. */
function spacedEquals(state: DocumentState, mirror: DataView, nameEnd: number): number {
  const index = skipSpace(mirror, nameEnd);
  const code = mirror.getUint8(index);
  if (code === EQUALS) return index;
  const isAlone = index > nameEnd || code === GREATER_THAN;
  return refuse(
    state,
    isAlone ? messages.MISSING_VALUE : messages.unexpectedInTag(state.window.text, index),
    index,
  );
}

/** The offset of the closing quote; or that after a "<", which `unescapeSlice` then refuses. */
function unusualValueEnd(state: DocumentState, mirror: DataView, start: number, quote: number): number {
  for (let index = start; (index = plainEnd(mirror, index, quote)) < state.window.text.length; index++) {
    const code = mirror.getUint8(index);
    if (code === quote) return index;
    if (code === LESS_THAN) return index + 1;
  }
  return INCOMPLETE;
}

function refuseInTag(state: DocumentState, index: number): number {
  const { text } = state.window;
  const message = startsName(text, index) ? messages.MISSING_SPACE : messages.unexpectedInTag(text, index);
  return refuse(state, message, index);
}

/** Throws, unless what is wrong at `index` is only that the text ends there. */
function refuse(state: DocumentState, message: string, index: number): number {
  if (index >= state.window.text.length) return INCOMPLETE;
  throw state.error(message, index);
}

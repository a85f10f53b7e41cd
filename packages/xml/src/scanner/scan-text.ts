import { findIllegalCharacter } from "../characters.js";
import type { DocumentState } from "../document-state.js";
import * as messages from "../messages.js";
import { isSpace } from "../names.js";
import { referenceAt, referencedCharacter } from "../references.js";
import { EACH_BYTE, firstSetByte, flagBelow } from "./mirror.js";

/** What a scanning function returns in place of an offset when the window ends inside its token. */
export const INCOMPLETE = -1;

const TAB = 0x09;
const LINE_FEED = 0x0a;
const SPACE = 0x20;
export const AMPERSAND = 0x26;
export const LESS_THAN = 0x3c;
export const GREATER_THAN = 0x3e;

const SPECIAL_IN_TEXT = /[&\r]|]]>/g;
const SPECIAL_IN_VALUE = /[&<\t\n\r]/g;

/**
 * Where the run of ordinary characters from `start` ends: at a control, "<", ">", "&", `quote`, or what needs
 * a closer look. Either quote differs from "&" in one bit, so one test finds both.
 */
export function plainEnd(mirror: DataView, start: number, quote: number): number {
  const quoteBits = Math.imul(quote ^ AMPERSAND, EACH_BYTE);
  for (let index = start; ; index += 4) {
    const word = mirror.getInt32(index, true);
    const stops =
      flagBelow(word, SPACE) |
      flagBelow((word ^ (LESS_THAN * EACH_BYTE)) & ~((LESS_THAN ^ GREATER_THAN) * EACH_BYTE), 1) |
      flagBelow((word ^ (AMPERSAND * EACH_BYTE)) & ~quoteBits, 1);
    if (stops !== 0) return index + firstSetByte(stops);
  }
}

/** The same for character data, in which line feeds and tabs are ordinary too. */
export function plainTextEnd(mirror: DataView, start: number): number {
  for (let index = start; ; index++) {
    index = plainEnd(mirror, index, AMPERSAND);
    const code = mirror.getUint8(index);
    if (code !== LINE_FEED && code !== TAB) return index;
  }
}

/** Where the white space from `start` ends. Indentation repeats one character, so it goes by words. */
export function skipSpace(mirror: DataView, start: number): number {
  let index = start;
  for (let code; isSpace((code = mirror.getUint8(index)));) {
    const run = Math.imul(code, EACH_BYTE);
    let others: number;
    while ((others = mirror.getInt32(index, true) ^ run) === 0) index += 4;
    index += firstSetByte(others);
  }
  return index;
}

/** The text between two offsets, which must hold only characters of XML. */
export function checkedSlice(state: DocumentState, start: number, end: number): string {
  const { window } = state;
  const text = window.text.slice(start, end);
  // The text of an entity was checked where it was declared.
  const illegal = window.entity ? -1 : findIllegalCharacter(text, state.xmlVersion);
  if (illegal >= 0) throw state.error(messages.illegalCharacter(text, illegal), start + illegal);
  return text;
}

/** The slow path for text and attribute values: checks them, and replaces references and line ends. */
export function unescapeSlice(state: DocumentState, start: number, end: number, isValue: boolean): string {
  const raw = checkedSlice(state, start, end);
  const special = isValue ? SPECIAL_IN_VALUE : SPECIAL_IN_TEXT;
  let result = "";
  let copied = 0;
  for (special.lastIndex = 0; special.test(raw); special.lastIndex = copied) {
    const index = special.lastIndex - 1;
    const found = raw[index];
    if (found === "<") throw state.error(messages.LESS_THAN_IN_VALUE, start + index);
    if (found === ">") throw state.error(messages.CDATA_END_IN_TEXT, start + index - 2);
    result += raw.slice(copied, index);
    copied = index + 1;
    if (found === "&") {
      const body = referenceAt(raw, index);
      if (body === undefined) throw state.error(messages.BARE_AMPERSAND, start + index);
      const replacement =
        referencedCharacter(body, state.xmlVersion) ??
        (isValue && state.dtd?.entities.has(body)
          ? state.dtd.normalizeValue(`&${body};`, start + index)
          : undefined);
      if (replacement === undefined) throw state.error(messages.unknownReference(body), start + index);
      result += replacement;
      copied += body.length + 1;
    } else if (state.window.entity) {
      // Line ends are normalized only on input (section 2.11); this one came from a character reference.
      result += isValue ? " " : found;
    } else {
      result += isValue ? " " : "\n";
      if (raw.startsWith("\r\n", index)) copied++;
    }
  }
  return result + raw.slice(copied);
}

import { findIllegalCharacter } from "./characters.js";
import type { DocumentState } from "./document-state.js";
import * as messages from "./messages.js";
import { referenceAt, referencedCharacter } from "./references.js";

/** What a scanning function returns in place of an offset when the window ends inside its token. */
export const INCOMPLETE = -1;

const TAB = 0x09;
const LINE_FEED = 0x0a;
const SPACE = 0x20;
const AMPERSAND = 0x26;
const LESS_THAN = 0x3c;
const CLOSE_BRACKET = 0x5d;
const FIRST_SURROGATE = 0xd800;

const SPECIAL_IN_TEXT = /[&\r]|]]>/g;
const SPECIAL_IN_VALUE = /[&<\t\n\r]/g;

const SHORT_RUN = 24;
// oxlint-disable-next-line no-control-regex -- control characters are what it must stop at
const PLAIN_RUN = /[^\0-\x08\x0b-\x1f<&\]\ud800-\uffff]*/y;

/** Where the character data from `start` stops being plain: at markup, a reference, or what needs a closer look. */
export function plainTextEnd(text: string, start: number, end: number): number {
  const stop = Math.min(end, start + SHORT_RUN);
  for (let index = start; index < stop; index++) {
    const code = text.charCodeAt(index);
    const isPlain =
      code > LESS_THAN
        ? code !== CLOSE_BRACKET && code < FIRST_SURROGATE
        : code >= SPACE
          ? code !== LESS_THAN && code !== AMPERSAND
          : code === LINE_FEED || code === TAB;
    if (!isPlain) return index;
  }
  // A regex is faster than this loop, once a run is long enough to pay for the call.
  PLAIN_RUN.lastIndex = stop;
  PLAIN_RUN.test(text);
  return PLAIN_RUN.lastIndex;
}

/** The text between two offsets, which must hold only characters of XML 1.0. */
export function checkedSlice(state: DocumentState, start: number, end: number): string {
  const text = state.window.text.slice(start, end);
  const illegal = findIllegalCharacter(text, "1.0");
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
    if (found === "&") {
      const body = referenceAt(raw, index);
      if (body === undefined) throw state.error(messages.BARE_AMPERSAND, start + index);
      const character = referencedCharacter(body, "1.0");
      if (character === undefined) throw state.error(messages.unknownReference(body), start + index);
      result += character;
      copied = index + body.length + 2;
    } else {
      result += isValue ? " " : "\n";
      copied = index + (raw.startsWith("\r\n", index) ? 2 : 1);
    }
  }
  return result + raw.slice(copied);
}

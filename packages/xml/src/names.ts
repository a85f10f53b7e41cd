import { codeAt, lengthOf } from "./strings.js";

type Ranges = readonly (readonly [number, number])[];

/** The code points that may start a name (XML 1.0 fifth edition, production 4), colon included. */
export const NAME_START_RANGES: Ranges = [
  [0x3a, 0x3a],
  [0x41, 0x5a],
  [0x5f, 0x5f],
  [0x61, 0x7a],
  [0xc0, 0xd6],
  [0xd8, 0xf6],
  [0xf8, 0x2ff],
  [0x370, 0x37d],
  [0x37f, 0x1fff],
  [0x200c, 0x200d],
  [0x2070, 0x218f],
  [0x2c00, 0x2fef],
  [0x3001, 0xd7ff],
  [0xf900, 0xfdcf],
  [0xfdf0, 0xfffd],
  [0x10000, 0xeffff],
];

/** The code points that a name may hold (production 4a), colon included, in ascending order. */
export const NAME_RANGES: Ranges = [
  [0x2d, 0x2e],
  [0x30, 0x3a],
  [0x41, 0x5a],
  [0x5f, 0x5f],
  [0x61, 0x7a],
  [0xb7, 0xb7],
  [0xc0, 0xd6],
  [0xd8, 0xf6],
  [0xf8, 0x37d],
  [0x37f, 0x1fff],
  [0x200c, 0x200d],
  [0x203f, 0x2040],
  [0x2070, 0x218f],
  [0x2c00, 0x2fef],
  [0x3001, 0xd7ff],
  [0xf900, 0xfdcf],
  [0xfdf0, 0xfffd],
  [0x10000, 0xeffff],
];

const COLON = 0x3a;

function isInRanges(code: number, ranges: Ranges): boolean {
  for (const range of ranges) if (code <= range[1]) return code >= range[0];
  return false;
}

/** Letters, "_" and ":". */
function isAsciiNameStart(code: number): boolean {
  return ((code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a) || code === 0x5f || code === COLON;
}

/** Those, digits, "-" and ".". */
function isAsciiNameCharacter(code: number): boolean {
  return code > COLON ? isAsciiNameStart(code) : code >= 0x2d && code !== 0x2f;
}

/** Where the run of name characters from `start` ends. */
export function nmtokenEnd(text: string, start: number): number {
  const length = lengthOf(text);
  let index = start;
  while (index < length) {
    const code = codeAt(text, index);
    if (isAsciiNameCharacter(code)) index++;
    else if (!isInRanges(text.codePointAt(index) ?? 0, NAME_RANGES)) break;
    else index += code >= 0xd800 && code <= 0xdbff ? 2 : 1;
  }
  return index;
}

export function startsName(text: string, index: number): boolean {
  if (index >= lengthOf(text)) return false;
  return isAsciiNameStart(codeAt(text, index)) || isInRanges(text.codePointAt(index) ?? 0, NAME_START_RANGES);
}

/** Where the name at `start` ends: at `start` if there is none. */
export function nameEnd(text: string, start: number): number {
  return startsName(text, start) ? nmtokenEnd(text, start) : start;
}

/** Whether the text is one or more name characters. */
export function isNmtoken(text: string): boolean {
  return text !== "" && nmtokenEnd(text, 0) === lengthOf(text);
}

/** Whether the text is an XML name, which may hold colons. */
export function isName(text: string): boolean {
  return startsName(text, 0) && isNmtoken(text);
}

/** Faster than a loop over the characters, for all but the shortest names. */
const ASCII_NCNAME = /^[A-Za-z_][\w.-]*$/;

/** Whether the text is an XML name without a colon. */
export function isNCName(text: string): boolean {
  return ASCII_NCNAME.test(text) || (isName(text) && !text.includes(":"));
}

export function isSpace(code: number): boolean {
  return code === 0x20 || code === 0x0a || code === 0x09 || code === 0x0d;
}

/** Where the run of white space from `start` ends. */
export function spaceEnd(text: string, start: number): number {
  const length = lengthOf(text);
  let index = start;
  while (index < length && isSpace(codeAt(text, index))) index++;
  return index;
}

/** Whether the text is empty or holds only spaces, tabs, line feeds and carriage returns. */
export function isWhitespace(text: string): boolean {
  return spaceEnd(text, 0) === lengthOf(text);
}

export function qualifiedName(prefix: string, local: string): string {
  return prefix === "" ? local : `${prefix}:${local}`;
}

/** The name of the attribute that declares a prefix, or with "" the default namespace. */
export function declarationName(prefix: string): string {
  return prefix === "" ? "xmlns" : `xmlns:${prefix}`;
}

/** The prefix, "" if there is none, and the local name. */
export function splitQName(name: string): [prefix: string, local: string] {
  const colon = name.indexOf(":");
  return [name.slice(0, Math.max(colon, 0)), name.slice(colon + 1)];
}

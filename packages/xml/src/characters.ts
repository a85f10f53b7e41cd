export type XmlVersion = "1.0" | "1.1";

const ILLEGAL_IN_1_0 = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;
const ILLEGAL_IN_1_1 = /[^\t\n\r\x20-\x7e\x85\xa0-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

/** The index of the first character that may not be written literally, or -1. */
export function findIllegalCharacter(text: string, version: XmlVersion): number {
  return text.search(version === "1.0" ? ILLEGAL_IN_1_0 : ILLEGAL_IN_1_1);
}

/** Whether a character reference may name the code point (production 2). */
export function isCharacter(code: number, version: XmlVersion): boolean {
  if (code < 0x20) return version === "1.1" ? code > 0 : code === 0x09 || code === 0x0a || code === 0x0d;
  return code < 0xd800 || (code >= 0xe000 && code <= 0xfffd) || (code >= 0x10000 && code <= 0x10ffff);
}

/** A new global pattern for a line end (section 2.11). */
export function lineEndPattern(version: XmlVersion): RegExp {
  return version === "1.0" ? /\r\n?|\n/g : /\r[\n\x85]?|[\n\x85\u2028]/g;
}

export function normalizeLineEnds(text: string, version: XmlVersion): string {
  return version === "1.0" && !text.includes("\r") ? text : text.replace(lineEndPattern(version), "\n");
}

export function codePointName(code: number): string {
  return `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
}

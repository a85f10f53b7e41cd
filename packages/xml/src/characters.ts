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

/** Section 2.11. */
export function normalizeLineEnds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}

/** Spells the line ends that XML 1.1 adds like those of 1.0, in as many characters. */
export function respellLineEnds(text: string): string {
  return text.replace(/\r\u2028|[\x85\u2028]/g, (found) => "\n".repeat(found.length));
}

export function codePointName(code: number): string {
  return `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
}

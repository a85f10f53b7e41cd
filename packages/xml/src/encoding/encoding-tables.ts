// The tables invert the reader's decoding, so that reading and writing cannot disagree.
import { createDecode } from "./encodings.js";

/** The byte of each character beyond ASCII, or its two bytes as one number. */
type BytesByCode = ReadonlyMap<number, number>;

/** Matches the standard names of the East Asian encodings. Their rare longer sequences are not written. */
export const DOUBLE_BYTE = /^(shift_jis|euc-jp|euc-kr|gbk|gb18030|big5)$/;

export function singleBytes(name: string, label: string): BytesByCode {
  const decode = createDecode(name, label);
  const table = new Map<number, number>();
  for (let byte = 0x80; byte <= 0xff; byte++) {
    const { text, fault } = decode(Uint8Array.of(byte), true);
    // Browsers read two bytes of KOI8-U as KOI8-RU, and every reader agrees on a reference.
    const isDisputed = name === "koi8-u" && (byte === 0xae || byte === 0xbe);
    if (fault === undefined && !isDisputed) table.set(text.charCodeAt(0), byte);
  }
  return table;
}

const doubleByteTables = new Map<string, BytesByCode>();

/** Where several sequences stand for one character, the first is written, as the Encoding Standard has it. */
export function doubleBytes(name: string): BytesByCode {
  const known = doubleByteTables.get(name);
  if (known) return known;
  const table = new Map<number, number>();
  let decode = createDecode(name, name);
  const add = (bytes: Uint8Array, packed: number): boolean => {
    const { text, fault } = decode(bytes, true);
    if (fault !== undefined) decode = createDecode(name, name);
    else if (text.length === 1 && !table.has(text.charCodeAt(0))) table.set(text.charCodeAt(0), packed);
    return fault === undefined;
  };
  for (let lead = 0x81; lead <= 0xfe; lead++) {
    // Windows writes the characters of these two rows from IBM's later ones.
    if (name === "shift_jis" && (lead === 0xed || lead === 0xee)) continue;
    if (add(Uint8Array.of(lead), lead)) continue;
    for (let trail = 0x40; trail <= 0xfe; trail++) add(Uint8Array.of(lead, trail), (lead << 8) | trail);
  }
  // Readers of GBK differ on the euro sign, and all agree on a reference.
  if (name === "gbk") table.delete(0x20ac);
  doubleByteTables.set(name, table);
  return table;
}

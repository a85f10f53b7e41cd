import { joinPieces } from "../join-pieces.js";
import { koreanTable } from "./korean.js";

/** Decoded text. With a fault, the text is what came before the first bad byte. */
export interface Decoded {
  readonly text: string;
  readonly fault?: string;
}

/** Decodes the next bytes of a stream, which may be split anywhere. */
export type Decode = (bytes: Uint8Array, isLast: boolean) => Decoded;

export const ENCODING_ADVICE =
  'declare the encoding that the file really has, or save it as UTF-8; for a document, you can also pass the "encoding" option';

const REPLACEMENT = "\ufffd";
/** The one private-use character that an encoding assigns. */
const APPLE_LOGO = 0xf8ff;
/** Node swaps these among themselves in Shift_JIS, as IBM did. */
const CONTROLS = "\x1a\x1c\x7f";
const STREAM = { stream: true };

/** ISO-8859-16 from 0xA0 on, which Node's `TextDecoder` lacks. */
const LATIN_10 =
  "\xa0ĄąŁ€„Š§š©Ș«Ź\xadźŻ°±ČłŽ”¶·žčș»ŒœŸżÀÁÂĂÄĆÆÇÈÉÊËÌÍÎÏĐŃÒÓÔŐÖŚŰÙÚÛÜĘȚßàáâăäćæçèéêëìíîïđńòóôőöśűùúûüęțÿ";

/** Matches the standard names of the encodings that have one byte a character. */
export const SINGLE_BYTE = /^(windows-|iso-8859-|koi8-|ibm866|macintosh|x-mac-)/;

/** The web standard's name for a label, or undefined if the platform does not know it. */
export function standardName(label: string): string | undefined {
  if (/^utf-?8$/i.test(label)) return "utf-8";
  if (/^(iso[-_]?8859[-_]?16|latin-?10)$/i.test(label)) return "iso-8859-16";
  try {
    // Python writes its own spellings, such as "latin-1" and "utf16", into declarations.
    return new TextDecoder(label.replace(/^(latin)-/i, "$1").replace(/^utf16/i, "utf-16")).encoding;
  } catch {
    return undefined;
  }
}

/** A decoder for `label`, whose standard name is `name`. */
export function createDecode(name: string, label: string): Decode {
  if (name === "utf-8") return createUtf8Decode();
  if (SINGLE_BYTE.test(name)) return createTableDecode(byteTable(name, label), label);
  if (name === "euc-kr") return createKoreanDecode(label);
  // The web standard reads GBK as its superset, and Node does not.
  return createPlatformDecode(name === "gbk" ? "gb18030" : name, label);
}

function badByte(byte: number | undefined, label: string): string {
  return `the byte 0x${byte?.toString(16).toUpperCase()} is not valid ${label} here; ${ENCODING_ADVICE}`;
}

let utf8: InstanceType<typeof TextDecoder> | undefined;

/** Carries a split character over itself, because Node's streaming mode is slower on ASCII. */
function createUtf8Decode(): Decode {
  let carried: Uint8Array | undefined;
  return (chunk, isLast) => {
    const bytes = carried ? joinPieces([carried, chunk]) : chunk;
    const end = isLast ? bytes.length : completeUtf8Length(bytes);
    carried = end < bytes.length ? new Uint8Array(bytes.subarray(end)) : undefined;
    utf8 ??= new TextDecoder("utf-8", { ignoreBOM: true });
    return checkReplacements(utf8.decode(carried ? bytes.subarray(0, end) : bytes), bytes);
  };
}

function completeUtf8Length(bytes: Uint8Array): number {
  for (let back = 1; back <= 3; back++) {
    const byte = bytes[bytes.length - back] ?? 0;
    if (byte < 0x80) break;
    if (byte < 0xc0) continue;
    const needed = byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2;
    return needed > back ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

/** Tells a U+FFFD that the document holds from one that stands for bad bytes. */
function checkReplacements(text: string, bytes: Uint8Array): Decoded {
  let index = 0;
  let offset = 0;
  for (let found = text.indexOf(REPLACEMENT); found >= 0; found = text.indexOf(REPLACEMENT, found + 1)) {
    for (; index < found; index++) {
      const code = text.charCodeAt(index);
      offset += code < 0x80 ? 1 : code < 0x800 || (code >= 0xd800 && code <= 0xdfff) ? 2 : 3;
    }
    if (bytes[offset] !== 0xef || bytes[offset + 1] !== 0xbf || bytes[offset + 2] !== 0xbd) {
      return { text: text.slice(0, found), fault: badByte(bytes[offset], "UTF-8") };
    }
  }
  return { text };
}

/**
 * The character of each byte. The web standard reads ASCII and ISO-8859-1, -9 and -11 as Windows code
 * pages, and fills the gaps of those with controls; XML needs each as declared.
 */
function byteTable(name: string, label: string): Uint16Array {
  const bytes = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  // Outside streaming mode, Node 20 reads windows-1252 as Latin-1.
  const characters =
    name === "iso-8859-16" ? LATIN_10.padStart(256) : new TextDecoder(name).decode(bytes, STREAM);
  const isAscii = /ascii|ansi_x3/i.test(label);
  const isCodePage = /125\d|874|koi|866|mac/i.test(label);
  const table = Uint16Array.from(bytes, (byte) => {
    if (byte < 0x80) return byte;
    if (byte < 0xa0 && !isAscii && !isCodePage) return byte;
    const code = characters.charCodeAt(byte);
    const isUnassigned = code < 0xa0 || (code >= 0xe000 && code < APPLE_LOGO);
    return isAscii || isUnassigned ? 0xfffd : code;
  });
  // The bytes on which platforms differ. KOI8-U is that of RFC 2319; only KOI8-RU has the Belarusian letters.
  if (name === "windows-1253") table[0xaa] = 0xfffd;
  if (name === "windows-1255") table[0xca] = 0x5ba;
  if (name === "koi8-u") [table[0xae], table[0xbe]] = /ru/i.test(label) ? [0x45e, 0x40e] : [0x255d, 0x256c];
  return table;
}

/** Few enough to pass as arguments. */
const BLOCK_LENGTH = 8192;

function createTableDecode(table: Uint16Array, label: string): Decode {
  return (bytes) => {
    const blocks: string[] = [];
    for (let start = 0; start < bytes.length; start += BLOCK_LENGTH) {
      const codes: number[] = [];
      for (const byte of bytes.subarray(start, start + BLOCK_LENGTH)) codes.push(table[byte] ?? 0);
      blocks.push(String.fromCharCode(...codes));
    }
    const text = blocks.join("");
    const bad = text.indexOf(REPLACEMENT);
    return bad < 0 ? { text } : { text: text.slice(0, bad), fault: badByte(bytes[bad], label) };
  };
}

function createKoreanDecode(label: string): Decode {
  const table = koreanTable();
  let lead = 0;
  return (bytes, isLast) => {
    let text = "";
    for (const byte of bytes) {
      const code = lead ? table[(lead << 8) | byte] : byte;
      if (lead && !code) return { text, fault: badByte(lead, label) };
      lead = !lead && byte >= 0x80 ? byte : 0;
      if (!lead) text += String.fromCharCode(code ?? 0);
    }
    return lead && isLast ? { text, fault: badByte(lead, label) } : { text };
  };
}

function createPlatformDecode(name: string, label: string): Decode {
  // The strict decoder says whether there is a fault, and the lenient one where.
  const strict = new TextDecoder(name, { fatal: true, ignoreBOM: true });
  const lenient = new TextDecoder(name, { ignoreBOM: true });
  const controls = name === "shift_jis" ? lenient.decode(Uint8Array.of(0x1a, 0x1c, 0x7f)) : CONTROLS;
  return (bytes, isLast) => {
    let text = lenient.decode(bytes, { stream: !isLast });
    if (controls !== CONTROLS)
      text = text.replace(/\p{Cc}/gu, (found) => CONTROLS[controls.indexOf(found)] ?? found);
    // Node passes stray bytes on as controls, and gives private-use characters for Big5's Hong Kong supplement.
    let bad = /big5|euc-jp/.test(name) ? text.search(/[\x80-\x9f\ue000-\uf8ff\ufffd]/) : -1;
    try {
      strict.decode(bytes, { stream: !isLast });
    } catch {
      if (bad < 0) bad = Math.max(text.indexOf(REPLACEMENT), 0);
    }
    if (bad < 0) return { text };
    const fault = `the bytes here are not valid ${label}, as far as this platform knows it; ${ENCODING_ADVICE}`;
    return { text: text.slice(0, bad), fault };
  };
}

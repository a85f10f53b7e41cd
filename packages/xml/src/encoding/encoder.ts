import { XmlError } from "../error.js";
import { excerpt } from "../messages.js";
import { DOUBLE_BYTE, doubleBytes, singleBytes } from "./encoding-tables.js";
import { SINGLE_BYTE, standardName } from "./encodings.js";
import { encodeUtf8 } from "../writer/utf-8.js";

/** Turns the text of a whole document into bytes. */
export interface Encoder {
  /** What the XML declaration must say. */
  readonly name: string;
  /** For `XmlWriter`; undefined if the encoding has every character. */
  readonly canEncode: ((codePoint: number) => boolean) | undefined;
  /** Takes only characters that the encoding has. */
  encode(text: string): Uint8Array<ArrayBuffer>;
}

const FIRST_BEYOND_ASCII = 0x80;

/** @throws XmlError if the encoding is unknown, or has shift states as ISO-2022-JP does. */
export function createEncoder(label: string): Encoder {
  const name = standardName(label);
  if (name === "utf-8") return { name: "UTF-8", canEncode: undefined, encode: encodeUtf8 };
  if (name?.startsWith("utf-16")) {
    // "UTF-16LE" and "UTF-16BE" name the forms that have no byte order mark (RFC 2781, 3.3).
    return { name: "UTF-16", canEncode: undefined, encode: (text) => encodeUtf16(text, name === "utf-16le") };
  }
  if (name !== undefined && (SINGLE_BYTE.test(name) || DOUBLE_BYTE.test(name)))
    return createTableEncoder(name, label);
  const found = `the ${name === undefined ? "unknown" : "stateful"} encoding "${excerpt(label)}"`;
  const expected = "UTF-8, UTF-16, or an encoding such as ISO-8859-1, windows-1251 or Shift_JIS";
  throw new XmlError("encoding", `found ${found}, expected ${expected}`);
}

function encodeUtf16(text: string, isLittleEndian: boolean): Uint8Array<ArrayBuffer> {
  const view = new DataView(new ArrayBuffer(2 * (text.length + 1)));
  view.setUint16(0, 0xfeff, isLittleEndian);
  for (let index = 0; index < text.length; index++) {
    view.setUint16(2 * (index + 1), text.charCodeAt(index), isLittleEndian);
  }
  return new Uint8Array(view.buffer);
}

function createTableEncoder(name: string, label: string): Encoder {
  const bytesByCode = SINGLE_BYTE.test(name) ? singleBytes(name, label) : doubleBytes(name);
  return {
    // Labels such as "866" and "ISO_8859-1:1987" cannot stand in a declaration (production 81).
    name: /^[a-z][\w.-]*/i.exec(label.trim())?.[0] ?? name,
    canEncode: (code) => code < FIRST_BEYOND_ASCII || bytesByCode.has(code),
    encode(text: string): Uint8Array<ArrayBuffer> {
      const bytes = new Uint8Array(2 * text.length);
      let end = 0;
      for (let index = 0; index < text.length; index++) {
        const code = text.charCodeAt(index);
        const packed = code < FIRST_BEYOND_ASCII ? code : bytesByCode.get(code);
        if (packed === undefined)
          throw new XmlError("encoding", `${label} lacks the character "${text[index]}"`);
        if (packed > 0xff) bytes[end++] = packed >> 8;
        bytes[end++] = packed & 0xff;
      }
      return bytes.slice(0, end);
    },
  };
}

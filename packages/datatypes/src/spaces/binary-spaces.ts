import { isSpace, lengthOf, withMirror } from "@xsdbind/xml";
import { wrongText, wrongType } from "../mismatch.js";
import { isBytes } from "../realms.js";
import type { Invalid } from "../simple-type.js";
import { converting, type ValueSpace } from "./value-space.js";

const BASE64_DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const EQUALS = 0x3d;
/** Few enough to pass as arguments, and a multiple of three, so that base64 pads the last chunk alone. */
const CHUNK_BYTES = 6144;

export function hexSpace(): ValueSpace<Uint8Array> {
  return { ...binarySpace("hexBinary", readHex, printHex), spellings: (text) => [text.toLowerCase()] };
}

export function base64Space(): ValueSpace<Uint8Array> {
  const print = (bytes: Uint8Array): string => btoa(Reflect.apply(String.fromCharCode, null, bytes));
  return { ...binarySpace("base64Binary", readBase64, print), skipsSpace: true };
}

function binarySpace(
  family: string,
  read: (text: string) => Uint8Array | Invalid,
  printChunk: (bytes: Uint8Array) => string,
): ValueSpace<Uint8Array> {
  const print = (bytes: Uint8Array): string => {
    let text = "";
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES)
      text += printChunk(bytes.subarray(at, at + CHUNK_BYTES));
    return text;
  };
  return {
    family,
    lengthUnit: "byte",
    isWrittenValid: true,
    read,
    holds: isBytes,
    ...converting(toBytes, print),
    key: print,
  };
}

function toBytes(input: unknown): Uint8Array | Invalid {
  if (isBytes(input)) return input;
  const items = itemsOfJson(input);
  return items?.every(isByte) ? Uint8Array.from(items) : wrongType("a Uint8Array", input);
}

/** `JSON.stringify` makes `{ "0": 7 }` of a `Uint8Array`, and `{ "type": "Buffer", "data": [7] }` of a `Buffer`. */
function itemsOfJson(input: unknown): unknown[] | undefined {
  if (typeof input !== "object" || !input || Object.getPrototypeOf(Object.getPrototypeOf(input) ?? input))
    return undefined;
  const { type, data }: Record<string, unknown> = Object(input);
  const keys = Object.keys(input);
  if (type === "Buffer" && keys.length === 2 && Array.isArray(data)) return Array.from(data);
  return keys.every((key, index) => key === `${index}`) ? Object.values(input) : undefined;
}

function isByte(item: unknown): item is number {
  return typeof item === "number" && (item & 0xff) === item;
}

function readHex(text: string): Uint8Array | Invalid {
  if (text.length % 2 !== 0 || /[^\da-fA-F]/.test(text))
    return wrongText("pairs of hexadecimal digits", text);
  const bytes = new Uint8Array(text.length / 2);
  for (let at = 0; at < bytes.length; at++) {
    bytes[at] = hexDigit(text.charCodeAt(2 * at)) * 16 + hexDigit(text.charCodeAt(2 * at + 1));
  }
  return bytes;
}

/** The low four bits count from "0", and from just before "A" or "a". */
function hexDigit(code: number): number {
  return (code & 0xf) + (code > 0x39 ? 9 : 0);
}

function printHex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0"))
    .join("")
    .toUpperCase();
}

/** The value of each byte as a base64 digit, or -1. */
let base64Values: Int8Array | undefined;

function readBase64(text: string): Uint8Array | Invalid {
  return (
    withMirror(text, "1.0", (mirror) => decodeBase64(mirror, lengthOf(text))) ??
    wrongText("base64 data", text)
  );
}

/** Passes over white space. The bytes are put together in the mirror, behind what is being read. */
function decodeBase64(mirror: DataView, length: number): Uint8Array | undefined {
  const values = (base64Values ??= Int8Array.from({ length: 256 }, (_, code) =>
    BASE64_DIGITS.indexOf(String.fromCharCode(code)),
  ));
  let written = 0;
  let bits = 0;
  let count = 0;
  let padding = 0;
  for (let at = 0; at < length; at++) {
    const code = mirror.getUint8(at);
    const value = values[code]!;
    if (value >= 0 && padding === 0) {
      bits = (bits << 6) | value;
      if (++count < 4) continue;
      mirror.setInt32(written, bits << 8);
      written += 3;
      bits = count = 0;
    } else if (code === EQUALS) padding++;
    else if (!isSpace(code)) return undefined;
  }
  // The bits that the padding leaves over must be zero (part 2, 3.2.16).
  if (padding > 2 || padding !== (4 - count) % 4 || bits % 4 ** padding !== 0) return undefined;
  mirror.setInt32(written, bits << (32 - 6 * count));
  return new Uint8Array(mirror.buffer, 0, written + Math.max(count - 1, 0)).slice();
}

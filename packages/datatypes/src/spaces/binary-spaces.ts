import { wrongText, wrongType } from "../mismatch.js";
import type { Invalid } from "../simple-type.js";
import { converting, type ValueSpace } from "./value-space.js";

/** The bits that the padding leaves over must be zero (part 2, 3.2.16). */
const BASE64 = /^[A-Za-z\d+/]*(?:[AEIMQUYcgkosw048]=|[AQgw]==)?$/;
/** Few enough to pass as arguments, and a multiple of three, so that base64 pads the last chunk alone. */
const CHUNK_BYTES = 6144;

export function hexSpace(): ValueSpace<Uint8Array> {
  return { ...binarySpace("hexBinary", readHex, printHex), spellings: (text) => [text.toLowerCase()] };
}

export function base64Space(): ValueSpace<Uint8Array> {
  return binarySpace("base64Binary", readBase64, (bytes) =>
    btoa(Reflect.apply(String.fromCharCode, null, bytes)),
  );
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
    read,
    holds: (value) => value instanceof Uint8Array,
    ...converting((input) => (input instanceof Uint8Array ? input : wrongType("a Uint8Array", input)), print),
    key: print,
  };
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

function readBase64(text: string): Uint8Array | Invalid {
  const compact = text.replaceAll(" ", "");
  if (compact.length % 4 !== 0 || !BASE64.test(compact)) return wrongText("base64 data", text);
  const binary = atob(compact);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

// The body of a `multipart/*` message (RFC 2046, 5.1.1).
import { quote, refusal } from "@xsdbind/runtime";
import { joinPieces } from "@xsdbind/xml";
import type { Bytes } from "../operation-types.js";

export interface Part {
  /** By their names, which the reader gives in lower case. */
  readonly headers: ReadonlyMap<string, string>;
  /** As it travels, in its transfer encoding. */
  readonly content: Uint8Array;
}

interface Delimiter {
  readonly start: number;
  /** Where the next line starts. */
  readonly end: number;
  readonly isLast: boolean;
}

/** These bound what a message of little content can make its reader hold. */
export const MOST_PARTS = 10_000;
const MOST_HEADER_BYTES = 16_384;

const TAB = 0x09;
const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
const DASH = 0x2d;

/** The parts' contents are views of `bytes`. Lines may end in LF alone. */
export function readMultipart(bytes: Uint8Array, boundary: string): Part[] {
  const marker = new TextEncoder().encode(`--${boundary}`);
  const parts: Part[] = [];
  let opening = findDelimiter(bytes, marker, 0);
  if (!opening) throw refusal("corrupt-data", `the multipart message lacks its boundary ${quote(boundary)}`);
  while (!opening.isLast) {
    if (parts.length === MOST_PARTS)
      throw refusal("limit", `the multipart message has more than ${MOST_PARTS} parts`);
    const closing = findDelimiter(bytes, marker, opening.end);
    if (!closing) {
      const message = `the multipart message is cut short: no boundary follows part ${parts.length + 1}`;
      throw refusal("corrupt-data", message);
    }
    // The line end before a delimiter is part of it. Where lines end in LF alone, a CR there is content.
    const hasCr = bytes[opening.end - 2] === CR && bytes[closing.start - 2] === CR;
    parts.push(readPart(bytes.subarray(opening.end, closing.start - (hasCr ? 2 : 1))));
    opening = closing;
  }
  return parts;
}

/** The headers are trusted, and no content may hold the boundary. */
export function writeMultipart(parts: readonly Part[], boundary: string): Bytes {
  const encoder = new TextEncoder();
  const pieces = parts.flatMap(({ headers, content }) => {
    const lines = Array.from(headers, ([name, value]) => `${name}: ${value}\r\n`);
    return [encoder.encode(`--${boundary}\r\n${lines.join("")}\r\n`), content, encoder.encode("\r\n")];
  });
  return joinPieces([...pieces, encoder.encode(`--${boundary}--\r\n`)]);
}

/** Tries each line from `start` on. A comparison never passes the end of its line, so the search is linear. */
function findDelimiter(bytes: Uint8Array, marker: Uint8Array, start: number): Delimiter | undefined {
  while (start < bytes.length) {
    const end = endOfLine(bytes, start);
    if (marker.length <= end - start && marker.every((byte, index) => byte === bytes[start + index])) {
      const rest = bytes.subarray(start + marker.length, end);
      const isLast = rest[0] === DASH && rest[1] === DASH;
      if (isLast || rest.every(isBlank)) return { start, end, isLast };
    }
    start = end;
  }
  return undefined;
}

function readPart(bytes: Uint8Array): Part {
  let headersEnd = 0;
  while (headersEnd < bytes.length && bytes[headersEnd] !== CR && bytes[headersEnd] !== LF)
    headersEnd = endOfLine(bytes, headersEnd);
  if (headersEnd > MOST_HEADER_BYTES)
    throw refusal(
      "limit",
      `a part of the multipart message has more than ${MOST_HEADER_BYTES} bytes of headers`,
    );
  return {
    headers: readHeaders(bytes.subarray(0, headersEnd)),
    content: bytes.subarray(endOfLine(bytes, headersEnd)),
  };
}

function readHeaders(bytes: Uint8Array): Map<string, string> {
  const headers = new Map<string, string>();
  // A line that starts with white space continues the one before (RFC 5322, 2.2.3).
  for (const line of new TextDecoder().decode(bytes).split(/\n(?![ \t])/)) {
    const colon = line.indexOf(":");
    const value = line.slice(colon + 1).replaceAll(/[\r\n]/g, "");
    if (colon > 0) headers.set(line.slice(0, colon).trim().toLowerCase(), value.trim());
  }
  return headers;
}

function endOfLine(bytes: Uint8Array, start: number): number {
  return bytes.indexOf(LF, start) + 1 || bytes.length;
}

function isBlank(byte: number): boolean {
  return byte === SPACE || byte === TAB || byte === CR || byte === LF;
}

// Opens an XOP package: a `multipart/related` message (RFC 2387) whose root part is the envelope.
import { quote, refusal } from "@xsdbind/runtime";
import { type ContentType, parseContentType } from "../http/content-type.js";
import type { Unpacked } from "../http/packaging.js";
import { fromBase64 } from "./base64.js";
import { type Part, readMultipart } from "./multipart.js";

/** A boundary has at most 70 characters (RFC 2046, 5.1.1), and a few servers exceed that. */
const FIRST_DELIMITER = /^\s*--([^\r\n]*\S)[ \t]*\r?\n/;
const SNIFFED_BYTES = 256;

/** Undefined if the message is a plain envelope. One that was stored without its headers is known by its first line. */
export function unpackMultipart(
  body: string | Uint8Array,
  { mediaType, parameters }: ContentType,
): Unpacked | undefined {
  if (mediaType !== "" && mediaType !== "multipart/related") return undefined;
  const isText = typeof body === "string";
  const opening = isText
    ? body.slice(0, SNIFFED_BYTES)
    : new TextDecoder().decode(body.subarray(0, SNIFFED_BYTES));
  const boundary = parameters.get("boundary") || FIRST_DELIMITER.exec(opening)?.[1];
  if (!boundary) {
    if (mediaType === "") return undefined;
    throw refusal("corrupt-data", "the Content-Type of the multipart message names no boundary");
  }
  if (isText) throw refusal("wrong-type", "found a multipart message as a string, expected its bytes");
  const all = readMultipart(body, boundary);
  const parts = new Map<string, Part>();
  for (const part of all) {
    const id = withoutBrackets(part.headers.get("content-id") ?? "");
    if (parts.has(id))
      throw refusal("corrupt-data", `two parts of the message have the Content-ID ${quote(id)}`);
    if (id) parts.set(id, part);
  }
  const start = withoutBrackets(parameters.get("start") ?? "");
  const root = start ? parts.get(start) : all[0];
  if (!root) {
    const lacking = start ? `the part ${quote(start)}, which its Content-Type names as the start` : "parts";
    throw refusal("corrupt-data", `the multipart message lacks ${lacking}`);
  }
  for (const [id, part] of parts) if (part === root) parts.delete(id);
  const charset = parseContentType(root.headers.get("content-type")).parameters.get("charset") || undefined;
  return { xml: contentOf(root), charset, attached: { parts, count: all.length - 1 } };
}

/** Other multipart messages are read too, but their senders may not know MTOM. */
export function isMtom(httpHeaders: Headers): boolean {
  const { parameters } = parseContentType(httpHeaders.get("Content-Type"));
  return parameters.get("type")?.toLowerCase() === "application/xop+xml";
}

/** The bytes of a part, without its transfer encoding (RFC 2045, 6). */
export function contentOf({ headers, content }: Part): Uint8Array {
  const encoding = headers.get("content-transfer-encoding")?.toLowerCase() || "binary";
  if (["binary", "8bit", "7bit"].includes(encoding)) return content;
  const part = `the part ${quote(withoutBrackets(headers.get("content-id") ?? ""))}`;
  if (encoding !== "base64")
    throw refusal(
      "corrupt-data",
      `${part} has the transfer encoding ${quote(encoding)}, expected binary or base64`,
    );
  const bytes = fromBase64(new TextDecoder().decode(content));
  if (!bytes) throw refusal("corrupt-data", `${part} is not in base64, as its header says`);
  return bytes;
}

function withoutBrackets(id: string): string {
  return id.trim().replace(/^<(.*)>$/s, "$1");
}

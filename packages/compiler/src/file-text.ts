import { decodeText } from "@xsdbind/xml";

/** What a host has read, as text without a byte order mark. */
export function fileText(content: Uint8Array | string): string {
  return typeof content === "string" ? content.replace(/^\ufeff/, "") : decodeText(content);
}

import { joinPieces } from "@xsdbind/xml";
import type { Bytes } from "../operation-types.js";

/** What is needed of a `ReadableStream`. */
export interface ByteStream {
  getReader(): { read(): Promise<{ readonly value?: Uint8Array | undefined }>; releaseLock(): void };
  cancel(): Promise<void>;
}

/** Undefined as soon as the body proves longer than the limit. The rest is then left unread, and the stream open. */
export async function readBody(
  body: ByteStream | null,
  headers: Headers,
  limit: number,
): Promise<Bytes | undefined> {
  if (Number(headers.get("Content-Length")) > limit) return undefined;
  if (!body) return new Uint8Array();
  const reader = body.getReader();
  const pieces: Uint8Array[] = [];
  try {
    for (let length = 0; length <= limit; length += pieces.at(-1)!.length) {
      const { value } = await reader.read();
      if (!value) return joinPieces(pieces);
      pieces.push(value);
    }
    return undefined;
  } finally {
    reader.releaseLock();
  }
}

import { joinPieces } from "@xsdbind/xml";
import type { Bytes } from "../operation-types.js";

/** Undefined as soon as the body proves longer than the limit. The rest is then left unread, and the stream open. */
export async function readBody(
  { body, headers }: Request | Response,
  limit: number,
): Promise<Bytes | undefined> {
  if (Number(headers.get("Content-Length")) > limit) return undefined;
  if (!body) return new Uint8Array();
  const reader = body.getReader();
  const pieces: Uint8Array[] = [];
  try {
    for (let length = 0; length <= limit; length += pieces.at(-1)!.length) {
      const { done, value } = await reader.read();
      if (done) return joinPieces(pieces);
      pieces.push(value);
    }
    return undefined;
  } finally {
    reader.releaseLock();
  }
}

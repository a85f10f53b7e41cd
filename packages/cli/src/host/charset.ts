import { MIMEType } from "node:util";
import { decodeText } from "@xsdbind/xml";

const DECLARED_ENCODING = /^(<\?xml\s[^>]*?\sencoding\s*=\s*["'])[^"'>]*/;

/**
 * The body of an answer, made to read the same without its header. The `charset` there beats the XML declaration,
 * and a byte order mark beats both (RFC 7303, 3.2). A `charset` that cannot be true of the bytes is ignored.
 */
export function withCharset(body: Uint8Array, contentType: string): Uint8Array {
  const charset = attempt(() => new MIMEType(contentType).params.get("charset"));
  const text = charset ? attempt(() => decodeText(body, charset)) : undefined;
  if (text === undefined || text === attempt(() => decodeText(body))) return body;
  return new TextEncoder().encode(text.replace(DECLARED_ENCODING, "$1UTF-8"));
}

function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

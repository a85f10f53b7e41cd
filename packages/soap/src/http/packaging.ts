// Between an envelope, and the body and the headers of an HTTP message.
import {
  describeValue,
  isObject,
  isXmlInput,
  refusal,
  type SoapVersion,
  textOrBytesOf,
  type XmlInput,
} from "@xsdbind/runtime";
import { decodeText } from "@xsdbind/xml";
import type { Attachments } from "../mtom/attachments.js";
import type { Part } from "../mtom/multipart.js";
import { unpackMultipart } from "../mtom/unpack.js";
import type { Bytes } from "../operation-types.js";
import { VERSIONS } from "../versions.js";
import { parseContentType, quoteUri } from "./content-type.js";

/** A SOAP message as it travels. */
export interface SoapMessage {
  readonly bytes: Bytes;
  /** `Content-Type`, and for a request in SOAP 1.1 `SOAPAction`. */
  readonly httpHeaders: Readonly<Record<string, string>>;
}

/** An envelope alone, or a message with the HTTP headers that say how to read it. */
export type SoapInput =
  XmlInput | { readonly bytes: XmlInput; readonly httpHeaders: Headers | Readonly<Record<string, string>> };

export interface Unpacked {
  readonly xml: string | Uint8Array;
  /** It yields to a byte order mark, and overrides the XML declaration (RFC 7303, 3.2). */
  readonly charset: string | undefined;
  /** The parts beside the envelope by their content IDs, and their number, which counts those without an ID too. */
  readonly attached?: { readonly parts: ReadonlyMap<string, Part>; readonly count: number };
}

/** `action` is undefined for a response. */
export function packMessage(
  envelope: Bytes,
  version: SoapVersion,
  action?: string,
  attachments?: Attachments,
): SoapMessage {
  const parameter = version === "1.2" && action ? `; action=${quoteUri(action)}` : "";
  const { mediaType } = VERSIONS[version];
  const packed = attachments?.pack(envelope, mediaType + parameter);
  const httpHeaders = {
    "Content-Type": packed ? packed.contentType + parameter : `${mediaType}; charset=utf-8${parameter}`,
    ...(version === "1.1" && action !== undefined && { SOAPAction: quoteUri(action) }),
  };
  return { bytes: packed?.bytes ?? envelope, httpHeaders };
}

export function unpackMessage(input: SoapInput): Unpacked {
  if (isXmlInput(input)) return unpackBody(textOrBytesOf(input), undefined);
  if (!isObject(input) || !isXmlInput(input.bytes))
    throw refusal("wrong-type", `found ${describeValue(input)}, expected XML or { bytes, httpHeaders }`);
  return unpackBody(textOrBytesOf(input.bytes), new Headers(input.httpHeaders).get("Content-Type"));
}

function unpackBody(body: string | Uint8Array, header: string | null | undefined): Unpacked {
  const contentType = parseContentType(header);
  return (
    unpackMultipart(body, contentType) ?? {
      xml: body,
      charset: contentType.parameters.get("charset") || undefined,
    }
  );
}

/** The text of an envelope or a page, for people: bytes that are not in its encoding do not stop it. */
export function textOf({ xml, charset }: Unpacked): string {
  if (typeof xml === "string") return xml;
  try {
    return decodeText(xml, charset);
  } catch {
    return new TextDecoder().decode(xml);
  }
}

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
}

/** `action` is undefined for a response. */
export function packMessage(envelope: Bytes, version: SoapVersion, action?: string): SoapMessage {
  const parameter = version === "1.2" && action ? `; action=${quoteUri(action)}` : "";
  const httpHeaders = {
    "Content-Type": `${VERSIONS[version].mediaType}; charset=utf-8${parameter}`,
    ...(version === "1.1" && action !== undefined && { SOAPAction: quoteUri(action) }),
  };
  return { bytes: envelope, httpHeaders };
}

export function unpackMessage(input: SoapInput): Unpacked {
  if (isXmlInput(input)) return { xml: textOrBytesOf(input), charset: undefined };
  if (!isObject(input) || !isXmlInput(input.bytes))
    throw refusal("wrong-type", `found ${describeValue(input)}, expected XML or { bytes, httpHeaders }`);
  const { parameters } = parseContentType(new Headers(input.httpHeaders).get("Content-Type"));
  return { xml: textOrBytesOf(input.bytes), charset: parameters.get("charset") || undefined };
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

// Makes an XOP package of an envelope (MTOM, 3 and 4.3; XOP, 3.1).
import { type Emitter, type SimpleType, type TypePlan, xsBase64Binary } from "@xsdbind/runtime";
import { attributesOf, type StartTag, type XmlWriter } from "@xsdbind/xml";
import type { TypedElement, WritingFilter } from "../envelope/filtered-output.js";
import type { Bytes } from "../operation-types.js";
import { fromBase64 } from "./base64.js";
import { XOP_NAMESPACE } from "./include-resolver.js";
import { MOST_PARTS, type Part, writeMultipart } from "./multipart.js";

const LESS_THAN = 0x3c;
const XMIME_NAMESPACES = ["http://www.w3.org/2005/05/xmlmime", "http://www.w3.org/2004/11/xmlmime"];
/** A media type in printable ASCII, which cannot end its header line. */
const SAFE_MEDIA_TYPE = /^[\w.+-]+\/[ -~]{1,900}$/;

/** Takes the values of `base64Binary` out of an envelope while it is written. */
export class Attachments implements WritingFilter {
  /** No content can be made to hold a boundary that nobody can foresee. */
  private readonly boundary = Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) =>
    byte.toString(16).padStart(2, "0"),
  ).join("");
  private readonly parts: Part[] = [];
  private mediaType: string | undefined = undefined;

  beforeTag(_element: TypedElement, { tags }: Emitter): void {
    this.mediaType = statedMediaType(tags.tag);
  }

  replaceText(text: string, { type }: TypedElement, writer: XmlWriter): boolean {
    const index = this.parts.length + 1;
    const content = index < MOST_PARTS && holdsBase64(type) && fromBase64(text);
    if (!content) return false;
    this.parts.push(this.partOf(index, this.mediaType ?? "application/octet-stream", content));
    writer.startElement({
      namespace: XOP_NAMESPACE,
      local: "Include",
      prefix: "xop",
      declarations: [["xop", XOP_NAMESPACE]],
      attributes: [{ namespace: "", local: "href", prefix: "", value: `cid:${this.idOf(index)}` }],
      attributeCount: 1,
    });
    writer.endElement();
    return true;
  }

  /**
   * @param envelope It starts with an XML declaration.
   * @param envelopeType The media type that the envelope has alone, with its action but no charset.
   */
  pack(envelope: Bytes, envelopeType: string): { bytes: Bytes; contentType: string } {
    const { boundary } = this;
    const type = `"${envelopeType.replaceAll('"', '\\"')}"`;
    // spyne fails on an XML declaration here, and the part's header states the charset anyway.
    const xml = envelope.subarray(envelope.indexOf(LESS_THAN, 1));
    const root = this.partOf(0, `application/xop+xml; charset=utf-8; type=${type}`, xml);
    return {
      bytes: writeMultipart([root, ...this.parts], boundary),
      contentType: `multipart/related; type="application/xop+xml"; boundary="${boundary}"; start="<${this.idOf(0)}>"; start-info=${type}`,
    };
  }

  private idOf(index: number): string {
    return `${index}.${this.boundary}@xsdbind`;
  }

  private partOf(index: number, contentType: string, content: Uint8Array): Part {
    const headers = new Map([
      ["Content-Type", contentType],
      ["Content-Transfer-Encoding", "binary"],
      ["Content-ID", `<${this.idOf(index)}>`],
    ]);
    return { headers, content };
  }
}

function holdsBase64({ simpleContent }: TypePlan): boolean {
  let type: SimpleType | undefined = simpleContent?.type;
  while (type && (type.name !== xsBase64Binary.name || type.namespace !== xsBase64Binary.namespace))
    type = type.base;
  return type !== undefined;
}

function statedMediaType(tag: StartTag): string | undefined {
  const stated = attributesOf(tag).find(
    ({ namespace, local }) => local === "contentType" && XMIME_NAMESPACES.includes(namespace),
  );
  return stated && SAFE_MEDIA_TYPE.test(stated.value) ? stated.value : undefined;
}

import { quote } from "@xsdbind/runtime";
import { attributesOf, type EventSource, type StartTag, XmlError, type XmlHandler } from "@xsdbind/xml";
import { percentDecoded } from "../http/percent-decoded.js";
import { toBase64 } from "./base64.js";
import type { Part } from "./multipart.js";
import { contentOf } from "./unpack.js";

export const XOP_NAMESPACE = "http://www.w3.org/2004/08/xop/include";

/** In base64, this is about the longest string that V8 can hold. */
const MOST_BYTES = 400_000_000;

/** Gives a handler the base64 text of a part in place of each `xop:Include` (XOP, 3.2). */
export class IncludeResolver implements XmlHandler {
  readonly included = new Set<Part>();
  private readonly handler: XmlHandler;
  private readonly parts: ReadonlyMap<string, Part>;
  private readonly limit: number;
  private repeatedLength = 0;
  /** How many elements are open, from an `xop:Include` inwards. Its content is ignored. */
  private depth = 0;
  private source!: EventSource;

  /** @param limit How much text the parts may add by being included more than once. */
  constructor(handler: XmlHandler, parts: ReadonlyMap<string, Part>, limit: number) {
    this.handler = handler;
    this.parts = parts;
    this.limit = limit;
  }

  get ignoresWhitespace(): boolean {
    return this.handler.ignoresWhitespace;
  }

  startDocument(source: EventSource): void {
    this.handler.startDocument((this.source = source));
  }

  doctype(markup: string): void {
    this.handler.doctype(markup);
  }

  startElement(tag: StartTag): void {
    if (this.depth === 0 && (tag.local !== "Include" || tag.namespace !== XOP_NAMESPACE))
      return this.handler.startElement(tag);
    if (this.depth++ > 0) return;
    const text = this.textOf(tag);
    if (text !== "") this.handler.text(text);
  }

  textOnlyElement(namespace: string, local: string, prefix: string, text: string): boolean {
    const isPlain = this.depth === 0 && namespace !== XOP_NAMESPACE;
    return isPlain && (this.handler.textOnlyElement?.(namespace, local, prefix, text) ?? false);
  }

  text(text: string): void {
    if (this.depth === 0) this.handler.text(text);
  }

  endElement(): void {
    if (this.depth === 0) this.handler.endElement();
    else this.depth--;
  }

  comment(text: string): void {
    if (this.depth === 0) this.handler.comment(text);
  }

  processingInstruction(target: string, data: string): void {
    if (this.depth === 0) this.handler.processingInstruction(target, data);
  }

  endDocument(): void {
    this.handler.endDocument();
  }

  private textOf(tag: StartTag): string {
    const href = attributesOf(tag).find((each) => each.local === "href" && !each.namespace);
    const part = this.partAt(href?.value.trim() ?? "");
    const refuse = (message: string): never => {
      throw new XmlError("limit", message, this.source.elementPosition());
    };
    if (part.content.length > MOST_BYTES) refuse(`an attachment has more than ${MOST_BYTES} bytes`);
    if (this.included.has(part) && (this.repeatedLength += (part.content.length * 4) / 3) > this.limit) {
      const advice = `limits.entityExpansion is ${this.limit}; raise it if the message is trusted`;
      refuse(`parts that are included more than once expand to too much text: ${advice}`);
    }
    this.included.add(part);
    return toBase64(contentOf(part));
  }

  /** A `cid:` URL is percent-encoded (RFC 2392), though some toolkits encode the header too, or neither. */
  private partAt(url: string): Part {
    const id = /^cid:/i.test(url) ? url.slice("cid:".length) : undefined;
    const part = id === undefined ? undefined : (this.parts.get(percentDecoded(id)) ?? this.parts.get(id));
    if (part) return part;
    const message = `<xop:Include> refers to ${quote(url)}, which is no part of the message`;
    throw new XmlError("external-entity", message, this.source.elementPosition());
  }
}

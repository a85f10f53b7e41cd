import type { Output } from "@xsdbind/runtime";
import { type StartTag, XMLNS_NAMESPACE } from "@xsdbind/xml";
import type { DomDocument, DomElement, DomNode } from "./dom-types.js";

/** Builds DOM nodes from the events of a model. */
export class DomOutput<Element extends DomElement> implements Output {
  /** The outermost element, which is not attached to the document. */
  root: Element | undefined;
  private readonly document: DomDocument<Element>;
  private readonly open: Element[] = [];

  constructor(document: DomDocument<Element>) {
    this.document = document;
  }

  startElement(tag: StartTag): void {
    const element = this.document.createElementNS(tag.namespace || null, qualified(tag.prefix, tag.local));
    for (const [prefix, namespace] of tag.declarations ?? []) {
      element.setAttributeNS(XMLNS_NAMESPACE, prefix === "" ? "xmlns" : `xmlns:${prefix}`, namespace);
    }
    for (const { namespace, prefix, local, value } of tag.attributes.slice(0, tag.attributeCount)) {
      element.setAttributeNS(namespace || null, qualified(prefix, local), value);
    }
    this.append(element);
    this.root ??= element;
    this.open.push(element);
  }

  text(text: string): void {
    this.append(this.document.createTextNode(text));
  }

  whitespace(text: string): void {
    this.text(text);
  }

  endElement(): void {
    this.open.pop();
  }

  comment(text: string): void {
    this.append(this.document.createComment(text));
  }

  processingInstruction(target: string, data: string): void {
    this.append(this.document.createProcessingInstruction(target, data));
  }

  private append(node: DomNode): void {
    // Each DOM takes only its own nodes, which these are.
    this.open.at(-1)?.appendChild(node as never);
  }
}

function qualified(prefix: string, local: string): string {
  return prefix === "" ? local : `${prefix}:${local}`;
}

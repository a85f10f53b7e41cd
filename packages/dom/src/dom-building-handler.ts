import type { EventSource, StartTag, XmlHandler } from "@xsdbind/xml";
import type { DomOutput } from "./dom-output.js";
import type { DomElement } from "./dom-types.js";

/**
 * Passes each event to a DOM and to another handler. When that one hears of an element's start or end, the DOM is
 * at that element and holds all that came before.
 */
export class DomBuildingHandler implements XmlHandler {
  readonly ignoresWhitespace = false;
  private readonly dom: DomOutput<DomElement>;
  private readonly next: XmlHandler;

  constructor(dom: DomOutput<DomElement>, next: XmlHandler) {
    this.dom = dom;
    this.next = next;
  }

  startDocument(source: EventSource): void {
    this.next.startDocument(source);
  }

  doctype(markup: string): void {
    this.next.doctype(markup);
  }

  startElement(tag: StartTag): void {
    this.dom.startElement(tag);
    this.next.startElement(tag);
  }

  text(text: string): void {
    this.dom.text(text);
    this.next.text(text);
  }

  endElement(): void {
    this.dom.flush();
    this.next.endElement();
    this.dom.endElement();
  }

  comment(text: string): void {
    this.dom.comment(text);
    this.next.comment(text);
  }

  processingInstruction(target: string, data: string): void {
    this.dom.processingInstruction(target, data);
    this.next.processingInstruction(target, data);
  }

  endDocument(): void {
    this.next.endDocument();
  }
}

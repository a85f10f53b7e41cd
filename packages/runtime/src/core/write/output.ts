import type { NamespaceScope, Spelling, StartTag, XmlWriter } from "@xsdbind/xml";
import type { AnyElement, AnyNode } from "../model/any-element.js";
import { appendNode, recordTag } from "../model/recording.js";

/** Where the events of a model go: bytes, a DOM, or an `AnyElement`. */
export interface Output extends Pick<XmlWriter, "text" | "whitespace" | "comment" | "processingInstruction"> {
  startElement(tag: StartTag, spelling?: Spelling): void;
  endElement(): void;
  cdata?(text: string): void;
}

/** Makes one `AnyElement` of all events. */
export class AnyElementOutput implements Output {
  root: AnyElement | undefined = undefined;
  protected readonly open: AnyElement[] = [];
  private readonly currentScope: () => NamespaceScope;

  constructor(currentScope: () => NamespaceScope) {
    this.currentScope = currentScope;
  }

  startElement(tag: StartTag): void {
    const element = recordTag(tag, this.currentScope());
    this.add(element);
    this.open.push(element);
    this.root ??= element;
  }

  text(text: string): void {
    this.add(text);
  }

  whitespace(text: string): void {
    if (text !== "") this.add(text);
  }

  endElement(): void {
    this.open.pop();
  }

  comment(comment: string): void {
    this.add({ comment });
  }

  processingInstruction(target: string, data: string): void {
    this.add({ target, data });
  }

  private add(node: AnyNode): void {
    const parent = this.open.at(-1);
    if (parent) appendNode(parent, node);
  }
}

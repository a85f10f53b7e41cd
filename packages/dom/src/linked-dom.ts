import type { StartTag } from "@xsdbind/xml";
import type { Descriptor, Member } from "@xsdbind/runtime";
import { DomOutput, newDocument } from "./dom-output.js";
import type { DomElement } from "./dom-types.js";
import { linkAny, linkValue } from "./links.js";
import { writeDom } from "./write-dom.js";

/** The root of a new DOM whose nodes lead to a value's own objects. What `nodeOf` answers does not change. */
export function linkedDomOf(descriptor: Descriptor, root: unknown): DomElement | undefined {
  const document = newDocument();
  const output = new LinkingOutput(document);
  writeDom(descriptor, root, output, { validate: false }, (member) => (output.next = member));
  output.attachTo(document);
  return output.root;
}

class LinkingOutput extends DomOutput<DomElement> {
  /** What the next element is written from. */
  next: Member | undefined = undefined;
  private readonly sources: LinkingOutput["next"][] = [];

  override startElement(tag: StartTag): void {
    super.startElement(tag);
    this.sources.push(this.next);
    this.next = undefined;
  }

  override endElement(): void {
    const { element } = this;
    super.endElement();
    const source = this.sources.pop();
    if (!element || !source) return;
    if (source.is === "any") linkAny(element, source.value);
    else linkValue(element, source.value, source.is === "object" ? source.type : source.child?.element?.type);
  }
}

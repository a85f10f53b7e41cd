import { AnyElement, type Descriptor, dynamicTypeOf, isFields, type TypePlan } from "@xsdbind/runtime";
import type { StartTag } from "@xsdbind/xml";
import { DomOutput, newDocument } from "./dom-output.js";
import type { DomElement } from "./dom-types.js";
import { linkAny, linkValue } from "./links.js";
import { writeDom } from "./write-dom.js";

/** The root of a new DOM whose nodes lead to a value's own objects. What `nodeOf` answers does not change. */
export function linkedDomOf(descriptor: Descriptor, root: unknown): DomElement | undefined {
  const document = newDocument();
  const output = new LinkingOutput(document);
  writeDom(descriptor, root, output, { validate: false }, (value, type) => (output.next = { value, type }));
  output.attachTo(document);
  return output.root;
}

class LinkingOutput extends DomOutput<DomElement> {
  /** What the next element is written from, with its declared type. */
  next: { readonly value: unknown; readonly type: TypePlan | undefined } | undefined = undefined;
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
    const { value, type } = source;
    if (value instanceof AnyElement) return linkAny(element, value);
    const actual = type?.descriptor.kind === "complex" && isFields(value) ? dynamicTypeOf(value, type) : type;
    linkValue(element, value, typeof actual === "string" ? undefined : actual);
  }
}

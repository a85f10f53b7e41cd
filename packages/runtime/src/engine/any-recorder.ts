import { type NamespaceScope, type NamespaceStack, type StartTag, type TagAttribute } from "@xsdbind/xml";
import { type AnyAttribute, AnyElement, type AnyNode } from "../model/any-element.js";
import type { Output } from "../write/emitter.js";

/** Builds `AnyElement`s from events. */
export class AnyRecorder {
  /** The open elements, outermost first. */
  readonly open: AnyElement[] = [];
  private lastEnded: AnyElement | undefined = undefined;

  startElement(tag: StartTag, namespaces: NamespaceScope): void {
    const { local: name, namespace, prefix, attributeCount } = tag;
    const attributes = attributeCount > 0 ? tag.attributes.slice(0, attributeCount).map(copyAttribute) : [];
    const element = new AnyElement({ name, namespace, prefix, attributes, namespaces });
    this.add(element);
    this.open.push(element);
  }

  add(node: AnyNode): void {
    const children = this.open.at(-1)?.children;
    if (!children) return;
    const last = children.at(-1);
    if (typeof node === "string" && typeof last === "string") children[children.length - 1] = last + node;
    else children.push(node);
  }

  endElement(): AnyElement | undefined {
    return (this.lastEnded = this.open.pop());
  }

  /** The element that ended last. */
  get result(): AnyElement {
    if (!this.lastEnded) throw new Error("no element was recorded");
    return this.lastEnded;
  }

  /** Takes all events of a source whose bindings are `namespaces`. */
  asOutput(namespaces: NamespaceStack): Output {
    return {
      startElement: (tag) => this.startElement(tag, namespaces.scope),
      text: (text) => this.add(text),
      whitespace: (text) => this.add(text),
      endElement: () => void this.endElement(),
      comment: (comment) => this.add({ comment }),
      processingInstruction: (target, data) => this.add({ target, data }),
    };
  }
}

export function copyAttribute({ local: name, namespace, prefix, value }: TagAttribute): AnyAttribute {
  return namespace === "" ? { name, value } : { name, namespace, prefix, value };
}

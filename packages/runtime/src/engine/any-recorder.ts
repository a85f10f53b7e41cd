import {
  detach,
  type NamespaceScope,
  type NamespaceStack,
  type StartTag,
  type TagAttribute,
} from "@xsdbind/xml";
import { type AnyAttribute, AnyElement, type AnyNode } from "../model/any-element.js";
import type { Output } from "../write/emitter.js";

/** Builds `AnyElement`s from events. */
export class AnyRecorder {
  /** The open elements, outermost first. */
  readonly open: AnyElement[] = [];
  private lastEnded: AnyElement | undefined = undefined;

  startElement(tag: StartTag, namespaces: NamespaceScope): void {
    const [name, namespace, prefix] = [detach(tag.local), tag.namespace, detach(tag.prefix)];
    const attributes = tag.attributes.slice(0, tag.attributeCount).map(copyAttribute);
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

export function copyAttribute({ local, namespace, prefix, value }: TagAttribute): AnyAttribute {
  const name = detach(local);
  return namespace === "" ? { name, value } : { name, namespace, prefix: detach(prefix), value };
}

import type { NamespaceScope, StartTag, TagAttribute } from "@xsdbind/xml";
import { type AnyAttribute, AnyElement, type AnyNode } from "../model/any-element.js";

/** Builds `AnyElement`s from events. */
export class AnyRecorder {
  /** The open elements, outermost first. */
  readonly open: AnyElement[] = [];

  startElement(tag: StartTag, namespaces: NamespaceScope): void {
    const { local: name, namespace, prefix } = tag;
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
    return this.open.pop();
  }
}

export function copyAttribute({ local: name, namespace, prefix, value }: TagAttribute): AnyAttribute {
  return namespace === "" ? { name, value } : { name, namespace, prefix, value };
}

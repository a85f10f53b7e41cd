// Makes `AnyElement`s from events.
import { attributesOf, type NamespaceScope, type StartTag, type TagAttribute } from "@xsdbind/xml";
import { type AnyAttribute, AnyElement, type AnyNode } from "./any-element.js";

export function recordTag(tag: StartTag, namespaces: NamespaceScope): AnyElement {
  const { local: name, namespace, prefix } = tag;
  const attributes = attributesOf(tag).map(copyAttribute);
  return new AnyElement({ name, namespace, prefix, attributes, namespaces });
}

/** Text that comes in pieces becomes one child. */
export function appendNode({ children }: AnyElement, node: AnyNode): void {
  const last = children.at(-1);
  if (typeof node === "string" && typeof last === "string") children[children.length - 1] = last + node;
  else children.push(node);
}

export function copyAttribute({ local: name, namespace, prefix, value }: TagAttribute): AnyAttribute {
  return namespace === "" ? { name, value } : { name, namespace, prefix, value };
}

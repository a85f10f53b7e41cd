import {
  type EventSource,
  type NamespaceDeclaration,
  NamespaceStack,
  type StartTag,
  type TagAttribute,
  type XmlHandler,
} from "@xsdbind/xml";
import { type DomElement, type DomNode, isElement, NodeType } from "./dom-types.js";

export type ContentHandler = Pick<
  XmlHandler,
  "startElement" | "text" | "endElement" | "comment" | "processingInstruction"
>;

/** Reads a DOM element as events. */
export class DomSource implements EventSource {
  readonly namespaces = new NamespaceStack();
  readonly unparsedEntities = undefined;
  readonly xmlVersion = "1.0";
  /** Whether each open element has declarations. */
  private readonly declares: boolean[] = [];

  position(): undefined {}
  elementPosition(): undefined {}
  attributePosition(): undefined {}

  read(root: DomElement, handler: ContentHandler): void {
    let node: DomNode = root;
    for (;;) {
      this.enter(node, handler, node === root);
      if (isElement(node) && node.firstChild) {
        node = node.firstChild;
        continue;
      }
      for (;;) {
        if (isElement(node)) this.leave(handler);
        if (node === root || !node.parentNode) return;
        if (node.nextSibling) break;
        node = node.parentNode;
      }
      node = node.nextSibling;
    }
  }

  private enter(node: DomNode, handler: ContentHandler, isRoot: boolean): void {
    const value = node.nodeValue ?? "";
    if (isElement(node)) handler.startElement(this.openTag(node, isRoot));
    else if (node.nodeType === NodeType.comment) handler.comment(value);
    else if (node.nodeType === NodeType.instruction) handler.processingInstruction(node.nodeName, value);
    else if (value !== "" && (node.nodeType === NodeType.text || node.nodeType === NodeType.cdata))
      handler.text(value);
  }

  private leave(handler: ContentHandler): void {
    handler.endElement();
    if (this.declares.pop()) this.namespaces.pop();
  }

  private openTag(element: DomElement, isRoot: boolean): StartTag {
    const name = { ...splitName(element.nodeName), namespace: element.namespaceURI ?? "" };
    const attributes: TagAttribute[] = Array.from(element.attributes)
      .filter((each) => declaredPrefixOf(each.name) === undefined)
      .map((each) => ({ ...splitName(each.name), namespace: each.namespaceURI ?? "", value: each.value }));
    // A fragment may use the prefixes of the elements around it.
    const declared = new Map((isRoot ? ancestryOf(element) : [element]).flatMap(declarationsOn));
    // Nodes that were made by hand need no xmlns attributes.
    for (const { prefix, namespace } of [name, ...attributes.filter((each) => each.prefix !== "")]) {
      if ((declared.get(prefix) ?? this.namespaces.resolve(prefix)) !== namespace)
        declared.set(prefix, namespace);
    }
    const declarations = declared.size > 0 ? [...declared] : undefined;
    if (declarations) this.namespaces.push(declarations);
    this.declares.push(declarations !== undefined);
    return { ...name, attributes, attributeCount: attributes.length, declarations };
  }
}

function splitName(name: string): { prefix: string; local: string } {
  const colon = name.indexOf(":");
  return { prefix: name.slice(0, Math.max(colon, 0)), local: name.slice(colon + 1) };
}

function declaredPrefixOf(attributeName: string): string | undefined {
  return /^xmlns(?::(.+)|())$/.exec(attributeName)?.slice(1).join("");
}

function declarationsOn(element: DomElement): NamespaceDeclaration[] {
  return Array.from(element.attributes).flatMap(({ name, value }): NamespaceDeclaration[] => {
    const prefix = declaredPrefixOf(name);
    return prefix === undefined ? [] : [[prefix, value]];
  });
}

/** Outermost first. */
function ancestryOf(element: DomElement): DomElement[] {
  const ancestry: DomElement[] = [];
  for (let node: DomNode | null = element; node && isElement(node); node = node.parentNode)
    ancestry.push(node);
  return ancestry.toReversed();
}

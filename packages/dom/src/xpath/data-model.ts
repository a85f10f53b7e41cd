// A DOM as XPath 1.0 sees it (section 5). The DOM itself is never changed.
import { XML_NAMESPACE } from "@xsdbind/xml";
import { attributesOf, declarationsAround, nameOf } from "../dom-names.js";
import {
  type DomElement,
  type DomNode,
  isAttribute,
  isElement,
  isInstruction,
  isText,
  NodeType,
} from "../dom-types.js";

/** Attribute and namespace nodes have an owner in place of a parent. */
export type XPathNode = DomNode & {
  readonly ownerElement?: DomNode | null;
  readonly previousSibling?: DomNode | null;
  /** Places a namespace node between its element, at 0, and the first attribute, at 1. */
  readonly fraction?: number;
};

const rootsOfDetached = /* @__PURE__ */ new WeakMap<DomNode, XPathNode>();

/** An element that is in no document gets a root node of its own, so that absolute paths find it. */
export function parentOf(node: XPathNode): XPathNode | undefined {
  const parent = node.ownerElement ?? node.parentNode ?? rootsOfDetached.get(node);
  if (parent || !isElement(node)) return parent;
  const root = { ...unlinkedNode(NodeType.document, node), firstChild: node };
  rootsOfDetached.set(node, root);
  return root;
}

export function rootOf(node: XPathNode): XPathNode {
  let root = node;
  for (let parent = parentOf(root); parent; parent = parentOf(root)) root = parent;
  return root;
}

/** Whether XPath has a node for this child. A run of text and CDATA is one node: its first piece that is not empty. */
export function isVisible(node: XPathNode): boolean {
  if (!isText(node)) return isElement(node) || isInstruction(node) || node.nodeType === NodeType.comment;
  if (!node.nodeValue || node.parentNode?.nodeType === NodeType.document) return false;
  let before: XPathNode | null | undefined = node.previousSibling;
  while (before && isText(before) && !before.nodeValue) before = before.previousSibling;
  return !before || !isText(before);
}

/** In document order, without attributes. */
export function* descendantsOf(top: XPathNode): Generator<XPathNode> {
  const pending: DomNode[] = top.firstChild && !top.ownerElement ? [top.firstChild] : [];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (isVisible(node)) yield node;
    if (node.nextSibling) pending.push(node.nextSibling);
    if (node.firstChild) pending.push(node.firstChild);
  }
}

/** Section 5.4. A DOM that a program built may use prefixes that no attribute declares. */
export function namespaceNodesOf(element: DomElement): XPathNode[] {
  const inScope = new Map([["xml", XML_NAMESPACE], ...declarationsAround(element)]);
  const prefixed = attributesOf(element)
    .map(nameOf)
    .filter(({ prefix }) => prefix !== "");
  for (const { prefix, namespace } of [...prefixed, nameOf(element)]) inScope.set(prefix, namespace);
  return [...inScope]
    .filter(([, namespace]) => namespace !== "")
    .map(([prefix, namespace], index) => ({
      ...unlinkedNode(NodeType.namespace, element),
      nodeName: prefix,
      nodeValue: namespace,
      ownerElement: element,
      fraction: (index + 1) / (inScope.size + 1),
    }));
}

export function expandedNameOf(node: XPathNode): ReturnType<typeof nameOf> {
  if (isElement(node) || isAttribute(node)) return nameOf(node);
  const isNamed = node.nodeType === NodeType.instruction || node.nodeType === NodeType.namespace;
  return { namespace: "", prefix: "", local: isNamed ? node.nodeName : "" };
}

export function stringValueOf(node: XPathNode): string {
  if (isAttribute(node)) return node.value;
  let text = "";
  if (isText(node)) {
    for (let piece: DomNode | null = node; piece && isText(piece); piece = piece.nextSibling)
      text += piece.nodeValue;
  } else {
    for (const inner of descendantsOf(node)) if (isText(inner)) text += stringValueOf(inner);
  }
  return text || (node.nodeValue ?? "");
}

function unlinkedNode(nodeType: number, { ownerDocument }: DomNode): XPathNode {
  const links = { parentNode: null, firstChild: null, nextSibling: null, ownerDocument };
  return { nodeType, nodeName: "", nodeValue: null, ...links };
}

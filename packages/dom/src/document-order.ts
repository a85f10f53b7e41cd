import { type DomNode, isElement } from "./dom-types.js";

/** XPath's attribute and namespace nodes have an owner in place of a parent. */
export type XPathNode = DomNode & {
  readonly ownerElement?: DomNode | null;
  readonly previousSibling?: DomNode | null;
  readonly isXPathNamespace?: boolean;
};

const ranks = /* @__PURE__ */ new WeakMap<DomNode, number>();

/** Sorts by numbers that each tree gets once; xmldom's own comparison walks over the siblings. */
export function inDocumentOrder(nodes: readonly XPathNode[]): XPathNode[] {
  if (nodes.length < 2) return [...nodes];
  const unranked = nodes.map(anchorOf).find((node) => !ranks.has(node));
  if (unranked) rankTreeOf(unranked);
  return nodes
    .map((node) => ({ node, rank: (ranks.get(anchorOf(node)) ?? 0) + (node.isXPathNamespace ? 0.5 : 0) }))
    .toSorted((a, b) => a.rank - b.rank)
    .map(({ node }) => node);
}

/** Namespace nodes are made anew for each query, and stand between their element and its attributes. */
function anchorOf(node: XPathNode): XPathNode {
  return (node.isXPathNamespace && node.ownerElement) || node;
}

function rankTreeOf(member: XPathNode): void {
  let root = member.ownerElement ?? member;
  while (root.parentNode) root = root.parentNode;
  const pending = [root];
  let rank = 0;
  for (let node = pending.pop(); node; node = pending.pop()) {
    ranks.set(node, rank++);
    if (isElement(node)) for (const attribute of Array.from(node.attributes)) ranks.set(attribute, rank++);
    if (node.nextSibling) pending.push(node.nextSibling);
    if (node.firstChild) pending.push(node.firstChild);
  }
}

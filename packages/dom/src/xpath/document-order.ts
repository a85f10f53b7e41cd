import { attributesOf } from "../dom-names.js";
import { type DomNode, isElement } from "../dom-types.js";
import { descendantsOf, rootOf, type XPathNode } from "./data-model.js";

type Ranks = WeakMap<DomNode, number>;

const ranksByDocument = /* @__PURE__ */ new WeakMap<DomNode, Ranks>();

/** Sorts by numbers that each tree gets once; xmldom's own comparison walks over the siblings. */
export function inDocumentOrder(nodes: readonly XPathNode[]): XPathNode[] {
  const [first] = nodes;
  if (!first || nodes.length < 2) return [...nodes];
  const document = first.ownerDocument ?? first;
  const ranks: Ranks = ranksByDocument.get(document) ?? new WeakMap();
  ranksByDocument.set(document, ranks);
  if (!nodes.every((node) => ranks.has(anchorOf(node)))) rankTree(rootOf(first), ranks);
  return nodes
    .map((node) => ({ node, rank: (ranks.get(anchorOf(node)) ?? 0) + (node.fraction ?? 0) }))
    .toSorted((a, b) => a.rank - b.rank)
    .map(({ node }) => node);
}

/** For a DOM that may have been edited since it was last queried. */
export function forgetDocumentOrder(node: DomNode): void {
  ranksByDocument.delete(node.ownerDocument ?? node);
}

/** Namespace nodes are made anew for each query, so their element has the rank. */
function anchorOf(node: XPathNode): XPathNode {
  return (node.fraction && node.ownerElement) || node;
}

function rankTree(root: XPathNode, ranks: Ranks): void {
  let rank = 0;
  ranks.set(root, rank++);
  for (const node of descendantsOf(root)) {
    ranks.set(node, rank++);
    if (isElement(node)) for (const attribute of attributesOf(node)) ranks.set(attribute, rank++);
  }
}

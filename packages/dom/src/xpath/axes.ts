// The axes of XPath 1.0 section 2.2. Each is lazy, and gives the nearest node first.
import { attributesOf } from "../dom-names.js";
import { isElement } from "../dom-types.js";
import { descendantsOf, isVisible, namespaceNodesOf, parentOf, type XPathNode } from "./data-model.js";

type Axis = (node: XPathNode) => Iterable<XPathNode>;

/** The axes by name, for one evaluation, in which a namespace node keeps its identity. */
export function createAxes(): Readonly<Record<string, Axis>> {
  const namespaceNodes = new Map<XPathNode, XPathNode[]>();
  return {
    self: (node) => [node],
    child: (node) => chain(node.ownerElement ? null : node.firstChild, "nextSibling"),
    parent: (node) => [parentOf(node) ?? []].flat(),
    descendant: descendantsOf,
    "descendant-or-self": subtreeOf,
    ancestor: (node) => ancestryOf(parentOf(node)),
    "ancestor-or-self": ancestryOf,
    "following-sibling": (node) => chain(node.nextSibling, "nextSibling"),
    "preceding-sibling": (node) => chain(node.previousSibling, "previousSibling"),
    following,
    preceding,
    attribute: (node) => (isElement(node) ? attributesOf(node) : []),
    namespace(node) {
      const nodes = namespaceNodes.get(node) ?? (isElement(node) ? namespaceNodesOf(node) : []);
      namespaceNodes.set(node, nodes);
      return nodes;
    },
  };
}

/** The node, and its ancestors. */
export function* ancestryOf(start: XPathNode | undefined): Generator<XPathNode> {
  for (let node = start; node; node = parentOf(node)) yield node;
}

function* chain(
  start: XPathNode | null | undefined,
  direction: "nextSibling" | "previousSibling",
): Generator<XPathNode> {
  for (let node = start; node; node = node[direction]) if (isVisible(node)) yield node;
}

function* subtreeOf(node: XPathNode): Generator<XPathNode> {
  yield node;
  yield* descendantsOf(node);
}

function* following(start: XPathNode): Generator<XPathNode> {
  // An element's content comes after its attributes.
  if (start.ownerElement) yield* descendantsOf(start.ownerElement);
  for (const node of ancestryOf(start))
    for (const sibling of chain(node.nextSibling, "nextSibling")) yield* subtreeOf(sibling);
}

function* preceding(start: XPathNode): Generator<XPathNode> {
  for (const node of ancestryOf(start))
    for (const sibling of chain(node.previousSibling, "previousSibling"))
      yield* [...subtreeOf(sibling)].toReversed();
}

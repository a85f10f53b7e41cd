// The axes (XPath 2.0, 3.2.1.1).
import { spend } from "../budget.js";
import { raise } from "../errors.js";
import type { LightNode } from "../light-node.js";
import { EMPTY } from "../values/items.js";
import type { NodeTest } from "./node-tests.js";

/** The nodes that pass a test, in the order of the axis. */
export type Walk = (origin: LightNode) => readonly LightNode[];

interface Axis {
  readonly first: (origin: LightNode) => LightNode | undefined;
  readonly next: (node: LightNode, origin: LightNode) => LightNode | undefined;
}

const self = (node: LightNode): LightNode => node;
const none = (): undefined => undefined;
const parent = (node: LightNode): LightNode | undefined => node.parentNode;
const firstChild = (node: LightNode): LightNode | undefined => node.firstChild;
const nextSibling = (node: LightNode): LightNode | undefined => node.nextSibling;
const previousSibling = (node: LightNode): LightNode | undefined => node.previousSibling;
const nextInside = (node: LightNode, origin: LightNode): LightNode | undefined => node.following(origin);

const AXES: Readonly<Record<string, Axis>> = {
  child: { first: firstChild, next: nextSibling },
  descendant: { first: firstChild, next: nextInside },
  "descendant-or-self": { first: self, next: nextInside },
  self: { first: self, next: none },
  parent: { first: parent, next: none },
  ancestor: { first: parent, next: parent },
  "ancestor-or-self": { first: self, next: parent },
  "following-sibling": { first: nextSibling, next: nextSibling },
  "preceding-sibling": { first: previousSibling, next: previousSibling },
  following: { first: firstFollowing, next: (node) => node.following() },
  preceding: { first: (origin) => preceding(ownerOf(origin), origin), next: preceding },
};

export function isReverse(axis: string): boolean {
  return /^(?:ancestor|preceding)/.test(axis);
}

/** Stops when it has found `most` nodes. */
export function walkOf(axis: string, test: NodeTest, most: number): Walk {
  if (axis === "attribute") return attributesOf(test);
  const { first, next } = AXES[axis] ?? raise("XPST0010", `the axis ${axis} is not supported`);
  return (origin) => {
    let found: LightNode[] | undefined;
    let visited = 0;
    for (let node = first(origin); node; node = next(node, origin)) {
      visited++;
      if (!test(node)) continue;
      if (found) found.push(node);
      else found = [node];
      if (found.length >= most) break;
    }
    spend(visited);
    return found ?? EMPTY;
  };
}

function attributesOf(test: NodeTest): Walk {
  return ({ attributes }) => {
    let found: LightNode[] | undefined;
    spend(attributes.length);
    for (const attribute of attributes) {
      if (!test(attribute)) continue;
      if (found) found.push(attribute);
      else found = [attribute];
    }
    return found ?? EMPTY;
  };
}

/** The node itself, unless it is an attribute. */
function ownerOf(node: LightNode): LightNode {
  return (node.nodeKind === "attribute" ? node.parentNode : undefined) ?? node;
}

function firstFollowing(origin: LightNode): LightNode | undefined {
  return origin.nodeKind === "attribute" ? ownerOf(origin).following() : origin.after();
}

/** The node before another in document order, leaving out the ancestors of the origin. */
function preceding(from: LightNode, origin: LightNode): LightNode | undefined {
  let node = from;
  while (!node.previousSibling) {
    spend(1);
    if (!node.parentNode) return undefined;
    node = node.parentNode;
    // No node that comes before the origin follows one of its ancestors.
    if ((node.after()?.order ?? Infinity) <= origin.order) return node;
  }
  for (node = node.previousSibling; node.lastChild; node = node.lastChild) spend(1);
  return node;
}

// F&O 15.3.1.
import { spend } from "../budget.js";
import { raise } from "../errors.js";
import type { LightNode } from "../light-node.js";
import { areSame, compareTexts } from "../values/comparing.js";
import { isAtomic, type Item, type Sequence } from "../values/items.js";
import { atomize } from "../values/sequences.js";

type Pair = readonly [Sequence, Sequence];

export function areDeepEqual(first: Sequence, second: Sequence): boolean {
  const pending: Pair[] = [[first, second]];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [left, right] = pair;
    spend(4 + left.length + right.length);
    if (left.length !== right.length || !left.every((item, index) => areAlike(item, right[index]!, pending)))
      return false;
  }
  return true;
}

/** Adds what must also be equal inside them to `pending`. */
function areAlike(a: Item, b: Item, pending: Pair[]): boolean {
  if (a.kind === "function" || b.kind === "function") raise("FOTY0015", "functions cannot be compared");
  if (a.kind === "node" && b.kind === "node") return areNodesAlike(a, b, pending);
  if (a.kind === "array" && b.kind === "array") {
    if (a.members.length !== b.members.length) return false;
    for (const [index, member] of a.members.entries()) pending.push([member, b.members[index]!]);
    return true;
  }
  if (a.kind === "map" && b.kind === "map") {
    for (const [key, [, value]] of a.entries) {
      const other = b.entries.get(key);
      if (!other) return false;
      pending.push([value, other[1]]);
    }
    return a.entries.size === b.entries.size;
  }
  return isAtomic(a) && isAtomic(b) && areSame(a, b);
}

function areNodesAlike(a: LightNode, b: LightNode, pending: Pair[]): boolean {
  if (a.nodeKind !== b.nodeKind || a.local !== b.local || a.namespace !== b.namespace) return false;
  if (a.nodeKind === "text") return compareTexts(a.data, b.data) === 0;
  if (a.attributes.length !== b.attributes.length) return false;
  for (const attribute of a.attributes) {
    spend(b.attributes.length);
    const other = b.findAttribute(attribute);
    if (!other) return false;
    pending.push([[attribute], [other]]);
  }
  pending.push([contentOf(a), contentOf(b)]);
  return true;
}

function contentOf(node: LightNode): Sequence {
  return node.nodeKind === "attribute" || node.atoms ? atomize([node]) : node.children();
}

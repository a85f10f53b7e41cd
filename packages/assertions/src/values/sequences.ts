// What XPath does to a sequence before it uses it (XPath 2.0, 2.4).
import { spend, spendOnText } from "../budget.js";
import { raise } from "../errors.js";
import type { LightNode } from "../light-node.js";
import { typeOfValues } from "./atomic-types.js";
import { isNonZero } from "./casting.js";
import {
  type Atomic,
  describeItem,
  isAtomic,
  isCallable,
  isNumeric,
  isText,
  type Item,
  type Sequence,
  textOf,
} from "./items.js";
import { printAtomic, readValidAtomic } from "./lexical.js";

export function optional<Member>(items: readonly Member[]): Member | undefined {
  return items.length > 1 ? raise("XPTY0004", `found ${items.length} items, expected at most one`) : items[0];
}

export function required<Member>(items: readonly Member[]): Member {
  return optional(items) ?? raise("XPTY0004", "found an empty sequence, expected one item");
}

export function refuse(item: Item, expected: string, code = "XPTY0004"): never {
  return raise(code, `found ${describeItem(item)}, expected ${expected}`);
}

export function asNode(item: Item, code?: string): LightNode {
  return item.kind === "node" ? item : refuse(item, "a node", code);
}

/** Joins what each member maps to. */
export function flatMap<From, To>(
  members: readonly From[],
  map: (member: From, index: number) => readonly To[],
): readonly To[] {
  if (members.length === 1) return map(members[0]!, 0);
  const joined: To[] = [];
  for (let index = 0; index < members.length; index++) {
    const part = map(members[index]!, index);
    spend(1 + 4 * part.length);
    for (const each of part) joined.push(each);
  }
  return joined;
}

export function effectiveBoolean(items: Sequence): boolean {
  const first = items[0];
  if (first === undefined) return false;
  if (first.kind === "node") return true;
  if (items.length > 1) return raise("FORG0006", "several values are neither true nor false");
  if (first.kind === "boolean") return first.value;
  if (isText(first)) return first.value !== "";
  return isNumeric(first)
    ? isNonZero(first)
    : raise("FORG0006", `${describeItem(first)} is neither true nor false`);
}

export function atomize(items: Sequence): readonly Atomic[] {
  if (items.length === 1) return isAtomic(items[0]!) ? (items as readonly Atomic[]) : atomizeItem(items[0]!);
  spend(items.length);
  return items.every(isAtomic) ? items : flatMap(items, atomizeItem);
}

function atomizeItem(item: Item): readonly Atomic[] {
  if (item.kind === "node") return item.values ?? typedValueOf(item);
  if (item.kind === "array") return flatMap(item.members, atomize);
  return isAtomic(item) ? [item] : raise("FOTY0013", `${describeItem(item)} has no typed value`);
}

function typedValueOf(node: LightNode): readonly Atomic[] {
  if (node.hasOnlyElements) raise("FOTY0012", `<${node.nodeName}> has only elements, and so no typed value`);
  if (!node.atoms) return [textOf(stringOf(node), "untypedAtomic")];
  const resolve = (prefix: string): string => (node.scope ?? node.parentNode?.scope)?.resolve(prefix) ?? "";
  return (node.values = node.atoms.map(({ type, text }) =>
    readValidAtomic(typeOfValues(type), text, resolve),
  ));
}

/** What `fn:string` gives. */
export function stringOf(item: Item): string {
  if (isCallable(item)) return raise("FOTY0014", `${describeItem(item)} has no string value`);
  if (item.kind !== "node") return printAtomic(item);
  let text = item.data;
  for (let node = item.firstChild; node; node = node.following(item)) {
    spend(1);
    text += node.data;
  }
  return spendOnText(text);
}

/** Sorts nodes, and drops those that repeat. */
export function inDocumentOrder(nodes: readonly LightNode[]): readonly LightNode[] {
  if (nodes.length <= 1) return nodes;
  spend(nodes.length);
  if (nodes.every((node, index) => index === 0 || nodes[index - 1]!.order < node.order)) return nodes;
  spend(4 * nodes.length);
  return [...new Set(nodes)].toSorted((a, b) => a.order - b.order);
}

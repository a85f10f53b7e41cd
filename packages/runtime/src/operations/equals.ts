import { SimpleValue } from "@xsdbind/datatypes";
import { type NamespaceScope, XSI_NAMESPACE } from "@xsdbind/xml";
import { type AnyAttribute, AnyElement } from "../model/any-element.js";
import { hasCustomContent } from "../model/custom-content.js";
import { type Fields, isPlainObject } from "../model/fields.js";
import { isBytes, isOpaque, writtenContentOf } from "./object-kinds.js";

/**
 * Whether two values are the same at any depth: 1.0 equals 1.00 and NaN equals NaN, but classes must
 * agree. Prefixes, comments, layout and the order of attributes do not count.
 */
export function equals(left: unknown, right: unknown): boolean {
  const pending: Pair[] = [[left, right]];
  // A pair that is met again is being compared already, so a cycle ends.
  const met = new Map<object, Set<object>>();
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [one, other] = pair;
    if (one === other || Object.is(one, other)) continue;
    if (typeof one !== "object" || typeof other !== "object" || !one || !other) return false;
    const partners = met.get(one) ?? new Set();
    if (partners.has(other)) continue;
    met.set(one, partners.add(other));
    const parts = partsToCompare(one, other);
    if (!parts) return false;
    if (parts !== true) for (const part of parts) pending.push(part);
  }
  return true;
}

type Pair = readonly [unknown, unknown];

/** The answer, or the pairs on which it depends. */
function partsToCompare(one: object, other: object): boolean | Pair[] {
  if (one instanceof SimpleValue) return other instanceof SimpleValue && one.equals(other);
  if (Array.isArray(one)) {
    return (
      Array.isArray(other) && one.length === other.length && Array.from(one, (each, at) => [each, other[at]])
    );
  }
  if (isBytes(one))
    return isBytes(other) && one.length === other.length && one.every((byte, at) => byte === other[at]);
  const areLiterals = isPlainObject(one) && isPlainObject(other);
  if (!areLiterals && Object.getPrototypeOf(one) !== Object.getPrototypeOf(other)) return false;
  if (one instanceof AnyElement) return [[meaningOf(one), meaningOf(other as AnyElement)]];
  if (one instanceof Date) return Object.is(Number(one), Number(other));
  if (one instanceof Map || one instanceof Set) return [[[...one], [...(other as Iterable<unknown>)]]];
  if (!isOpaque(one) || !isOpaque(other)) return fieldPairs(one as Fields, other as Fields);
  return "equals" in one && typeof one.equals === "function"
    ? one.equals(other) === true
    : String(one) === String(other) && JSON.stringify(one) === JSON.stringify(other);
}

function fieldPairs(one: Fields, other: Fields): Pair[] {
  const keys = [...new Set([...Object.keys(one), ...Object.keys(other)])];
  const pairs = keys.map((key): Pair => [comparableField(one, key), comparableField(other, key)]);
  if (hasCustomContent(one) && hasCustomContent(other)) {
    pairs.push([childrenOf(writtenContentOf(one)), childrenOf(writtenContentOf(other))]);
  }
  return pairs;
}

function comparableField(holder: Fields, key: string): unknown {
  const value = Object.hasOwn(holder, key) ? holder[key] : undefined;
  if (typeof value === "function") return undefined;
  // An instance holds instances, so whatever its field is called, a plain `{ name, value }` is an attribute.
  const mayBeWildcard = key === "anyAttributes" || holder["$nil"] === true || !isPlainObject(holder);
  return mayBeWildcard && Array.isArray(value) && value.every(isAnyAttribute) ? attributeKeys(value) : value;
}

function isAnyAttribute(value: unknown): value is AnyAttribute {
  return isPlainObject(value) && typeof value["name"] === "string" && typeof value["value"] === "string";
}

function meaningOf(element: AnyElement): unknown[] {
  return [
    element.namespace,
    element.name,
    attributeKeys(element.attributes, element.namespaces),
    childrenOf(element),
  ];
}

function attributeKeys(attributes: readonly AnyAttribute[], scope?: NamespaceScope): string[] {
  return attributes
    .map(({ namespace = "", name, value }) => {
      const isType = namespace === XSI_NAMESPACE && name === "type";
      return JSON.stringify([namespace, name, isType ? expand(value.trim(), scope) : value]);
    })
    .toSorted();
}

function expand(name: string, scope: NamespaceScope | undefined): string {
  const colon = name.indexOf(":");
  const namespace = scope?.resolve(name.slice(0, Math.max(colon, 0)));
  return namespace ? `{${namespace}}${name.slice(colon + 1)}` : name;
}

/** The elements, and the whole text before, between and after them. */
function childrenOf({ children }: AnyElement): (string | AnyElement)[] {
  const nodes: (string | AnyElement)[] = [];
  let text = "";
  for (const child of children) {
    if (typeof child === "string") text += child;
    else if (child instanceof AnyElement) {
      nodes.push(text, child);
      text = "";
    }
  }
  return [...nodes, text];
}

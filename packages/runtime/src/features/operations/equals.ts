import { type NamespaceScope, splitQName, XSI_NAMESPACE } from "@xsdbind/xml";
import { isBytes, isDate, SimpleValue } from "@xsdbind/datatypes";
import { type AnyAttribute, AnyElement } from "../../core/model/any-element.js";
import { hasCustomContent } from "../../core/model/custom-content.js";
import { type Fields, isPlainObject } from "../../core/model/fields.js";
import { comparableText } from "../../core/plan/literals.js";
import { Traversal } from "../../core/walk/traversal.js";
import {
  isOpaque,
  itemRoleOf,
  NO_ROLE,
  type Role,
  roleInside,
  roleOf,
  writtenContentOf,
} from "./properties.js";

/**
 * Whether two values are the same at any depth: 1.0 equals 1.00 and NaN equals NaN, but classes must
 * agree. Prefixes, comments, layout and the order of attributes do not count. A custom simple value is compared by
 * its own `equals`, else by its text.
 * @example
 * ```ts examples/model-operations/main.ts
 * console.log("created alike:", equals(team, same));
 * ```
 */
export function equals(left: unknown, right: unknown): boolean {
  const traversal = new Traversal();
  // A pair that is met again is being compared already, so a cycle ends.
  const met = new Map<object, Set<object>>();
  let areEqual = true;
  const compare = ([one, other, role = NO_ROLE]: Pair): void => {
    if (one === other || Object.is(one, other)) return;
    if (typeof one !== "object" || typeof other !== "object" || !one || !other)
      return void (areEqual = false);
    const partners = met.get(one) ?? new Set();
    if (partners.has(other)) return;
    met.set(one, partners.add(other));
    const parts = partsToCompare(one, other, role);
    if (typeof parts === "boolean") areEqual = parts;
    else traversal.each(parts, parts, compare);
  };
  compare([left, right]);
  while (areEqual && traversal.step());
  return areEqual;
}

type Pair = readonly [one: unknown, other: unknown, role?: Role];

/** The answer, or the pairs on which it depends. */
function partsToCompare(one: object, other: object, given: Role): boolean | Pair[] {
  if (one instanceof SimpleValue) return other instanceof SimpleValue && one.equals(other);
  if (Array.isArray(one)) {
    if (!Array.isArray(other) || one.length !== other.length) return false;
    const itemRole = itemRoleOf(given);
    return Array.from(one, (each, at) => [each, other[at], itemRole]);
  }
  if (isBytes(one))
    return isBytes(other) && one.length === other.length && one.every((byte, at) => byte === other[at]);
  if (one instanceof AnyElement) return other instanceof AnyElement && [[meaningOf(one), meaningOf(other)]];
  if (isDate(one)) return isDate(other) && Object.is(Number(one), Number(other));
  const areLiterals = isPlainObject(one) && isPlainObject(other);
  if (!areLiterals && Object.getPrototypeOf(one) !== Object.getPrototypeOf(other)) return false;
  if (one instanceof Map || one instanceof Set) return [[[...one], [...(other as Iterable<unknown>)]]];
  const role = roleOf(one, given);
  if (!isOpaque(one, role) || !isOpaque(other, role)) return fieldPairs(one as Fields, other as Fields, role);
  if ("equals" in one && typeof one.equals === "function") return one.equals(other) === true;
  const [text, otherText] = [one, other].map((value) => role.simple && comparableText(role.simple, value));
  if (text !== undefined) return text === otherText;
  return String(one) === String(other) && JSON.stringify(one) === JSON.stringify(other);
}

function fieldPairs(one: Fields, other: Fields, role: Role): Pair[] {
  const keys = [...new Set([...Object.keys(one), ...Object.keys(other)])];
  const pairs = keys.map((key): Pair => [
    comparableField(one, role, key),
    comparableField(other, role, key),
    roleInside(one, role, key),
  ]);
  if (hasCustomContent(one) && hasCustomContent(other)) {
    pairs.push([childrenOf(writtenContentOf(one)), childrenOf(writtenContentOf(other))]);
  }
  return pairs;
}

function comparableField(holder: Fields, { complex }: Role, key: string): unknown {
  const value = Object.hasOwn(holder, key) ? holder[key] : undefined;
  if (typeof value === "function") return undefined;
  // An instance holds instances, so whatever its field is called, a plain `{ name, value }` is an attribute.
  const mayBeWildcard = complex
    ? key === complex.anyAttribute?.field
    : key === "anyAttributes" || holder["$nil"] === true || !isPlainObject(holder);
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
  const [prefix, local] = splitQName(name);
  const namespace = scope?.resolve(prefix);
  return namespace ? `{${namespace}}${local}` : name;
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

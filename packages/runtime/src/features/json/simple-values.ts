// Simple values both ways. Any type reads its XML text, so what is stored outlives a change of representation.
import {
  describeValue,
  equalValues,
  Invalid,
  isBytes,
  QName,
  type ReadContext,
  type SimpleType,
  type WriteContext,
  xsBase64Binary,
  type XsdVersion,
  xsHexBinary,
} from "@xsdbind/datatypes";
import { isPlainObject } from "../../core/model/fields.js";

/** What converting a simple value needs to know. */
export interface StoringContext extends ReadContext {
  readonly holdsBytes: boolean;
}

export function storingContext(
  version: XsdVersion,
  holdsBytes: boolean,
  maxNumberLength: number,
): StoringContext {
  const resolvePrefix = (prefix: string): string | undefined => (prefix === "" ? "" : undefined);
  return { version, holdsBytes, maxNumberLength, checksFacets: false, resolvePrefix };
}

/** The name of the primitive type of an atomic type. */
export function primitiveOf(type: SimpleType): string | undefined {
  let primitive = type;
  while (primitive.base?.base) primitive = primitive.base;
  return primitive.name;
}

/** The members of a union, with each union among them replaced by its own. */
export function membersOf(type: SimpleType): SimpleType[] {
  return type.memberTypes.flatMap((member) => (member.memberTypes.length > 0 ? membersOf(member) : member));
}

/** The stored form of a value or an input; else an `Invalid`. */
export function storeValue(type: SimpleType, input: unknown, context: StoringContext): unknown {
  const value = type.convert(input);
  if (value instanceof Invalid) return value;
  if (!type.holds(value)) return storeText(type, value, context);
  const { itemType } = type;
  if (itemType && Array.isArray(value))
    return orFirstInvalid(value.map((item: unknown) => storeValue(itemType, item, context)));
  if (type.memberTypes.length > 0) return storeMember(type, value, context);
  if (typeof value === "string" || typeof value === "boolean") return value;
  if (typeof value === "number" && Number.isFinite(value) && !Object.is(value, -0)) return value;
  if (value instanceof QName) {
    const { namespace, local, prefix } = value;
    return { namespace, local, ...(prefix !== "" && { prefix }) };
  }
  if (isBytes(value) && context.holdsBytes) return value;
  return typeof value === "number" || isBytes(value) ? storeText(type, value, context) : String(value);
}

/** Names the member only where the bare value would be read as another's. */
function storeMember(union: SimpleType, value: unknown, context: StoringContext): unknown {
  const members = membersOf(union);
  const holders = members.filter((member) => member.holds(value));
  const checking = { ...context, checksFacets: true };
  const fits = (member: SimpleType): boolean => {
    const text = storeText(member, value, context);
    return typeof text !== "string" || !(member.parse(text, checking) instanceof Invalid);
  };
  const member = (holders.length > 1 ? holders.find(fits) : undefined) ?? holders[0];
  if (!member) return storeText(union, value, context);
  const stored = storeValue(member, value, { ...context, holdsBytes: false });
  if (stored instanceof Invalid) return stored;
  const isPlain = !Array.isArray(stored) || members.filter(({ itemType }) => itemType).length === 1;
  return isPlain && isIdentical(restoreValue(union, stored, context), value)
    ? stored
    : { $member: members.indexOf(member), value: stored };
}

function isIdentical(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item: unknown, index) => isIdentical(item, b[index]));
  return typeof a === typeof b && equalValues(a, b);
}

function storeText(type: SimpleType, value: unknown, { version }: StoringContext): unknown {
  const namespaces: string[] = [];
  const prefixFor: WriteContext["prefixFor"] = (namespace) =>
    namespace && `n${namespaces.push(namespace) - 1}`;
  const text = type.format(value, { version, prefixFor });
  return typeof text === "string" && namespaces.length > 0 ? { $text: text, namespaces } : text;
}

/** The value of a stored form; else an `Invalid`. Facets are left to validation. */
export function restoreValue(type: SimpleType, stored: unknown, context: StoringContext): unknown {
  if (typeof stored === "string") {
    const value = type.parse(stored, context);
    const name = value instanceof Invalid && stored.startsWith("{") ? type.convert(stored) : undefined;
    return name instanceof QName ? name : value;
  }
  if (Array.isArray(stored)) return restoreList(type, stored, context);
  if (isPlainObject(stored)) return restoreObject(type, stored, context);
  const areBytes = context.holdsBytes && isBytes(stored);
  if (!areBytes && typeof stored !== "number" && typeof stored !== "boolean") return misfit(stored);
  const value = type.convert(stored);
  if (value instanceof Invalid || type.holds(value)) return value;
  if (!areBytes) return type.parse(String(stored), context);
  const primitive = primitiveOf(type) === "hexBinary" ? xsHexBinary : xsBase64Binary;
  return byWayOfText(type, primitive, stored, context);
}

function restoreList(type: SimpleType, stored: readonly unknown[], context: StoringContext): unknown {
  const list = type.itemType ? type : membersOf(type).find(({ itemType }) => itemType);
  const itemType = list?.itemType;
  if (!list || !itemType) return misfit(stored);
  const items = orFirstInvalid(
    Array.from(stored, (item) =>
      Array.isArray(item) ? misfit(item) : restoreValue(itemType, item, context),
    ),
  );
  if (items instanceof Invalid || type.holds(items)) return items;
  // A codec stands on the list or on its items, and must see the text.
  const texts = orFirstInvalid(items.map((item) => storeText(itemType, item, context)));
  if (texts instanceof Invalid) return texts;
  return texts.every((text) => typeof text === "string") ? type.parse(texts.join(" "), context) : items;
}

function restoreObject(type: SimpleType, stored: Record<string, unknown>, context: StoringContext): unknown {
  const keys = Object.keys(stored).toSorted().join();
  const { $member, value, $text, namespaces } = stored;
  if (keys === "$member,value") {
    const member = typeof $member === "number" ? membersOf(type)[$member] : undefined;
    if (!member) return misfit($member, "the index of a member of a union in $member");
    const restored = restoreValue(member, value, context);
    return restored instanceof Invalid || type.holds(restored)
      ? restored
      : byWayOfText(type, member, restored, context);
  }
  if (keys === "$text,namespaces" && typeof $text === "string" && Array.isArray(namespaces)) {
    const resolvePrefix = (prefix: string): string | undefined => {
      const namespace: unknown = /^n\d+$/.test(prefix) && namespaces[Number(prefix.slice(1))];
      return typeof namespace === "string" ? namespace : context.resolvePrefix(prefix);
    };
    return type.parse($text, { ...context, resolvePrefix });
  }
  if (keys !== "local,namespace" && keys !== "local,namespace,prefix") return misfit(stored);
  const name = type.convert(stored);
  return name instanceof Invalid || name instanceof QName ? name : misfit(stored);
}

/** Hands a value of `source` to the codec of `type`. */
function byWayOfText(type: SimpleType, source: SimpleType, value: unknown, context: StoringContext): unknown {
  const text = storeText(source, value, context);
  return text instanceof Invalid ? text : restoreValue(type, text, context);
}

function orFirstInvalid(items: unknown[]): unknown[] | Invalid {
  return items.find((item) => item instanceof Invalid) ?? items;
}

function misfit(found: unknown, expected = "a simple value of this type"): Invalid {
  return new Invalid("wrong-type", `found ${describeValue(found)}, expected ${expected}`);
}

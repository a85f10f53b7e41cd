import { Invalid, type ReadContext } from "@xsdbind/datatypes";
import type { Facet, SimpleTypeComponent } from "@xsdbind/frontend";

/** How the values of an atomic type are held. */
export interface Atomic {
  /** The built-in type that reads such a value from its input. */
  readonly builtin: string;
  readonly typeName: string;
  /** The runtime exports the type; else it is a global. */
  readonly isValueClass: boolean;
  /** The runtime's name for what else it takes as input, if anything. */
  readonly inputName: string | undefined;
}

const VALUE_CLASSES: ReadonlyMap<string, string> = new Map([
  ["decimal", "Decimal"],
  ["QName", "QName"],
  ["NOTATION", "QName"],
  ["duration", "XsDuration"],
  ["dateTime", "XsDateTime"],
  ["date", "XsDate"],
  ["time", "XsTime"],
  ["gYearMonth", "XsGYearMonth"],
  ["gYear", "XsGYear"],
  ["gMonthDay", "XsGMonthDay"],
  ["gDay", "XsGDay"],
  ["gMonth", "XsGMonth"],
]);

const GLOBAL_TYPES: ReadonlyMap<string, string> = new Map([
  ["boolean", "boolean"],
  ["float", "number"],
  ["double", "number"],
  ["hexBinary", "Uint8Array"],
  ["base64Binary", "Uint8Array"],
]);

/** A type and its bases, itself first. */
export function ancestryOf(type: SimpleTypeComponent): SimpleTypeComponent[] {
  const ancestry: SimpleTypeComponent[] = [];
  for (let each: SimpleTypeComponent | undefined = type; each; each = each.base) ancestry.push(each);
  return ancestry;
}

/** A few simple types serve thousands of fields. */
const atomics = new WeakMap<SimpleTypeComponent, Atomic>();

export function atomicOf(type: SimpleTypeComponent): Atomic {
  let atomic = atomics.get(type);
  if (!atomic) atomics.set(type, (atomic = findAtomic(type)));
  return atomic;
}

function findAtomic(type: SimpleTypeComponent): Atomic {
  for (const { isBuiltin, name: builtin = "" } of ancestryOf(type)) {
    if (!isBuiltin) continue;
    if (builtin === "integer") {
      return isSafeInteger(type)
        ? { builtin: "int", typeName: "number", isValueClass: false, inputName: undefined }
        : { builtin, typeName: "bigint", isValueClass: false, inputName: "IntegerInput" };
    }
    const valueClass = VALUE_CLASSES.get(builtin);
    if (valueClass)
      return { builtin, typeName: valueClass, isValueClass: true, inputName: `${valueClass}Input` };
    const typeName = GLOBAL_TYPES.get(builtin);
    if (typeName) return { builtin, typeName, isValueClass: false, inputName: undefined };
  }
  return { builtin: "string", typeName: "string", isValueClass: false, inputName: undefined };
}

const SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const SAFE_DIGITS = 15;

/** Whether a type is an integer that its facets keep within the range of `number`. */
export function isSafeInteger(type: SimpleTypeComponent): boolean {
  const ancestry = ancestryOf(type);
  if (!ancestry.some(({ isBuiltin, name }) => isBuiltin && name === "integer")) return false;
  const valuesOf = (facets: readonly Facet[], ...names: string[]): bigint[] =>
    facets.flatMap(({ name, value }) =>
      names.includes(name) && typeof value === "string" && /^\s*[+-]?\d+\s*$/.test(value)
        ? [BigInt(value)]
        : [],
    );
  const isSafe = (value: bigint): boolean => value >= -SAFE && value <= SAFE;
  const all = ancestry.flatMap((each) => each.facets);
  return (
    valuesOf(all, "totalDigits").some((digits) => digits <= SAFE_DIGITS) ||
    (valuesOf(all, "minInclusive", "minExclusive").some((min) => min >= -SAFE) &&
      valuesOf(all, "maxInclusive", "maxExclusive").some((max) => max <= SAFE)) ||
    ancestry.some(({ facets }) => {
      const enumerated = valuesOf(facets, "enumeration");
      return enumerated.length > 0 && enumerated.every(isSafe);
    })
  );
}

/** Whether the values of two types are read and written alike. */
export function haveSameRepresentation(a: SimpleTypeComponent, b: SimpleTypeComponent): boolean {
  if (a === b) return true;
  if (a.variety !== b.variety) return false;
  if (a.itemType && b.itemType) return haveSameRepresentation(a.itemType, b.itemType);
  if (a.variety === "atomic") return atomicOf(a).builtin === atomicOf(b).builtin;
  return (
    a.memberTypes.length === b.memberTypes.length &&
    a.memberTypes.every((each, at) => each === b.memberTypes[at])
  );
}

/** The member of a union, at any depth, that takes a text; any other type takes it itself. */
export function acceptingMember(
  type: SimpleTypeComponent,
  text: string,
  context: ReadContext,
  isOpaque: (type: SimpleTypeComponent) => boolean,
): SimpleTypeComponent {
  if (isOpaque(type)) return type;
  const member = type.memberTypes.find(({ datatype }) => !(datatype.parse(text, context) instanceof Invalid));
  return member ? acceptingMember(member, text, context, isOpaque) : type;
}

// What an array says of itself (SOAP 1.1, 5.4.2; SOAP 1.2 Part 2, 3.1.4 and 3.1.6).
import { type AnyElement, type ExpandedName, quote } from "@xsdbind/runtime";
import { EncodingFault } from "./encoding-fault.js";
import { encodingAttribute, typeNamed } from "./vocabulary.js";

export function claimsToBeArray(element: AnyElement): boolean {
  return ["arrayType", "itemType", "arraySize"].some((local) => encodingAttribute(element, local));
}

/** The type of the items that state none, unless they are arrays themselves. */
export function itemTypeOf(array: AnyElement): ExpandedName | undefined {
  const stated = encodingAttribute(array, "arrayType") ?? encodingAttribute(array, "itemType");
  const [name, ...ranks] = stated?.split("[", 3) ?? [];
  return name && ranks.length < 2 ? typeNamed(name, array) : undefined;
}

/** Refuses an array that a list of its items would misrepresent. The stated size alone is too often wrong to matter. */
export function checkIsList(array: AnyElement, items: readonly AnyElement[]): void {
  const arrayType = encodingAttribute(array, "arrayType");
  const size =
    arrayType?.slice(arrayType.lastIndexOf("[") + 1).replaceAll(/[\]\s]/g, "") ??
    encodingAttribute(array, "arraySize") ??
    "";
  const refuse = (kind: string): never => {
    throw new EncodingFault("invalid-value", `found ${kind}, expected a whole array of one dimension`, array);
  };
  if (/[,\s]/.test(size)) refuse(`an array with the dimensions ${quote(size)}`);
  const isShort = Number(size) > items.length;
  const isOutOfPlace = (stated: string | undefined, index: number): boolean =>
    stated !== undefined && (isShort || Number(stated.replaceAll(/[[\]]/g, "")) !== index);
  if (isOutOfPlace(encodingAttribute(array, "offset"), 0)) refuse("a partially transmitted array");
  if (items.some((item, index) => isOutOfPlace(encodingAttribute(item, "position"), index)))
    refuse("a sparse or unordered array");
}

// Questions about a type that several passes ask.
import type { ComplexTypeComponent, TypeDefinition } from "@xsdbind/frontend";

export function isAnyType(type: TypeDefinition): boolean {
  return type.kind === "complexType" && type.base === undefined;
}

/** Whether `xsi:type` can name a type. */
export function isNameable(type: TypeDefinition): boolean {
  return type.name !== undefined && !type.isRedefined;
}

export function hasAttributes(type: TypeDefinition): boolean {
  if (type.kind === "simpleType" || isAnyType(type)) return false;
  return type.attributeUses.length > 0 || type.attributeWildcard !== undefined;
}

export function requiresAttribute({ attributeUses }: ComplexTypeComponent): boolean {
  return attributeUses.some(({ required }) => required);
}

export function isMixed({ content }: ComplexTypeComponent): boolean {
  return content.kind === "elements" && content.mixed;
}

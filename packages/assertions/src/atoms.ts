// What XPath needs to know of a validated value.
import type { SimpleType } from "@xsdbind/datatypes";
import { XSD_NAMESPACE } from "@xsdbind/xml";

/** The name of the nearest built-in type, as only those are in scope. */
export function builtinNameOf(type: SimpleType): string {
  let builtin = type;
  while (builtin.base && (builtin.namespace !== XSD_NAMESPACE || !builtin.name)) builtin = builtin.base;
  return builtin.name ?? "anySimpleType";
}

export function prefixOf(qualifiedName: string): string {
  return qualifiedName.slice(0, Math.max(qualifiedName.indexOf(":"), 0));
}

import {
  Invalid,
  type Literal,
  type ReadContext,
  simpleType,
  textOf,
  type XsdVersion,
} from "@xsdbind/datatypes";
import { primitiveOf } from "./derivations.js";
import type { SimpleTypeComponent } from "./graph.js";

/** Why the type refuses a literal of the schema, if it does. */
export function checkLiteral(
  literal: Literal,
  type: SimpleTypeComponent,
  version: XsdVersion,
): Invalid | undefined {
  const value = type.datatype.parse(textOf(literal), contextOf(literal, version));
  return value instanceof Invalid ? value : undefined;
}

export function isSameValue(a: Literal, b: Literal, type: SimpleTypeComponent, version: XsdVersion): boolean {
  const keyOf = (literal: Literal): string =>
    type.datatype.keyOf(textOf(literal), contextOf(literal, version));
  return keyOf(a) === keyOf(b);
}

/** -1, 0 or 1; NaN if the order is partial and leaves these two open, or if one is no value. */
export function compareLiterals(
  a: Literal,
  b: Literal,
  type: SimpleTypeComponent,
  version: XsdVersion,
): number {
  const primitive = primitiveOf(type);
  if (checkLiteral(a, primitive, version) || checkLiteral(b, primitive, version)) return NaN;
  if (isSameValue(a, b, primitive, version)) return 0;
  const satisfies = (bound: "minExclusive" | "maxExclusive"): boolean => {
    const bounded = simpleType(() => ({ base: primitive.datatype, [bound]: textOf(b) }));
    return !(bounded.parse(textOf(a), contextOf(a, version)) instanceof Invalid);
  };
  return Number(satisfies("minExclusive")) - Number(satisfies("maxExclusive")) || NaN;
}

/** What a datatype needs to read a literal of the schema. */
export function contextOf(literal: Literal, version: XsdVersion): ReadContext {
  const namespaces = new Map([["", ""], ...(typeof literal === "string" ? [] : literal.prefixes)]);
  return {
    version,
    checksFacets: true,
    maxNumberLength: Infinity,
    resolvePrefix: (prefix) => namespaces.get(prefix),
  };
}

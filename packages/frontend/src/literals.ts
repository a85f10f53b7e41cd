import { Invalid, type Literal, type XsdVersion } from "@xsdbind/datatypes";
import type { SimpleTypeComponent } from "./graph.js";

/** Why the type refuses a literal of the schema, if it does. */
export function checkLiteral(
  literal: Literal,
  type: SimpleTypeComponent,
  version: XsdVersion,
): Invalid | undefined {
  const { text, prefixes } = typeof literal === "string" ? { text: literal, prefixes: [] } : literal;
  const namespaces = new Map([["", ""], ...prefixes]);
  const value = type.datatype.parse(text, {
    version,
    checksFacets: true,
    maxNumberLength: Infinity,
    resolvePrefix: (prefix) => namespaces.get(prefix),
  });
  return value instanceof Invalid ? value : undefined;
}

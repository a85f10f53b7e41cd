import type { Literal, ReadContext } from "@xsdbind/datatypes";

/** The context to read a literal of the schema in: a QName there has the schema's prefixes. */
export function contextOf(literal: Literal, context: ReadContext): ReadContext {
  const prefixes = new Map(typeof literal === "string" ? [] : literal.prefixes);
  return {
    version: context.version,
    checksFacets: context.checksFacets,
    maxNumberLength: Infinity,
    resolvePrefix: (prefix) => prefixes.get(prefix) ?? (prefix === "" ? "" : context.resolvePrefix(prefix)),
  };
}

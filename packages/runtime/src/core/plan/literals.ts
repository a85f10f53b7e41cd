import type { Literal, ReadContext, SimpleType, WriteContext } from "@xsdbind/datatypes";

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

/** Declares no prefix. */
const COMPARING: WriteContext = { version: "1.1", prefixFor: (namespace) => namespace };

/** A text that is the same for values that are written alike; undefined for a value of another type. */
export function comparableText(type: SimpleType, value: unknown): string | undefined {
  const text = type.format(value, COMPARING);
  return typeof text === "string" ? text : undefined;
}

export function isSameValue(type: SimpleType, one: unknown, other: unknown): boolean {
  if (Object.is(one, other)) return true;
  const text = comparableText(type, one);
  return text !== undefined && text === comparableText(type, other);
}

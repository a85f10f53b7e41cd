import { type NamespaceDeclaration, NamespaceScope } from "@xsdbind/xml";

/** The prefixes in scope; undefined in an `AnyElement` that has none. */
export type PrefixScope = NamespaceScope | undefined;

export function scopeInside(
  outer: PrefixScope,
  declarations: readonly NamespaceDeclaration[] | undefined,
): PrefixScope {
  return declarations?.length ? new NamespaceScope(declarations, outer) : outer;
}

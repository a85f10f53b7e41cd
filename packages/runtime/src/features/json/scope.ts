import { type NamespaceDeclaration, NamespaceScope } from "@xsdbind/xml";

/** The prefixes in scope; undefined in an `AnyElement` that has none. */
export type Scope = NamespaceScope | undefined;

export function scopeInside(outer: Scope, declarations: readonly NamespaceDeclaration[] | undefined): Scope {
  return declarations?.length ? new NamespaceScope(declarations, outer) : outer;
}

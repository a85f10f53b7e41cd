export const XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace";
export const XMLNS_NAMESPACE = "http://www.w3.org/2000/xmlns/";
export const XSD_NAMESPACE = "http://www.w3.org/2001/XMLSchema";
export const XSI_NAMESPACE = "http://www.w3.org/2001/XMLSchema-instance";

/** One `xmlns` attribute. The default namespace has the empty prefix. */
export type NamespaceDeclaration = readonly [prefix: string, namespace: string];

/** The prefixes in scope at one element. Immutable, and shared with the scopes inside it. */
export class NamespaceScope {
  readonly parent: NamespaceScope | undefined;
  /** What this scope adds to its parent. */
  readonly declarations: readonly NamespaceDeclaration[];

  constructor(declarations: readonly NamespaceDeclaration[] = [], parent?: NamespaceScope) {
    this.parent = parent;
    this.declarations = declarations;
  }

  /** The namespace of a prefix: "" for the empty prefix with no default, undefined if it is unbound. */
  resolve(prefix: string): string | undefined {
    if (prefix === "xml") return XML_NAMESPACE;
    return this.bindings().get(prefix) || (prefix === "" ? "" : undefined);
  }

  /** Every binding in scope, outermost first. */
  bindings(): Map<string, string> {
    const levels = [this.declarations];
    for (let scope = this.parent; scope; scope = scope.parent) levels.push(scope.declarations);
    return new Map(levels.toReversed().flat());
  }

  toJSON(): Record<string, string> {
    return Object.fromEntries(this.bindings());
  }
}

/** The bindings in scope while a document is read or written, with constant-time look-ups. */
export class NamespaceStack {
  /** A snapshot of the current bindings; the same object for as long as they do not change. */
  scope: NamespaceScope = new NamespaceScope();
  /** Whether some namespace has had two prefixes at once, so that `prefixOf` may differ from the text. */
  hasAliases = false;
  private readonly namespaceByPrefix = new Map<string, string[]>([["xml", [XML_NAMESPACE]]]);
  private readonly prefixesByNamespace = new Map<string, string[]>([[XML_NAMESPACE, ["xml"]]]);

  /** Opens a scope. Call it only for an element that declares something, and `pop` at its end. */
  push(declarations: readonly NamespaceDeclaration[]): void {
    this.scope = new NamespaceScope(declarations, this.scope);
    for (const [prefix, namespace] of declarations) {
      const prefixes = entryOf(this.prefixesByNamespace, namespace);
      if (prefixes.length > 0 && prefixes.at(-1) !== prefix) this.hasAliases = true;
      prefixes.push(prefix);
      entryOf(this.namespaceByPrefix, prefix).push(namespace);
    }
  }

  pop(): void {
    for (const [prefix, namespace] of this.scope.declarations) {
      dropLast(this.namespaceByPrefix, prefix);
      dropLast(this.prefixesByNamespace, namespace);
    }
    this.scope = this.scope.parent ?? this.scope;
  }

  /** The namespace of a prefix: "" for the empty prefix with no default, undefined if it is unbound. */
  resolve(prefix: string): string | undefined {
    return this.namespaceByPrefix.get(prefix)?.at(-1) || (prefix === "" ? "" : undefined);
  }

  /** A prefix that is bound to the namespace: the empty one if allowed, else the latest declared. */
  prefixOf(namespace: string, allowDefault: boolean): string | undefined {
    if (allowDefault && this.resolve("") === namespace) return "";
    return this.prefixesByNamespace
      .get(namespace)
      ?.findLast((prefix) => prefix !== "" && this.resolve(prefix) === namespace);
  }
}

function entryOf(table: Map<string, string[]>, key: string): string[] {
  let entry = table.get(key);
  if (!entry) table.set(key, (entry = []));
  return entry;
}

function dropLast(table: Map<string, string[]>, key: string): void {
  const entry = table.get(key);
  entry?.pop();
  // A long stream may declare ever new prefixes.
  if (entry?.length === 0) table.delete(key);
}

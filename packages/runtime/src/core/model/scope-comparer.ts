import { ChurnMap, type NamespaceDeclaration, type NamespaceScope } from "@xsdbind/xml";

/** The bindings of one scope after another. A move costs only the declarations that lie between the two. */
class ScopeCursor {
  /** By prefix: its namespaces, outermost first, and a number that orders the prefixes in that way. */
  readonly bindings = new ChurnMap<{ readonly rank: number; readonly namespaces: string[] }>();
  private readonly entered = new Set<NamespaceScope>();
  private scope: NamespaceScope | undefined = undefined;
  private count = 0;

  namespaceOf(prefix: string): string | undefined {
    return this.bindings.get(prefix)?.namespaces.at(-1);
  }

  moveTo(target: NamespaceScope, touched: string[]): void {
    const inward: NamespaceScope[] = [];
    let shared: NamespaceScope | undefined = target;
    for (; shared && !this.entered.has(shared); shared = shared.parent) inward.push(shared);
    for (let scope = this.scope; scope && scope !== shared; scope = scope.parent) {
      this.entered.delete(scope);
      for (const [prefix] of scope.declarations) {
        const namespaces = this.bindings.get(prefix)?.namespaces;
        namespaces?.pop();
        if (!namespaces?.length) this.bindings.set(prefix, undefined);
        touched.push(prefix);
      }
    }
    for (const scope of inward.toReversed()) {
      this.entered.add(scope);
      for (const [prefix, namespace] of scope.declarations) {
        const binding = this.bindings.get(prefix);
        if (binding) binding.namespaces.push(namespace);
        else this.bindings.set(prefix, { rank: this.count++, namespaces: [namespace] });
        touched.push(prefix);
      }
    }
    this.scope = target;
  }
}

/** Compares the scopes of elements with those around them, in linear time if they come in document order. */
export class ScopeComparer {
  /** After a comparison, the prefixes that only the outer scope declares. */
  readonly lacking = new Set<string>();
  private readonly differing = new Set<string>();
  private readonly inner = new ScopeCursor();
  private readonly outer = new ScopeCursor();

  /** The bindings of `scope` that `around` does not have, outermost first. */
  compare(scope: NamespaceScope, around: NamespaceScope): NamespaceDeclaration[] {
    const { inner, outer, differing, lacking } = this;
    const touched: string[] = [];
    inner.moveTo(scope, touched);
    outer.moveTo(around, touched);
    for (const prefix of touched) {
      differing.delete(prefix);
      lacking.delete(prefix);
      const namespace = inner.namespaceOf(prefix);
      if (namespace !== outer.namespaceOf(prefix))
        (namespace === undefined ? lacking : differing).add(prefix);
    }
    const rankOf = (prefix: string): number => inner.bindings.get(prefix)?.rank ?? 0;
    return [...differing]
      .toSorted((one, other) => rankOf(one) - rankOf(other))
      .map((prefix) => [prefix, inner.namespaceOf(prefix) ?? ""]);
  }
}

import { isOfBrand } from "./brand.js";
import { ChurnMap } from "./churn-map.js";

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
    let namespace = answersOf(this).get(prefix);
    for (let scope = this.parent; scope && namespace === undefined; scope = scope.parent)
      namespace = answersOf(scope).get(prefix);
    answersOf(this).set(prefix, namespace ?? "");
    return namespace || (prefix === "" ? "" : undefined);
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

  /** The brand by which another copy of the package knows an instance. */
  get [Symbol.species](): string {
    return "xsdbind.NamespaceScope";
  }

  static [Symbol.hasInstance](value: unknown): boolean {
    return isOfBrand(this, value);
  }
}

/** A scope's own declarations, and what it was asked before. Not a field, since scopes are part of models. */
const answers = /* @__PURE__ */ new WeakMap<NamespaceScope, Map<string, string>>();

function answersOf(scope: NamespaceScope): Map<string, string> {
  let known = answers.get(scope);
  if (!known) answers.set(scope, (known = new Map(scope.declarations)));
  return known;
}

/** A declaration in force, in the list of those for its namespace. One that is shadowed leaves the list. */
interface Binding {
  readonly prefix: string;
  readonly namespace: string;
  readonly shadowed: Binding | undefined;
  earlier: Binding | undefined;
  later: Binding | undefined;
}

/** The bindings in scope while a document is read or written, with constant-time look-ups. */
export class NamespaceStack {
  /** A snapshot of the current bindings; the same object for as long as they do not change. */
  scope: NamespaceScope = new NamespaceScope();
  /** Whether some namespace has had two prefixes at once, so that `prefixOf` may differ from the text. */
  hasAliases = false;
  private readonly byPrefix = new ChurnMap<Binding>();
  private readonly latestByNamespace = new ChurnMap<Binding>();

  constructor() {
    this.bind("xml", XML_NAMESPACE);
  }

  /** Opens a scope. Call it only for an element that declares something, and `pop` at its end. */
  push(declarations: readonly NamespaceDeclaration[]): void {
    this.scope = new NamespaceScope(declarations, this.scope);
    for (const [prefix, namespace] of declarations) this.bind(prefix, namespace);
  }

  pop(): void {
    // In reverse, so that a shadowed binding finds its neighbours as it left them.
    const { declarations } = this.scope;
    for (let index = declarations.length - 1; index >= 0; index--) {
      const [prefix] = declarations[index]!;
      const binding = this.byPrefix.get(prefix);
      if (binding) this.link(binding, false);
      if (binding?.shadowed) this.link(binding.shadowed, true);
      this.byPrefix.set(prefix, binding?.shadowed);
    }
    this.scope = this.scope.parent ?? this.scope;
  }

  /** The namespace of a prefix: "" for the empty prefix with no default, undefined if it is unbound. */
  resolve(prefix: string): string | undefined {
    return this.byPrefix.get(prefix)?.namespace || (prefix === "" ? "" : undefined);
  }

  /** A prefix that is bound to the namespace: the empty one if allowed, else the latest declared. */
  prefixOf(namespace: string, allowDefault: boolean): string | undefined {
    if (allowDefault && this.resolve("") === namespace) return "";
    const latest = namespace === "" ? undefined : this.latestByNamespace.get(namespace);
    return (latest?.prefix === "" ? latest.earlier : latest)?.prefix;
  }

  private bind(prefix: string, namespace: string): void {
    const shadowed = this.byPrefix.get(prefix);
    if (shadowed) this.link(shadowed, false);
    const earlier = this.latestByNamespace.get(namespace);
    if (earlier) this.hasAliases = true;
    const binding = { prefix, namespace, shadowed, earlier, later: undefined };
    this.byPrefix.set(prefix, binding);
    this.link(binding, true);
  }

  private link(binding: Binding, isInForce: boolean): void {
    const { earlier, later, namespace } = binding;
    if (earlier) earlier.later = isInForce ? binding : later;
    if (later) later.earlier = isInForce ? binding : earlier;
    else this.latestByNamespace.set(namespace, isInForce ? binding : earlier);
  }
}

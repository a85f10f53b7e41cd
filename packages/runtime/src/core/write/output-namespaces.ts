import { type NamespaceDeclaration, NamespaceStack } from "@xsdbind/xml";

/** The bindings in scope, with those that were added to the root after its tag was written. */
export class OutputNamespaces extends NamespaceStack {
  readonly hoisted = new Map<string, string>();
  /** The prefixes that were found for elements in the current scope. */
  private elementPrefixes: Map<string, string> | undefined = undefined;

  override push(declarations: readonly NamespaceDeclaration[]): void {
    super.push(declarations);
    this.elementPrefixes = undefined;
  }

  override pop(): void {
    super.pop();
    this.elementPrefixes = undefined;
  }

  override resolve(prefix: string): string | undefined {
    return super.resolve(prefix) ?? this.hoisted.get(prefix);
  }

  override prefixOf(namespace: string, allowDefault: boolean): string | undefined {
    const known = allowDefault ? this.elementPrefixes?.get(namespace) : undefined;
    if (known !== undefined) return known;
    const prefix =
      super.prefixOf(namespace, allowDefault) ??
      [...this.hoisted.keys()].find((each) => this.resolve(each) === namespace);
    if (allowDefault && prefix !== undefined) (this.elementPrefixes ??= new Map()).set(namespace, prefix);
    return prefix;
  }
}

export interface ExpandedName {
  readonly namespace: string;
  readonly local: string;
}

/** A map from expanded names that builds no key string for a look-up. */
export class NameTable<Entry> {
  private readonly byLocal = new Map<string, { readonly namespace: string; entry: Entry }[]>();

  get(namespace: string, local: string): Entry | undefined {
    const candidates = this.byLocal.get(local);
    if (candidates) for (const each of candidates) if (each.namespace === namespace) return each.entry;
    return undefined;
  }

  set(namespace: string, local: string, entry: Entry): void {
    const candidates = this.byLocal.get(local);
    const existing = candidates?.find((each) => each.namespace === namespace);
    if (existing) existing.entry = entry;
    else if (candidates) candidates.push({ namespace, entry });
    else this.byLocal.set(local, [{ namespace, entry }]);
  }

  names(): ExpandedName[] {
    return [...this.byLocal].flatMap(([local, all]) => all.map(({ namespace }) => ({ namespace, local })));
  }
}

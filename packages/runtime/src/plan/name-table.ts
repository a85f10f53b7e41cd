export interface ExpandedName {
  readonly namespace: string;
  readonly local: string;
}

/** A map from expanded names that builds no key string for a look-up. */
export class NameTable<Entry> {
  private readonly byLocal = new Map<string, Map<string, Entry>>();

  get(namespace: string, local: string): Entry | undefined {
    return this.byLocal.get(local)?.get(namespace);
  }

  set(namespace: string, local: string, entry: Entry): void {
    this.byLocal.set(local, (this.byLocal.get(local) ?? new Map<string, Entry>()).set(namespace, entry));
  }

  names(): ExpandedName[] {
    return [...this.byLocal].flatMap(([local, all]) =>
      [...all.keys()].map((namespace) => ({ namespace, local })),
    );
  }
}

export interface ExpandedName {
  readonly namespace: string;
  readonly local: string;
}

/** The entries of one local name. Nearly always there is just one, which is found without a second look-up. */
interface Namesakes<Entry> {
  readonly namespace: string;
  entry: Entry;
  others: Map<string, Entry> | undefined;
}

/** A map from expanded names that builds no key string for a look-up. */
export class NameTable<Entry> {
  private readonly byLocal = new Map<string, Namesakes<Entry>>();
  private cachedNames: readonly ExpandedName[] | undefined = undefined;

  get(namespace: string, local: string): Entry | undefined {
    const namesakes = this.byLocal.get(local);
    return namesakes?.namespace === namespace ? namesakes.entry : namesakes?.others?.get(namespace);
  }

  set(namespace: string, local: string, entry: Entry): void {
    this.cachedNames = undefined;
    const namesakes = this.byLocal.get(local);
    if (!namesakes) this.byLocal.set(local, { namespace, entry, others: undefined });
    else if (namesakes.namespace === namespace) namesakes.entry = entry;
    else (namesakes.others ??= new Map()).set(namespace, entry);
  }

  names(): readonly ExpandedName[] {
    return (this.cachedNames ??= [...this.byLocal].flatMap(([local, { namespace: first, others }]) =>
      [first, ...(others?.keys() ?? [])].map((namespace) => ({ namespace, local })),
    ));
  }
}

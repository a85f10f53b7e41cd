/**
 * A map in which one key may be removed and set again many times. V8 leaves each deleted entry in its bucket until
 * the table is rebuilt, so in a large `Map` every round would be slower than the last.
 */
export class ChurnMap<Value> {
  private readonly entries = new Map<string, Value | undefined>();
  private removals = 0;

  get(key: string): Value | undefined {
    return this.entries.get(key);
  }

  /** Undefined removes the key. */
  set(key: string, value: Value | undefined): void {
    const { entries } = this;
    entries.set(key, value);
    if (value !== undefined || 2 * ++this.removals < entries.size) return;
    // A long stream may bring ever new keys.
    for (const [each, held] of entries) if (held === undefined) entries.delete(each);
    this.removals = 0;
  }
}

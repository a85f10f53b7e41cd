import type { NodeLocation } from "./node-location.js";

/** Elements by the key of their field values. */
export type Entries = Map<string, NodeLocation>;

interface NodeTable {
  entries: Entries;
  /** Keys that several children brought, and that so identify nothing. */
  readonly conflicts: Set<string>;
}

/** The node tables of one element, by the name of their constraint (Part 1, 3.11.5). */
export class NodeTables {
  readonly byName = new Map<string, NodeTable>();

  /** Takes over the finished table of a child. */
  inherit(name: string, entries: Entries): void {
    const table = this.tableOf(name);
    table.entries = merge(table.entries, entries, table.conflicts);
  }

  /** Drops what is in conflict, then takes over the element's own entries, which prevail. */
  finish(own: ReadonlyMap<string, Entries> | undefined): void {
    for (const { entries, conflicts } of this.byName.values())
      for (const key of conflicts) entries.delete(key);
    for (const [name, entries] of own ?? []) {
      const table = this.tableOf(name);
      table.entries = merge(table.entries, entries);
    }
  }

  private tableOf(name: string): NodeTable {
    let table = this.byName.get(name);
    if (!table) this.byName.set(name, (table = { entries: new Map(), conflicts: new Set() }));
    return table;
  }
}

/** Moves the smaller into the larger, so that a table is not copied at each level that it rises. */
function merge(a: Entries, b: Entries, common?: Set<string>): Entries {
  const [smaller, larger] = a.size < b.size ? [a, b] : [b, a];
  for (const [key, location] of smaller) {
    if (larger.has(key)) common?.add(key);
    else larger.set(key, location);
  }
  return larger;
}

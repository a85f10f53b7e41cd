import { reasonOf } from "@xsdbind/datatypes";
import { isRemote, locationOfFault } from "@xsdbind/frontend";
import { XmlError } from "@xsdbind/xml";
import type { Compilation } from "../../compilation.js";
import { type CatalogEntry, normalized, readCatalog } from "./read-catalog.js";
import { pathOf } from "./urls.js";

type Entries = readonly CatalogEntry[];

/** The OASIS catalogs of `--catalog`, and those that they chain or delegate to. */
export class Catalog {
  private readonly compilation: Compilation;
  /** By path. A file that cannot be read has no entries. */
  private readonly files = new Map<string, Entries>();
  private readonly named: readonly Entries[];

  constructor(compilation: Compilation) {
    this.compilation = compilation;
    this.named = this.chainFrom(compilation.settings.catalog, "error");
  }

  /** In the first file that knows it: an exact entry, else the longest prefix, else the longest suffix. */
  lookUp(location: string): string | undefined {
    return this.search(
      normalized(location),
      (entries, identifier) => exactIn(entries, identifier) ?? partialIn(entries, identifier),
    );
  }

  /** A namespace is no path, so only an exact entry can stand for it. */
  lookUpNamespace(namespace: string): string | undefined {
    return this.search(normalized(namespace), exactIn);
  }

  /** Once a file delegates, only its delegates are asked, the longest prefix first (XML Catalogs 1.1, 7.2.2). */
  private search(
    identifier: string,
    find: (entries: Entries, identifier: string) => string | undefined,
  ): string | undefined {
    const asked = new Set<Entries>();
    let waiting = [...this.named];
    for (let entries = waiting.shift(); entries; entries = waiting.shift()) {
      if (asked.has(entries)) continue;
      asked.add(entries);
      const found = find(entries, identifier);
      if (found !== undefined) return found;
      const delegates = longestFirst(entries, "delegate", (key) => identifier.startsWith(key));
      if (delegates.length > 0)
        waiting = this.chainFrom(
          delegates.map(({ target }) => target),
          "warning",
        );
    }
    return undefined;
  }

  /** Some files in the order in which they are asked, each before those that it chains to. */
  private chainFrom(locations: readonly string[], severity: "error" | "warning"): Entries[] {
    const chain = new Set<Entries>();
    const add = (entries: Entries): void => {
      if (chain.has(entries)) return;
      chain.add(entries);
      for (const { kind, target } of entries) if (kind === "next") add(this.read(target, "warning"));
    };
    for (const location of locations) add(this.read(location, severity));
    return [...chain];
  }

  /** A catalog that another one names does not stop a look-up by being missing or faulty (section 8). */
  private read(location: string, severity: "error" | "warning"): Entries {
    let file = location;
    let entries: Entries = [];
    try {
      if (!isRemote(location))
        file = this.compilation.host.resolve(/^file:/i.test(location) ? pathOf(location) : location);
      const known = this.files.get(file);
      if (known) return known;
      if (isRemote(location)) throw new Error("it is not a local file");
      entries = readCatalog(this.compilation.read(file), file);
    } catch (error) {
      this.compilation.report({
        severity,
        id: "unreadable-catalog",
        message: `cannot read the catalog "${file}": ${reasonOf(error)}`,
        location: error instanceof XmlError ? locationOfFault(error, file) : undefined,
      });
    }
    this.files.set(file, entries);
    return entries;
  }
}

function exactIn(entries: Entries, identifier: string): string | undefined {
  return entries.find(({ kind, key }) => kind === "exact" && key === identifier)?.target;
}

function partialIn(entries: Entries, identifier: string): string | undefined {
  const [prefix] = longestFirst(entries, "prefix", (key) => identifier.startsWith(key));
  if (prefix) return prefix.target + identifier.slice(prefix.key.length);
  return longestFirst(entries, "suffix", (key) => identifier.endsWith(key))[0]?.target;
}

function longestFirst(
  entries: Entries,
  wanted: CatalogEntry["kind"],
  fits: (key: string) => boolean,
): Entries {
  return entries
    .filter(({ kind, key }) => kind === wanted && fits(key))
    .toSorted((a, b) => b.key.length - a.key.length);
}

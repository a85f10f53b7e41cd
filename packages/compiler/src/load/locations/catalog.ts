import { reasonOf } from "@xsdbind/datatypes";
import { isRemote, locationOfFault } from "@xsdbind/frontend";
import { XmlError } from "@xsdbind/xml";
import type { Compilation } from "../../compilation.js";
import { isPublicUrn, normalized, normalizedPublicId } from "./catalog-identifiers.js";
import { type CatalogEntry, type IdentifierKind, readCatalog } from "./read-catalog.js";
import { pathOf } from "./urls.js";

type CatalogEntries = readonly CatalogEntry[];

/** One look-up. */
interface Query {
  /** In its normal form. */
  readonly identifier: string;
  /** Gives the targets of the entry that fits. */
  readonly find: (entries: CatalogEntries, identifier: string) => readonly string[] | undefined;
  /** The files that have been asked, for each kind. */
  readonly asked: Readonly<Record<IdentifierKind, Set<CatalogEntries>>>;
}

/** The OASIS catalogs of `--catalog`, and those that they chain or delegate to. */
export class Catalog {
  private readonly compilation: Compilation;
  /** By path. A file that cannot be read has no entries. */
  private readonly files = new Map<string, CatalogEntries>();
  private readonly named: readonly CatalogEntries[];

  constructor(compilation: Compilation) {
    this.compilation = compilation;
    this.named = this.chainFrom(compilation.settings.catalog, "error");
  }

  /**
   * In the first file that knows it: an exact entry, else the longest prefix, else the longest suffix.
   *
   * @param spellings - The forms of one location, in the order in which they are tried.
   */
  lookUp(spellings: readonly string[]): string | undefined {
    return this.resolve(spellings, (entries, key) => exactIn(entries, key) ?? partialIn(entries, key));
  }

  /** A namespace is no path, so only an exact entry can stand for it. */
  lookUpNamespace(namespace: string): string | undefined {
    return this.resolve([namespace], exactIn);
  }

  /**
   * Catalogs in use list schemas as system identifiers and as URIs alike. A public identifier comes after
   * those (XML Catalogs 1.1, 7.1.2), unless a URN says that it is one (7.1.1).
   */
  private resolve(spellings: readonly string[], find: Query["find"]): string | undefined {
    const unique = [...new Set(spellings)];
    const asPublic = (text: string): [string, IdentifierKind[]] => [normalizedPublicId(text), ["public"]];
    const asLocation = (text: string): [string, IdentifierKind[]] => [normalized(text), ["system", "uri"]];
    const tries = [
      ...unique.filter(isPublicUrn).map(asPublic),
      ...unique.map(asLocation),
      ...unique.map(asPublic),
    ];
    for (const [identifier, kinds] of tries) {
      const asked: Query["asked"] = { system: new Set(), uri: new Set(), public: new Set() };
      const targets = this.search(this.named, kinds, { identifier, find, asked });
      if (targets) return this.choose(targets);
    }
    return undefined;
  }

  /** Once a file delegates a kind, only its delegates are asked for that kind, the longest prefix first (7.2.2). */
  private search(
    chain: readonly CatalogEntries[],
    kinds: readonly IdentifierKind[],
    query: Query,
  ): readonly string[] | undefined {
    const { identifier, find, asked } = query;
    const undelegated = new Set(kinds);
    for (const file of chain) {
      const open = [...undelegated].filter((kind) => !asked[kind].has(file));
      for (const kind of open) asked[kind].add(file);
      const entries = file.filter(({ kind }) => kind !== undefined && open.includes(kind));
      const own = find(entries, identifier);
      if (own) return own;
      const delegates = longestFirst(entries, "delegate", (key) => identifier.startsWith(key));
      for (const { kind, targets } of delegates) {
        if (kind === undefined) continue;
        undelegated.delete(kind);
        const found = this.search(this.chainFrom([this.choose(targets)], "warning"), [kind], query);
        if (found) return found;
      }
    }
    return undefined;
  }

  /** Of an entry in a linked catalog: the file beside the link, else that beside its target. */
  private choose(targets: readonly string[]): string {
    const [first = "", second = first] = targets;
    const isThere = (url: string): boolean => /^file:/i.test(url) && this.compilation.has(pathOf(url));
    return first !== second && !isThere(first) && isThere(second) ? second : first;
  }

  /** Some files in the order in which they are asked, each before those that it chains to. */
  private chainFrom(locations: readonly string[], severity: "error" | "warning"): CatalogEntries[] {
    const chain = new Set<CatalogEntries>();
    const add = (entries: CatalogEntries): void => {
      if (chain.has(entries)) return;
      chain.add(entries);
      for (const { role, targets } of entries)
        if (role === "next") add(this.read(this.choose(targets), "warning"));
    };
    for (const location of locations) add(this.read(location, severity));
    return [...chain];
  }

  /** A catalog that another one names does not stop a look-up by being missing or faulty (section 8). */
  private read(location: string, severity: "error" | "warning"): CatalogEntries {
    let file = location;
    let entries: CatalogEntries = [];
    try {
      const { compilation } = this;
      const name = isRemote(location)
        ? location
        : compilation.nameOf(/^file:/i.test(location) ? pathOf(location) : location);
      if (!isRemote(location)) file = compilation.host.resolve(name);
      const known = this.files.get(file);
      if (known) return known;
      if (isRemote(location)) throw new Error("it is not a local file");
      entries = readCatalog(compilation.read(file), [...new Set([name, file])]);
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

function exactIn(entries: CatalogEntries, identifier: string): readonly string[] | undefined {
  return entries.find(({ role, key }) => role === "exact" && key === identifier)?.targets;
}

function partialIn(entries: CatalogEntries, identifier: string): readonly string[] | undefined {
  const [prefix] = longestFirst(entries, "prefix", (key) => identifier.startsWith(key));
  if (prefix) return prefix.targets.map((target) => target + identifier.slice(prefix.key.length));
  return longestFirst(entries, "suffix", (key) => identifier.endsWith(key))[0]?.targets;
}

function longestFirst(
  entries: CatalogEntries,
  wanted: CatalogEntry["role"],
  fits: (key: string) => boolean,
): CatalogEntries {
  return entries
    .filter(({ role, key }) => role === wanted && fits(key))
    .toSorted((a, b) => b.key.length - a.key.length);
}

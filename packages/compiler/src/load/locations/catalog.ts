import { reasonOf } from "@xsdbind/datatypes";
import { isRemote } from "@xsdbind/frontend";
import { XmlError } from "@xsdbind/xml";
import type { Compilation } from "../../compilation.js";
import { type CatalogEntry, readCatalog } from "./read-catalog.js";
import { pathOf } from "./urls.js";

/** The OASIS catalogs of `--catalog`, and those that they chain to. */
export class Catalog {
  /** The entries of each file, in the order in which the files are consulted. */
  private readonly files = new Map<string, readonly CatalogEntry[]>();
  private readonly compilation: Compilation;

  constructor(compilation: Compilation) {
    this.compilation = compilation;
    for (const path of compilation.settings.catalog) this.add(path, "error");
  }

  /** In the first file that knows it: an exact entry, else the longest prefix, else the longest suffix. */
  lookUp(written: string): string | undefined {
    const identifier = normalized(written);
    for (const file of this.files.values()) {
      const entries = file.map(({ kind, key, target }) => ({ kind, key: normalized(key), target }));
      const exact = entries.find(({ kind, key }) => kind === "exact" && key === identifier);
      if (exact) return exact.target;
      const prefix = longest(
        entries.filter(({ kind, key }) => kind === "prefix" && identifier.startsWith(key)),
      );
      if (prefix) return prefix.target + identifier.slice(prefix.key.length);
      const suffix = longest(
        entries.filter(({ kind, key }) => kind === "suffix" && identifier.endsWith(key)),
      );
      if (suffix) return suffix.target;
    }
    return undefined;
  }

  /** The exact entries, any of which may name a namespace. Where a key repeats, the last pair counts. */
  exactEntries(): [string, string][] {
    const exact = [...this.files.values()].flat().filter(({ kind }) => kind === "exact");
    return exact.toReversed().map(({ key, target }) => [key, target]);
  }

  /** A chained catalog that is missing or faulty does not stop a look-up (XML Catalogs 1.1, section 8). */
  private add(location: string, severity: "error" | "warning"): void {
    let file = location;
    try {
      if (isRemote(location)) throw new Error("it is not a local file");
      file = this.compilation.host.resolve(/^file:/i.test(location) ? pathOf(location) : location);
      if (this.files.has(file)) return;
      const entries = readCatalog(this.compilation.read(file), file);
      this.files.set(file, entries);
      for (const { kind, target } of entries) if (kind === "next") this.add(target, "warning");
    } catch (error) {
      this.compilation.report({
        severity,
        id: "unreadable-catalog",
        message: `cannot read the catalog "${file}": ${reasonOf(error)}`,
        location: error instanceof XmlError ? { file, line: 1, column: 1, ...error.position } : undefined,
      });
    }
  }
}

/** Identifiers are compared with their spaces and other unsafe characters escaped (XML Catalogs 1.1, 6.3). */
function normalized(identifier: string): string {
  return identifier
    .replace(/[^!-~\p{Cs}]|["<>^`{|}]/gu, encodeURIComponent)
    .replace(/%[\da-f]{2}/gi, (escape) => escape.toUpperCase());
}

function longest(entries: readonly CatalogEntry[]): CatalogEntry | undefined {
  return entries.toSorted((a, b) => b.key.length - a.key.length)[0];
}

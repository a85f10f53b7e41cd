import { reasonOf } from "@xsdbind/datatypes";
import { type Diagnostic, isRemote, type Referrer, withBase } from "@xsdbind/frontend";
import { RegexStack } from "@xsdbind/mapping/regex";
import type { Compilation } from "../../compilation.js";
import { Catalog } from "./catalog.js";
import { Mirror } from "./mirror.js";
import { absoluteUrl, fileUrlOf, isHttp } from "./urls.js";

/** Says where a schema is: by `--location-map`, else `--location-regex`, else a catalog; then by `--fetch`. */
export class Locator {
  private readonly compilation: Compilation;
  private readonly regexes: RegexStack;
  private readonly catalog: Catalog;
  private readonly mirror: Mirror | undefined;
  /** Each location is tried, and so traced, once. */
  private readonly rewritten: Map<string, string | undefined>;
  private readonly uncopied = new Set<string>();

  constructor(compilation: Compilation) {
    const { locationMap, locationRegex, locationRegexTrace, fetch } = compilation.settings;
    const trace = (line: string): void => void compilation.trace.push(line);
    this.compilation = compilation;
    this.rewritten = new Map(Object.entries(locationMap));
    this.regexes = new RegexStack(locationRegex, locationRegexTrace ? trace : undefined);
    this.catalog = new Catalog(compilation);
    this.mirror = fetch === undefined ? undefined : new Mirror(fetch, compilation);
  }

  /** The named schemas, of which any may be a URL. */
  roots(): string[] {
    return this.compilation.schemas.map((schema) =>
      isRemote(schema) ? this.copyOf(this.catalog.lookUp([schema]) ?? schema) : schema,
    );
  }

  /** What to read for an import that leads to no local file. */
  locateNamespace(namespace: string): string | undefined {
    const { namespaceLocation } = this.compilation.settings;
    const location = Object.hasOwn(namespaceLocation, namespace)
      ? namespaceLocation[namespace]
      : this.catalog.lookUpNamespace(namespace);
    return location === undefined ? undefined : this.named(location);
  }

  /** What to read for a `schemaLocation`; undefined to take it as written. */
  redirect(location: string, { path, name, base }: Referrer): string | undefined {
    if (!this.rewritten.has(location)) this.rewritten.set(location, this.regexes.apply("location", location));
    const origin = this.mirror?.urlOf(path);
    const reference = withBase(location, base);
    const url = absoluteUrl(reference, origin ?? fileUrlOf(name));
    const besideTarget = origin === undefined ? [absoluteUrl(reference, fileUrlOf(path))] : [];
    const named = this.rewritten.get(location) ?? this.catalog.lookUp([location, url, ...besideTarget]);
    if (named !== undefined) return this.named(named);
    if (this.mirror && isRemote(url)) return this.copyOf(url);
    if (origin === undefined) return undefined;
    const message = `"${origin}" refers to "${location}"; a downloaded schema may not refer to a local file`;
    this.compilation.fail("remote-location", message);
    // Any URL keeps the load from reading the file.
    return origin;
  }

  /**
   * Downloads what a load found lacking, and tells whether to load again. Going by its diagnostics leaves
   * out the URLs for which it had another source, such as that of `xml.xsd`.
   */
  async download(diagnostics: readonly Diagnostic[]): Promise<boolean> {
    const refusals = diagnostics.filter(({ id }) => id === "remote-location");
    const lacking = [...this.uncopied].flatMap((url) => {
      const refusal = refusals.find(({ message }) => message.startsWith(`"${url}"`));
      return refusal ? [{ url, location: refusal.location }] : [];
    });
    this.uncopied.clear();
    for (const { url, location } of lacking) {
      try {
        // oxlint-disable-next-line no-await-in-loop -- one request at a time spares the server
        await this.mirror?.download(url);
      } catch (error) {
        this.compilation.fail("failed-download", `cannot download "${url}": ${reasonOf(error)}`, location);
        break;
      }
    }
    return lacking.length > 0;
  }

  /** Like the schemas' own paths, those in options are relative to where the caller stands. */
  private named(location: string): string {
    if (isRemote(location)) return this.copyOf(location);
    return /^file:/i.test(location) ? location : this.compilation.nameOf(location);
  }

  private copyOf(url: string): string {
    if (!this.mirror || !isHttp(url)) return url;
    const copy = this.mirror.find(url);
    if (copy === undefined) this.uncopied.add(url);
    return copy ?? url;
  }
}

// Schemas that a caller names by a URL object, or holds in memory.
import type { Host } from "../host.js";
import { pathOf } from "../load/locations/urls.js";

/** The text or the bytes of files, by their paths. They are found before the files of the host. */
export type Sources = Readonly<Record<string, string | Uint8Array>>;

/** A path, or a `URL`. That is stated by its members, so that the declarations need neither Node's types nor the DOM's. */
export type SchemaPath = string | { readonly protocol: string; readonly href: string };

/** A `URL` as a path, or as the text of a remote address. Anything else stays as it is. */
export function withoutUrl<Other>(entry: Other | SchemaPath): Other | string {
  // Not `instanceof`, which fails for a URL from another realm.
  if (Object.prototype.toString.call(entry) !== "[object URL]") return entry as Other;
  const { protocol, href } = entry as URL;
  return protocol === "file:" ? pathOf(href) : href;
}

/** What is wrong with the value of `sources`, if anything. */
export function faultInSources(sources: unknown): string | undefined {
  const isRecord = typeof sources === "object" && sources !== null && !(Symbol.iterator in sources);
  const isValid =
    isRecord && Object.values(sources).every((each) => typeof each === "string" || ArrayBuffer.isView(each));
  return isValid || sources === undefined
    ? undefined
    : "invalid value for option 'sources': expected a plain object with the text or the bytes of each path";
}

/** A host that also has these files. */
export function withSources(host: Host, sources: Sources | undefined): Host {
  if (sources === undefined || faultInSources(sources)) return host;
  const files = new Map(Object.entries(sources).map(([path, content]) => [host.resolve(path), content]));
  return {
    resolve: (path) => host.resolve(path),
    read: (path) => files.get(path) ?? host.read(path),
    downloads: host.downloads,
    ...(host.list && { list: host.list.bind(host) }),
    ...(host.format && { format: host.format.bind(host) }),
    ...(host.progress && { progress: host.progress.bind(host) }),
    ...(host.run && { run: host.run.bind(host) }),
  };
}

import { type FrontendOptions, isRemote } from "@xsdbind/frontend";
import { fileText } from "../../file-text.js";
import type { Host } from "../../host.js";

type Wanted = Parameters<NonNullable<FrontendOptions["findCopy"]>>[0];

/** The search only improves a message, and a schema may lie in a home folder. */
const MOST_FOLDERS = 500;
const MOST_SCHEMAS = 2000;

/** Looks below the folders of the schemas for a file that may be a copy of a remote one. */
export class LocalCopies {
  private readonly host: Host;
  private readonly roots: readonly string[];
  private cachedFiles: string[] | undefined = undefined;
  private readonly namespaces = new Map<string, string | undefined>();

  constructor(host: Host, roots: readonly string[]) {
    this.host = host;
    this.roots = roots;
  }

  /** The best match, as a path from the working directory if it lies below that. */
  find({ name, namespace, referrer }: Wanted): string | undefined {
    const files = (this.cachedFiles ??= this.listFiles()).filter((path) => path !== referrer);
    const named = files.filter((path) => path.toLowerCase().endsWith(`/${name.toLowerCase()}`));
    // The lack of a namespace says too little about a file.
    const others = namespace ? files.filter((path) => /\.xsd$/i.test(path)).slice(0, MOST_SCHEMAS) : [];
    const fits = (path: string): boolean => namespace === undefined || this.namespaceOf(path) === namespace;
    const found = [...named, ...others].find(fits) ?? named[0];
    const here = `${this.host.resolve(".")}/`;
    return found?.startsWith(here) ? found.slice(here.length) : found;
  }

  /** The nearest first. */
  private listFiles(): string[] {
    const locals = this.roots.filter((root) => !isRemote(root));
    const folders = new Set(locals.map((root) => this.host.resolve(root).replace(/[^/]*$/, "")));
    const files: string[] = [];
    for (const folder of folders) {
      for (const name of this.namesIn(folder)) {
        if (!name.endsWith("/")) files.push(folder + name);
        else if (folders.size < MOST_FOLDERS && !/^(?:\.|node_modules\/)/.test(name))
          folders.add(folder + name);
      }
    }
    return files;
  }

  private namesIn(folder: string): readonly string[] {
    try {
      return this.host.list?.(folder).toSorted() ?? [];
    } catch {
      return [];
    }
  }

  private namespaceOf(path: string): string | undefined {
    if (!this.namespaces.has(path)) this.namespaces.set(path, this.readNamespace(path));
    return this.namespaces.get(path);
  }

  /** Undefined if the file cannot be read. */
  private readNamespace(path: string): string | undefined {
    try {
      const text = fileText(this.host.read(path));
      return /\stargetNamespace\s*=\s*(["'])(.*?)\1/.exec(text)?.[2]?.trim() ?? "";
    } catch {
      return undefined;
    }
  }
}

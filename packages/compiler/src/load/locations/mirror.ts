import { XSD_NAMESPACE } from "@xsdbind/xml";
import type { Compilation } from "../../compilation.js";
import { mirrorPathOf } from "./mirror-path.js";
import { readElements } from "./read-elements.js";
import { isHttp } from "./urls.js";

/** Ends a server that makes up schemas without end. */
const MAX_DOWNLOADS = 2000;

/** The folder of `--fetch`. A URL that redirects is kept as a `.redirect` file that names the final one. */
export class Mirror {
  private readonly folder: string;
  private readonly compilation: Compilation;
  private readonly urlsByPath = new Map<string, string>();
  private readonly downloaded = new Set<string>();

  constructor(folder: string, compilation: Compilation) {
    this.folder = folder;
    this.compilation = compilation;
  }

  /** The URL that a file of the mirror came from. */
  urlOf(absolutePath: string): string | undefined {
    return this.urlsByPath.get(absolutePath);
  }

  /** The copy of an HTTP URL, if there is one. */
  find(url: string): string | undefined {
    const moved = this.compilation.findText(`${this.pathOf(url)}.redirect`)?.trim();
    const final = moved !== undefined && isHttp(moved) ? moved : url;
    const path = this.pathOf(final);
    try {
      this.compilation.host.read(path);
    } catch {
      return undefined;
    }
    this.urlsByPath.set(path, final);
    return path;
  }

  /** Fails with an error that says why. */
  async download(url: string): Promise<void> {
    const { host } = this.compilation;
    if (!host.downloads) throw new Error(`it is not in "${this.folder}", and this run downloads nothing`);
    if (this.downloaded.has(url)) throw new Error(`its copy in "${this.folder}" cannot be read`);
    if (this.downloaded.size === MAX_DOWNLOADS)
      throw new Error(`one run downloads at most ${MAX_DOWNLOADS} files`);
    this.downloaded.add(url);
    host.progress?.(`downloading ${url}`);
    const { url: final, bytes } = await host.downloads.get(url);
    requireSchema(bytes);
    if (this.find(final) === undefined) host.downloads.keep(this.pathOf(final), bytes);
    if (this.pathOf(final) !== this.pathOf(url))
      host.downloads.keep(`${this.pathOf(url)}.redirect`, `${final}\n`);
  }

  private pathOf(url: string): string {
    return this.compilation.host.resolve(`${this.folder}/${mirrorPathOf(url)}`);
  }
}

/** A login page or a broken answer, once kept, would spoil every later run. */
function requireSchema(bytes: Uint8Array): void {
  let isRoot = true;
  readElements(bytes, ({ local, namespace }) => {
    if (isRoot && (local !== "schema" || namespace !== XSD_NAMESPACE)) {
      throw new Error(`the root element is <${local}>; expected an XML Schema`);
    }
    isRoot = false;
  });
}

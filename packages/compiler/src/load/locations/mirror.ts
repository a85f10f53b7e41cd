import { isSchemaOrWsdl } from "@xsdbind/frontend";
import { decodeText } from "@xsdbind/xml";
import type { Compilation } from "../../compilation.js";
import { mirrorPathOf } from "./mirror-path.js";
import { readElements } from "./read-elements.js";
import { isHttp } from "./urls.js";

/** Ends a server that makes up schemas without end. */
const MAX_DOWNLOADS = 2000;

/**
 * The folder of `--fetch`. A URL that redirects is kept as a `.redirect` file that names the final one. A query
 * that a redirect brings is often a secret and new each time, so it is never kept: the copy then goes by the
 * URL that was asked for, and a `.base` file has the rest of the final one.
 */
export class Mirror {
  private readonly folder: string;
  private readonly compilation: Compilation;
  private readonly urlsByPath = new Map<string, string>();
  private readonly downloaded = new Set<string>();
  /** The URL under which each answer with a `.base` was kept, since several may lead to one schema. */
  private readonly urlsByAnswer = new Map<string, string>();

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
    const final = this.noteOn(url, "redirect") ?? url;
    const path = this.pathOf(final);
    if (!this.compilation.has(path)) return undefined;
    this.urlsByPath.set(path, this.noteOn(final, "base") ?? final);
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
    const { search, origin, pathname } = new URL(final);
    const base = search === "" || search === new URL(url).search ? undefined : origin + pathname;
    const home = base === undefined ? final : this.firstUrlOf(`${base} ${decodeText(bytes)}`, url);
    const path = this.pathOf(home);
    if (!this.compilation.has(path)) {
      if (base !== undefined || this.noteOn(home, "base"))
        host.downloads.keep(`${path}.base`, `${base ?? home}\n`);
      host.downloads.keep(path, bytes);
    }
    // Here and above, a note that an earlier download left is corrected too.
    if (this.pathOf(home) !== this.pathOf(this.noteOn(url, "redirect") ?? url))
      host.downloads.keep(`${this.pathOf(url)}.redirect`, `${home}\n`);
  }

  private firstUrlOf(answer: string, url: string): string {
    if (!this.urlsByAnswer.has(answer)) this.urlsByAnswer.set(answer, url);
    return this.urlsByAnswer.get(answer) ?? url;
  }

  private noteOn(url: string, kind: "redirect" | "base"): string | undefined {
    const noted = this.compilation.findText(`${this.pathOf(url)}.${kind}`)?.trim();
    return noted !== undefined && isHttp(noted) ? noted : undefined;
  }

  private pathOf(url: string): string {
    return this.compilation.host.resolve(`${this.folder}/${mirrorPathOf(url)}`);
  }
}

/** A login page or a broken answer, once kept, would spoil every later run. */
function requireSchema(bytes: Uint8Array): void {
  let isRoot = true;
  readElements(bytes, ({ local, namespace }) => {
    if (isRoot && !isSchemaOrWsdl({ local, namespace })) {
      throw new Error(`the root element is <${local}>; expected an XML Schema or a WSDL 1.1`);
    }
    isRoot = false;
  });
}

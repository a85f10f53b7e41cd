/** The compiler's only way to files. */
export interface Host {
  /** The absolute form of a path, with `/` between its steps: the same for all paths that name one file. */
  resolve(path: string): string;
  /** A file's bytes or text. Fails with an error that says why, if there are none to be had. */
  read(absolutePath: string): Uint8Array | string;
  /** The names in a folder, with "/" after those of folders. It lets a message suggest a local copy of a URL. */
  list?(absolutePath: string): readonly string[];
  /** Serves the option `fetch`, which without it finds only what was downloaded before. */
  readonly downloads?: Downloads | undefined;
  /** Serves the option `prettier`: the text of a generated file, formatted as its project wants. */
  format?(path: string, text: string): Promise<string>;
  /** Hears what the compiler is about to do. */
  progress?(activity: string): void;
  /** Calls `work`, which is long and synchronous, and gives its result. A host can let other events in first. */
  run?<Result>(work: () => Result): Promise<Result>;
}

/** How remote schemas are got and kept. Both fail with an error that says why. */
export interface Downloads {
  /** Gives the content, and the URL that it came from after any redirects. */
  get(url: string): Promise<{ url: string; bytes: Uint8Array }>;
  keep(absolutePath: string, content: Uint8Array | string): void;
}

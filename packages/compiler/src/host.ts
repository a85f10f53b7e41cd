/** The compiler's only way to files. */
export interface Host {
  /** The absolute form of a path, the same for all paths that name one file. */
  resolve(path: string): string;
  /** A file's bytes or text. Fails with an error that says why, if there are none to be had. */
  read(absolutePath: string): Uint8Array | string;
}

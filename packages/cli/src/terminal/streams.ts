/** Where the command reads and prints. `process` is one. */
export interface Streams {
  /** What the document `-` stands for. */
  readonly stdin?: AsyncIterable<string | Uint8Array> | Iterable<string | Uint8Array> | undefined;
  readonly stdout: { write(text: string): unknown };
  readonly stderr: { write(text: string): unknown; readonly isTTY?: boolean; readonly columns?: number };
}

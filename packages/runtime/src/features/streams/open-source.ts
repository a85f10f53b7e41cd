// One interface to web streams, Node streams and iterables.

export type Step<Item> = { done: true } | { done?: false; value: Item };

/** A web `ReadableStream`, which is not iterable in every browser. */
interface WebStream<Item> {
  getReader(): {
    read(): Promise<Step<Item>>;
    cancel(reason?: unknown): Promise<void>;
    releaseLock(): void;
  };
}

/** Whatever hands out items one by one. A Node stream is an async iterable. */
export type Source<Item> = AsyncIterable<Item> | Iterable<Item> | WebStream<Item>;

export interface OpenSource<Item> {
  next(): Step<Item> | Promise<Step<Item>>;
  /** Gives up the items that are left. */
  cancel(reason: unknown): unknown;
  release?(): void;
}

export function isSource(value: unknown): value is Source<unknown> {
  if (typeof value !== "object" || value === null) return false;
  return "getReader" in value || Symbol.asyncIterator in value || Symbol.iterator in value;
}

export function openSource<Item>(source: Source<Item>): OpenSource<Item> {
  if ("getReader" in source) {
    const reader = source.getReader();
    return {
      next: () => reader.read(),
      cancel: (reason) => reader.cancel(reason),
      release: () => reader.releaseLock(),
    };
  }
  const iterator =
    Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]();
  holdErrors(source);
  return {
    next: () => iterator.next(),
    cancel: () => {
      if (!isNodeStream(source)) return iterator.return?.();
      if (isServerRequest(source)) return void discard(iterator);
      // The iterator of a Node stream destroys it neither before the first read nor during one.
      source.destroy();
      return iterator.return?.();
    },
  };
}

interface NodeStream {
  destroy(): void;
  on(event: "error", listener: () => void): unknown;
}

function isNodeStream(source: unknown): source is NodeStream {
  const { pipe, destroy, on }: Record<string, unknown> = Object(source);
  return [pipe, destroy, on].every((method) => typeof method === "function");
}

/** Node throws an error event that nobody listens to. One before the first read still comes out of that read. */
export function holdErrors(source: unknown): void {
  if (isNodeStream(source)) source.on("error", () => {});
}

/** Destroying one would take the connection with it, on which the server has yet to answer. */
function isServerRequest(stream: object): boolean {
  return "httpVersion" in stream && "method" in stream && typeof stream.method === "string";
}

/** As Node does with a body that nobody reads, so that the client can finish sending and read the answer. */
async function discard(iterator: AsyncIterator<unknown> | Iterator<unknown>): Promise<void> {
  try {
    while (!(await iterator.next()).done);
  } catch {
    // The client has gone.
  }
}

/** As much of an `AbortSignal` as is used, so that the declarations need neither Node's types nor the DOM's. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason: unknown;
  addEventListener(type: "abort", listener: () => void): void;
  removeEventListener(type: "abort", listener: () => void): void;
}

type Step<Item> = { done: true } | { done?: false; value: Item };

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

interface OpenSource<Item> {
  next(): Step<Item> | Promise<Step<Item>>;
  /** Gives up the items that are left. */
  cancel(reason: unknown): unknown;
  release?(): void;
}

/** Taken at once, so that fake timers in a test cannot hold up the closing of a stream. */
const setTimer = setTimeout;

export function isSource(value: unknown): value is Source<unknown> {
  if (typeof value !== "object" || value === null) return false;
  return "getReader" in value || Symbol.asyncIterator in value || Symbol.iterator in value;
}

/** Takes one item at a time from a source, and closes it however the reading ends. */
export class Puller<Item> {
  private readonly source: OpenSource<Item>;
  private readonly signal: Signal | undefined;
  private isExhausted = false;
  private rejectRead: ((reason: unknown) => void) | undefined = undefined;
  private readonly onAbort = (): void => this.rejectRead?.(this.signal?.reason);

  constructor(source: Source<Item>, signal: Signal | undefined) {
    this.source = open(source);
    this.signal = signal;
    signal?.addEventListener("abort", this.onAbort);
  }

  async next(): Promise<Step<Item>> {
    throwIfAborted(this.signal);
    // Not a race with one promise of the abort, which would hold on to every item.
    const step = await new Promise<Step<Item>>((resolve, reject) => {
      this.rejectRead = reject;
      Promise.resolve(this.source.next()).then(resolve, reject);
    });
    this.rejectRead = undefined;
    this.isExhausted = step.done === true;
    return step;
  }

  async close(): Promise<void> {
    this.signal?.removeEventListener("abort", this.onAbort);
    // Node's `Readable.toWeb` throws from a later tick if it is cancelled just after it was asked for more.
    if (this.source.release && !this.isExhausted) await new Promise((resolve) => setTimer(resolve));
    // A failure to close must not hide the reason for closing.
    const closed = this.cancel().catch(() => {});
    // A generator ends only after its pending read, which may never come.
    if (!this.rejectRead) await closed;
  }

  private async cancel(): Promise<void> {
    const cancel = async (): Promise<unknown> => this.isExhausted || this.source.cancel(this.signal?.reason);
    const release = async (): Promise<void> => this.source.release?.();
    await Promise.all([cancel(), release()]);
  }
}

export function throwIfAborted(signal: Signal | undefined): void {
  if (signal?.aborted) throw signal.reason;
}

function open<Item>(source: Source<Item>): OpenSource<Item> {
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
function holdErrors(source: unknown): void {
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

/** Runs the work that precedes the reading of a source, and closes the source if that fails. */
export function closeOnError<Result>(source: unknown, prepare: () => Result): Result {
  holdErrors(source);
  try {
    return prepare();
  } catch (error) {
    void closeUnread(source);
    throw error;
  }
}

export async function closeUnread(source: unknown, signal?: Signal): Promise<void> {
  try {
    if (isSource(source)) await new Puller(source, signal).close();
  } catch {
    // It is locked to another reader, which is left to close it.
  }
}

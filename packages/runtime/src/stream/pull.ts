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
    // A failure to close must not hide the reason for closing.
    const closed = this.cancel().catch(() => {});
    // A generator ends only after its pending read, which may never come.
    if (!this.rejectRead) await closed;
  }

  private async cancel(): Promise<void> {
    const cancelled = this.isExhausted ? undefined : this.source.cancel(this.signal?.reason);
    this.source.release?.();
    await cancelled;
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
  return {
    next: () => iterator.next(),
    cancel: () => {
      // The iterator of a Node stream destroys it neither before the first read nor during one.
      if ("destroy" in source && "pipe" in source && typeof source.destroy === "function") source.destroy();
      return iterator.return?.();
    },
  };
}

import { holdErrors, isSource, type OpenSource, openSource, type Source, type Step } from "./open-source.js";

/** As much of an `AbortSignal` as is used, so that the declarations need neither Node's types nor the DOM's. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason: unknown;
  addEventListener(type: "abort", listener: () => void): void;
  removeEventListener(type: "abort", listener: () => void): void;
}

/** Taken at once, so that fake timers in a test cannot hold up the closing of a stream. */
const setTimer = setTimeout;

/** Takes one item at a time from a source, and closes it however the reading ends. */
export class Puller<Item> {
  private readonly source: OpenSource<Item>;
  private readonly signal: Signal | undefined;
  private isExhausted = false;
  private rejectRead: ((reason: unknown) => void) | undefined = undefined;
  private readonly onAbort = (): void => this.rejectRead?.(this.signal?.reason);

  constructor(source: Source<Item>, signal: Signal | undefined) {
    this.source = openSource(source);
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

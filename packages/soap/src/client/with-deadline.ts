/** `setTimeout` fires at once for a longer delay. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** Rejects when the signal aborts or the time is up, even if the work does not heed the signal that it gets. */
export async function withDeadline<Result>(
  name: string,
  { signal, timeout }: { readonly signal: AbortSignal | undefined; readonly timeout: number },
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  signal?.throwIfAborted();
  const controller = new AbortController();
  const abort = (): void => controller.abort(signal?.reason);
  const expire = (): void =>
    controller.abort(new DOMException(`"${name}" got no whole answer within ${timeout} ms`, "TimeoutError"));
  const aborted = new Promise<never>((_resolve, reject) =>
    controller.signal.addEventListener("abort", () => reject(controller.signal.reason)),
  );
  const timer = timeout > LONGEST_DELAY ? undefined : setTimeout(expire, timeout);
  signal?.addEventListener("abort", abort);
  try {
    return await Promise.race([aborted, work(controller.signal)]);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", abort);
  }
}

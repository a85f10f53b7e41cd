import { closeUnread, type Signal } from "./pull.js";

/**
 * Wraps a generator that closes a source when it ends. If it is ended before its first step, none of its code
 * runs, so the source is closed here.
 */
export function closingSource<Item>(
  generator: AsyncGenerator<Item>,
  source: unknown,
  signal: Signal | undefined,
): AsyncIterableIterator<Item> {
  let isUntouched = true;
  const end = (outcome: Promise<IteratorResult<Item>>): Promise<IteratorResult<Item>> => {
    if (!isUntouched) return outcome;
    isUntouched = false;
    return outcome.finally(() => closeUnread(source, signal));
  };
  const iterator: AsyncIterableIterator<Item> = {
    next() {
      isUntouched = false;
      return generator.next();
    },
    return: (value) => end(generator.return(value)),
    throw: (error) => end(generator.throw(error)),
    [Symbol.asyncIterator]: () => iterator,
  };
  return iterator;
}

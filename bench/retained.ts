function liveBytes(): number {
  if (!globalThis.gc) throw new Error("found no gc(), expected Node to run with --expose-gc");
  // V8 keeps the subject of the last match alive.
  /./.exec("x");
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

/** The megabytes that the result of `build` keeps alive, with any of its input that it holds on to. */
export function retainedMegabytes<Value>(build: () => Value, check: (value: Value) => void): number {
  const before = liveBytes();
  const value = build();
  const after = liveBytes();
  check(value);
  return (after - before) / 1e6;
}

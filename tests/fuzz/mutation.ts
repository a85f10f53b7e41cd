import fc from "fast-check";

/** Quick by default; `pnpm fuzz` sets both variables. */
export function runs(usual: number) {
  return {
    seed: Number(process.env["FUZZ_SEED"] ?? 20_240_229),
    numRuns: Number(process.env["FUZZ_RUNS"] ?? usual),
  };
}

/** A text with a few spans cut out, copied from elsewhere in it, or replaced by words that its parser cares about. */
export function mutated(text: string, words: readonly string[]) {
  const place = fc.noBias(fc.nat(text.length));
  const insertion = fc.oneof(
    fc.constantFrom("", ...words),
    fc.tuple(place, fc.nat(60)).map(([from, length]) => text.slice(from, from + length)),
    fc.string({ unit: "binary", maxLength: 2 }),
  );
  return fc
    .array(fc.tuple(place, fc.nat(8), insertion), { minLength: 1, maxLength: 3 })
    .map((edits) =>
      edits.reduce(
        (result, [at, cut, inserted]) => result.slice(0, at) + inserted + result.slice(at + cut),
        text,
      ),
    );
}

/** The result of the work, or the exception if it is the one kind that is allowed. */
export function outcomeOf<Result>(
  allowed: new (...args: never[]) => Error,
  work: () => Result,
): Result | Error {
  try {
    return work();
  } catch (error) {
    if (error instanceof allowed) return error;
    throw error;
  }
}

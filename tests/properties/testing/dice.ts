import fc from "fast-check";

export const SEED = Number(process.env["FUZZ_SEED"] ?? 20_240_229);
export const IS_LONG_RUN = process.env["FUZZ_RUNS"] !== undefined;
export const TIME_LIMIT = IS_LONG_RUN ? { timeout: 0 } : {};

/** How many cases to try. `FUZZ_RUNS` counts cheap cases, of which one of these is worth `cost`. */
export function runs(usual: number, cost: number): number {
  return Math.max(usual, Math.ceil(Number(process.env["FUZZ_RUNS"] ?? 0) / cost));
}

/** What a `Dice` reads its decisions from. */
export const tapes = fc.noShrink(fc.noBias(fc.array(fc.nat(), { minLength: 61, maxLength: 61 })));

/** Decisions for makers whose next step depends on the last. The same tape gives the same decisions. */
export class Dice {
  readonly #tape: readonly number[];
  #position = 0;

  constructor(tape: readonly number[]) {
    this.#tape = tape;
  }

  below(limit: number): number {
    // Each lap divides by another number, so that the decisions do not repeat.
    const lap = 1 + Math.floor(this.#position / this.#tape.length);
    return Math.floor(this.#tape[this.#position++ % this.#tape.length]! / lap) % limit;
  }

  oneIn(count: number): boolean {
    return this.below(count) === 0;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)]!;
  }

  /** The first thing made of any item, starting at a random one. */
  first<Item, Made>(items: readonly Item[], make: (item: Item) => Made | undefined): Made | undefined {
    const start = this.below(items.length || 1);
    for (let index = 0; index < items.length; index++) {
      const made = make(items[(start + index) % items.length]!);
      if (made !== undefined) return made;
    }
    return undefined;
  }
}

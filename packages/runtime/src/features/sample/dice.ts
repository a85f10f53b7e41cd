/** A source of decisions. */
export interface Dice {
  /** A whole number from 0 and under the limit. */
  below(limit: number): number;
}

/** Always takes the first option. */
export const FIRST: Dice = { below: () => 0 };

/** The same seed gives the same decisions on every engine: a counter, scrambled in 32-bit arithmetic. */
export function seededDice(seed: number): Dice {
  let state = scramble(seed) ^ scramble(Math.floor(seed / 2 ** 32) + 1);
  return { below: (limit) => scramble((state = (state + 0x9e3779b9) | 0)) % limit };
}

export function pick<Item>(dice: Dice, items: readonly Item[]): Item | undefined {
  return items[dice.below(items.length || 1)];
}

function scramble(input: number): number {
  let bits = Math.imul(input ^ (input >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}

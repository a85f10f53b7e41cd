// The steps that are left to the test that is running. A test is synchronous and starts no other, so one count serves.
// A step is about the work of visiting a node, and keeps at most a few bytes alive.

/** The default of `limits.xpathSteps`. */
export const DEFAULT_STEPS = 100_000_000;

/** Thrown when a test has no steps left. */
export class BudgetSpent {}

const WORD = 0x1000_0000_0000_0000n;
const NEGATIVE_WORD = -0x1000_0000_0000_0000n;
const DIGITS_PER_WORD = 19;

// A field, as a variable of a module would box each new count.
const budget = { steps: 0 };

export function startBudget(steps: number): void {
  budget.steps = steps;
}

export function spend(steps: number): void {
  if ((budget.steps -= steps) < 0) throw new BudgetSpent();
}

/** For copying or scanning a text in one call to the engine. */
export function spendOnText(text: string): string {
  spend(text.length >> 2);
  return text;
}

/** For one operation on a number. Multiplying, dividing and printing grow with the square of its size. */
export function spendOnNumber(units: bigint, scale = 0): void {
  if (scale > DIGITS_PER_WORD || units > WORD || units < NEGATIVE_WORD)
    spendOnDigits(units.toString(16).length * 1.2 + scale);
}

export function spendOnDigits(count: number): void {
  const words = count / DIGITS_PER_WORD;
  spend(Math.floor(4 * words + (words * words) / 32));
}

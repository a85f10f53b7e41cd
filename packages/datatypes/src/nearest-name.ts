const MAX_EDITS = 3;
/** Roughly characters compared: enough for a few searches of the largest code lists, and thousands of usual ones. */
const STEPS_PER_DOCUMENT = 2_000_000;

/** The work that one document may spend on suggestions, which a sender could otherwise make as costly as they like. */
export class SuggestionBudget {
  private steps: number;

  constructor(steps = STEPS_PER_DOCUMENT) {
    this.steps = steps;
  }

  /** Whether there were that many steps left. */
  spend(steps: number): boolean {
    return (this.steps -= steps) >= 0;
  }
}

/**
 * The candidate that `name` is most likely a slip for: another letter case, or a few edits away.
 * Undefined too if the budget runs out.
 */
export function nearestName(
  name: string,
  candidates: Iterable<string>,
  budget = new SuggestionBudget(Infinity),
): string | undefined {
  const wanted = name.toLowerCase();
  const mostEdits = Math.min(MAX_EDITS, Math.floor(name.length / 3));
  const originals: string[] = [];
  const lowered: string[] = [];
  for (const candidate of candidates) {
    if (!budget.spend(candidate.length + 1)) return undefined;
    if (candidate === name || Math.abs(candidate.length - name.length) > mostEdits) continue;
    originals.push(candidate);
    lowered.push(candidate.toLowerCase());
  }

  /** Whether the rests differ by at most so many insertions, deletions, replacements and swaps of neighbours. */
  function isNear(other: string, from: number, otherFrom: number, edits: number): boolean {
    if (Math.abs(wanted.length - from - (other.length - otherFrom)) > edits) return false;
    let at = from;
    let otherAt = otherFrom;
    for (; at < wanted.length && wanted[at] === other[otherAt]; at++) otherAt++;
    if (!budget.spend(at - from + 1)) return false;
    if (Math.max(wanted.length - at, other.length - otherAt) <= edits) return true;
    if (edits === 0) return false;
    const isSwap = wanted[at] === other[otherAt + 1] && wanted[at + 1] === other[otherAt];
    return (
      isNear(other, at + 1, otherAt + 1, edits - 1) ||
      isNear(other, at + 1, otherAt, edits - 1) ||
      isNear(other, at, otherAt + 1, edits - 1) ||
      (isSwap && isNear(other, at + 2, otherAt + 2, edits - 1))
    );
  }

  for (let edits = 0; edits <= mostEdits; edits++) {
    const index = lowered.findIndex((other) => isNear(other, 0, 0, edits));
    if (index >= 0) return originals[index];
  }
  return undefined;
}

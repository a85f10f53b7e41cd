import { entryOf, groupBy } from "../tables.js";

/** One thing that needs a name. */
export interface NameRequest<Key> {
  readonly key: Key;
  /** In order of preference. If all are taken, the last one is numbered. */
  readonly candidates: readonly string[];
  /** The lower one wins a clash. */
  readonly rank: number;
  /** Decides between equal ranks, so that declaration order counts only where nothing else differs. */
  readonly tieBreak: string;
  /** In a clash of equal ranks, goes on to its next candidate instead of competing. */
  readonly yields?: boolean;
}

export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/**
 * Gives each request a name that is not in `taken`, and adds it there. All first choices are served
 * before any second one, so a made-up name never takes a natural one. `fold` gives the form to compare.
 */
export function allocateNames<Key>(
  requests: readonly NameRequest<Key>[],
  taken: Set<string>,
  fold: (name: string) => string = (name) => name,
): Map<Key, string> {
  const names = new Map<Key, string>();
  const give = (request: NameRequest<Key>, name: string): void => {
    names.set(request.key, name);
    taken.add(fold(name));
  };
  let waiting = requests.toSorted((a, b) => a.rank - b.rank || compareText(a.tieBreak, b.tieBreak));
  // As a rule nothing clashes, and all get their first choice.
  const wanted = new Set(waiting.map(({ candidates }) => fold(candidates[0] ?? "")));
  if (wanted.size === waiting.length && [...wanted].every((name) => name !== "" && !taken.has(name))) {
    for (const request of waiting) give(request, request.candidates[0] ?? "");
    return names;
  }
  for (let round = 0; waiting.some(({ candidates }) => round < candidates.length); round++) {
    const wishes = groupBy(waiting, ({ candidates }) => fold(candidates[round] ?? ""));
    for (const [wish, [first, second]] of wishes) {
      const name = first?.candidates[round];
      if (!first || name === undefined || taken.has(wish)) continue;
      const stepsBack = first.yields && first.rank === second?.rank && round + 1 < first.candidates.length;
      if (!stepsBack) give(first, name);
    }
    waiting = waiting.filter(({ key }) => !names.has(key));
  }
  const nextNumbers = new Map<string, number>();
  for (const request of waiting) {
    const stem = request.candidates.at(-1) ?? "";
    const numbered = (number: number): string => `${stem}${/\d$/.test(stem) ? "_" : ""}${number}`;
    let number = nextNumbers.get(stem) ?? 2;
    while (taken.has(fold(numbered(number)))) number++;
    nextNumbers.set(stem, number);
    give(request, numbered(number));
  }
  return names;
}

/** One name that competes with no other request: as it is wanted, or else numbered. */
export function allocateName(wanted: string, taken: Set<string>): string {
  return entryOf(
    allocateNames([{ key: wanted, candidates: [wanted], rank: 0, tieBreak: "" }], taken),
    wanted,
  );
}

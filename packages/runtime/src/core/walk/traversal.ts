/** An object whose insides are being worked through. */
export interface Visit {
  readonly object: object;
  /** Does some of the work, which may descend; false if none was left. */
  advance(): boolean;
}

/** Ends a traversal that has met an object inside itself. `depth` counts from 1, and is that of the repetition. */
export type CycleHandler = (depth: number) => never;

/** Goes through a tree depth first, on a stack of its own, so that no depth overflows JavaScript's. */
export class Traversal {
  private readonly visits: Visit[] = [];
  private readonly onCycle: CycleHandler | undefined;

  /** Without `onCycle`, the caller must not descend into an object twice. */
  constructor(onCycle?: CycleHandler) {
    this.onCycle = onCycle;
  }

  /** How many visits are under way. */
  get depth(): number {
    return this.visits.length;
  }

  descend(visit: Visit): void {
    const { visits } = this;
    // A cycle repeats itself, so one comparison finds it within a few turns (Floyd).
    const repeats = visits.length > 0 && visits[visits.length >> 1]!.object === visit.object;
    visits.push(visit);
    if (repeats) this.refuseCycle();
  }

  /** Descends into an object, to hand each of its items to `handle`, which may descend in turn. */
  each<Item>(object: object, items: Iterable<Item>, handle: (item: Item) => void, end?: () => void): void {
    const iterator = items[Symbol.iterator]();
    this.descend({
      object,
      advance() {
        const { done, value } = iterator.next();
        if (done) end?.();
        else handle(value);
        return !done;
      },
    });
  }

  /** Advances the innermost visit; false if there is none. */
  step(): boolean {
    const { visits } = this;
    if (visits.length === 0) return false;
    if (!visits[visits.length - 1]!.advance()) visits.pop();
    return true;
  }

  /** Does all that is left, except of the outermost `depth` visits. */
  finish(depth = 0): void {
    while (this.visits.length > depth) this.step();
  }

  /** Calls the handler if there is a cycle. Call it before refusing a depth, since `descend` finds a long cycle late. */
  refuseCycle(): void {
    const seen = new Set<object>();
    for (const { object } of this.visits) {
      if (seen.has(object)) this.onCycle?.(seen.size + 1);
      seen.add(object);
    }
  }
}

export const CYCLE_MESSAGE = "found an object inside itself, expected a tree";

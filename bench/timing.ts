import type { Context } from "./section.js";

export interface Schedule {
  readonly rounds: number;
  /** A turn repeats its job for at least this long. */
  readonly turnMs: number;
  readonly warmUpMs: number;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

function timeTurn(job: () => unknown, leastMs: number): number {
  const start = performance.now();
  let calls = 0;
  do {
    job();
    calls++;
  } while (performance.now() - start < leastMs);
  return (performance.now() - start) / calls;
}

/** The median milliseconds of a call of each job. Jobs take turns, so that noise falls on all alike. */
export function interleave<Name extends string>(
  { quick }: Context,
  jobs: Record<Name, () => unknown>,
  schedule: Schedule,
): Record<Name, number> {
  const { rounds, turnMs, warmUpMs } = quick ? { rounds: 1, turnMs: 0, warmUpMs: 0 } : schedule;
  const runs = Object.entries<() => unknown>(jobs).map(([name, job]) => ({
    name,
    job,
    times: [] as number[],
  }));
  if (warmUpMs > 0) for (const { job } of runs) timeTurn(job, warmUpMs);
  for (let round = 0; round < rounds; round++) {
    // Alternating the direction keeps a job from always paying for the same neighbour's garbage.
    for (const { job, times } of round % 2 ? runs.toReversed() : runs) times.push(timeTurn(job, turnMs));
  }
  return Object.fromEntries(runs.map(({ name, times }) => [name, median(times)])) as Record<Name, number>;
}

export function megabytesPerSecond(bytes: number, milliseconds: number): number {
  return bytes / 1000 / milliseconds;
}

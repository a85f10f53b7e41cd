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

interface Run {
  readonly name: string;
  readonly job: () => unknown;
  readonly times: number[];
}

function runsOf(jobs: Record<string, () => unknown>): Run[] {
  return Object.entries(jobs).map(([name, job]) => ({ name, job, times: [] }));
}

/** Alternating the direction keeps a job from always paying for the same neighbour's garbage. */
function inTurn(runs: Run[], round: number): Run[] {
  return round % 2 ? runs.toReversed() : runs;
}

function mediansOf(runs: readonly Run[]): Record<string, number> {
  return Object.fromEntries(runs.map(({ name, times }) => [name, median(times)]));
}

/** The median milliseconds of a call of each job. Jobs take turns, so that noise falls on all alike. */
export function interleave<Name extends string>(
  { quick }: Context,
  jobs: Record<Name, () => unknown>,
  schedule: Schedule,
): Record<Name, number> {
  const { rounds, turnMs, warmUpMs } = quick ? { rounds: 1, turnMs: 0, warmUpMs: 0 } : schedule;
  const runs = runsOf(jobs);
  if (warmUpMs > 0) for (const { job } of runs) timeTurn(job, warmUpMs);
  for (let round = 0; round < rounds; round++) {
    for (const { job, times } of inTurn(runs, round)) times.push(timeTurn(job, turnMs));
  }
  return mediansOf(runs);
}

/** The same for jobs that take long enough to be timed by one call, and that end later than they return. */
export async function interleaveAsync<Name extends string>(
  { quick }: Context,
  jobs: Record<Name, () => Promise<unknown>>,
  rounds: number,
): Promise<Record<Name, number>> {
  const runs = runsOf(jobs);
  for (let round = 0; round < (quick ? 1 : rounds); round++) {
    for (const { job, times } of inTurn(runs, round)) {
      const start = performance.now();
      await job();
      times.push(performance.now() - start);
    }
  }
  return mediansOf(runs);
}

export function megabytesPerSecond(bytes: number, milliseconds: number): number {
  return bytes / 1000 / milliseconds;
}

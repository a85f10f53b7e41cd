/** Code points, both ends included. */
export type Range = readonly [first: number, last: number];

const LAST_CODE_POINT = 0x10ffff;

/** Sorted, with no two that overlap or touch. */
export function mergeRanges(ranges: readonly Range[]): Range[] {
  const merged: [number, number][] = [];
  for (const [first, last] of ranges.toSorted((a, b) => a[0] - b[0])) {
    const previous = merged.at(-1);
    if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last);
    else merged.push([first, last]);
  }
  return merged;
}

export function invertRanges(ranges: readonly Range[]): Range[] {
  const gaps: Range[] = [];
  let next = 0;
  for (const [first, last] of mergeRanges(ranges)) {
    if (first > next) gaps.push([next, first - 1]);
    next = last + 1;
  }
  return next > LAST_CODE_POINT ? gaps : [...gaps, [next, LAST_CODE_POINT]];
}

export function subtractRanges(ranges: readonly Range[], removed: readonly Range[]): Range[] {
  return invertRanges([...invertRanges(ranges), ...removed]);
}

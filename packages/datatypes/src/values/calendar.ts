export const SECONDS_PER_DAY = 86_400;
/** The Gregorian calendar repeats after 400 years. Counting in such cycles keeps huge years exact. */
export const YEARS_PER_CYCLE = 400;
export const SECONDS_PER_CYCLE = 12_622_780_800;
/** The leap year that XSD 1.1 puts in for a missing one. */
export const REFERENCE_YEAR = 1972;

export function daysInMonth(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

/** The seconds from the start of a cycle to the start of a day in it. */
export function secondsIntoCycle(yearOfCycle: number, month: number, day: number): number {
  return (Date.UTC(2000 + yearOfCycle, month - 1, day) - Date.UTC(2000, 0, 1)) / 1000;
}

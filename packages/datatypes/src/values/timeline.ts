import { errorOf, Mismatch, wrongText } from "../mismatch.js";
import { quote } from "../showing.js";
import { type AssumedZone, instantIn, readAssumedZone, ZONE_TO_ASSUME } from "./assumed-zone.js";
import { REFERENCE_YEAR, SECONDS_PER_CYCLE, secondsIntoCycle, YEARS_PER_CYCLE } from "./calendar.js";
import { MAX_OFFSET_MINUTES } from "./calendar-text.js";
import { compareDigits, trimTrailingZeros } from "./digits.js";

/** The seven properties of a date or time, of which each type has some (XSD 1.1 part 2, D.2.1). */
export interface Moment {
  readonly year?: number;
  readonly month?: number;
  readonly day?: number;
  readonly hour?: number;
  readonly minute?: number;
  readonly second?: number;
  readonly fraction?: string;
  readonly offsetMinutes: number | undefined;
}

const EPOCH_CYCLE = 5;
const SECONDS_FROM_1970_TO_2000 = 946_684_800;

/** -1, 0 or 1; NaN if just one has a zone, and the order depends on the other's (part 2, 3.2.7.4). */
export function compareMoments(a: Moment, b: Moment): number {
  const gap = (cycleOf(a) - cycleOf(b)) * SECONDS_PER_CYCLE + (secondsOf(a) - secondsOf(b));
  const fractionOrder = compareDigits(a.fraction ?? "", b.fraction ?? "");
  const isCertain = (a.offsetMinutes === undefined) === (b.offsetMinutes === undefined);
  // Half a second stands for any difference of fractions, as it is only compared with whole seconds.
  const distance = gap + fractionOrder / 2;
  return isCertain || Math.abs(distance) > MAX_OFFSET_MINUTES * 60 ? Math.sign(distance) : NaN;
}

/** As `compareMoments`, but a total order if there is a zone to assume. */
export function compareInZone(a: Moment, b: Moment, assumedZone: AssumedZone | undefined): number {
  const zone = readAssumedZone(assumedZone);
  const zoned = (moment: Moment): Moment => ({
    ...moment,
    offsetMinutes:
      moment.offsetMinutes ??
      (typeof zone === "string"
        ? (+momentToDate(moment, "Z") - +momentToDate(moment, assumedZone)) / 60_000
        : zone),
  });
  return zone === undefined ? compareMoments(a, b) : compareMoments(zoned(a), zoned(b));
}

/** The milliseconds from 1970 to the start of the value, in UTC if it has no zone. */
export function epochMilliseconds(moment: Moment, fraction = moment.fraction ?? ""): number {
  const seconds = (cycleOf(moment) - EPOCH_CYCLE) * SECONDS_PER_CYCLE + secondsOf(moment);
  return (seconds + SECONDS_FROM_1970_TO_2000) * 1000 + Number(`0.${fraction}e3`);
}

export function momentKey(moment: Moment): string {
  const seconds = BigInt(cycleOf(moment)) * BigInt(SECONDS_PER_CYCLE) + BigInt(secondsOf(moment));
  return `${seconds}.${trimTrailingZeros(moment.fraction ?? "")}${moment.offsetMinutes === undefined ? "" : "Z"}`;
}

/** The instant at which the value starts, cut to milliseconds. */
export function momentToDate(moment: Moment, assumedZone: AssumedZone | undefined): Date {
  const zone = readAssumedZone(assumedZone);
  const asUtc = new Date(epochMilliseconds(moment, moment.fraction?.slice(0, 3)));
  const assumed = moment.offsetMinutes === undefined ? zone : 0;
  if (assumed === undefined)
    throw errorOf(wrongText(`a value with a zone, or ${ZONE_TO_ASSUME}`, String(moment)));
  const date = instantIn(assumed, asUtc);
  if (!Number.isNaN(date.getTime())) return date;
  throw errorOf(new Mismatch("range", "a year that a Date can hold", quote(String(moment))));
}

function cycleOf({ year = REFERENCE_YEAR }: Moment): number {
  return (year - yearOfCycle(year)) / YEARS_PER_CYCLE;
}

function yearOfCycle(year: number): number {
  return ((year % YEARS_PER_CYCLE) + YEARS_PER_CYCLE) % YEARS_PER_CYCLE;
}

function secondsOf(moment: Moment): number {
  const {
    year = REFERENCE_YEAR,
    month = 1,
    day,
    hour = 0,
    minute = 0,
    second = 0,
    offsetMinutes = 0,
  } = moment;
  // 24:00:00 starts the next day, and without a day it is just midnight.
  const hours = day === undefined ? hour % 24 : hour;
  return (
    secondsIntoCycle(yearOfCycle(year), month, day ?? 1) + (hours * 60 + minute - offsetMinutes) * 60 + second
  );
}

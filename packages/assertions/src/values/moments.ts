// Dates and times on the proleptic Gregorian calendar, with a year 0 as in XSD 1.1. The implicit time zone is UTC.
import {
  addScaled,
  clockText,
  compareMoments,
  dateText,
  daysInMonth,
  divideScaled,
  parseScaled,
  printScaled,
  type Scaled,
  subtractScaled,
  trimTrailingZeros,
  twoDigits,
  yearText,
} from "@xsdbind/datatypes";
import { spend, spendOnDigits, spendOnNumber, spendOnText } from "../budget.js";
import { raise } from "../errors.js";
import type { CalendarAtomic, CalendarKind, Moment } from "./items.js";
import { metered, whole } from "./numbers.js";

/** The calendar repeats after 400 years, so `Date` serves within one such cycle for any year. */
const YEARS_PER_CYCLE = 400n;
const SECONDS_PER_CYCLE = 12_622_780_800n;
const CYCLE_START = 2000;
const CYCLE_START_TIME = 946_684_800_000;

type Fields = { readonly [Name in keyof Moment]?: Moment[Name] | undefined };

/** Takes the fields that a kind has. */
export function calendarOf(kind: CalendarKind, fields: Fields, type: string = kind): CalendarAtomic {
  const hasDate = kind === "date" || kind === "dateTime";
  const {
    hour = 0,
    minute = 0,
    second = 0,
    fraction = "",
  }: Fields = kind === "time" || kind === "dateTime" ? fields : {};
  const value: Moment = {
    year: (hasDate || kind === "gYear" || kind === "gYearMonth" ? fields.year : undefined) ?? 1972,
    month: (hasDate || kind.includes("Month") ? fields.month : undefined) ?? 1,
    day: (hasDate || kind.endsWith("Day") ? fields.day : undefined) ?? 1,
    hour: kind === "time" ? hour % 24 : hour,
    minute,
    second,
    fraction: trimTrailingZeros(fraction),
    offsetMinutes: fields.offsetMinutes,
  };
  return { kind, type, value: value.hour === 24 ? addSeconds(value, whole(0)) : value };
}

export function zoned(moment: Moment): Moment {
  return moment.offsetMinutes === undefined ? { ...moment, offsetMinutes: 0 } : moment;
}

export function compareInstants(a: Moment, b: Moment): number {
  spend(4 + a.fraction.length + b.fraction.length);
  const areAlike = (a.offsetMinutes === undefined) === (b.offsetMinutes === undefined);
  return areAlike ? compareMoments(a, b) : compareMoments(zoned(a), zoned(b));
}

export function secondsBetween(later: Moment, earlier: Moment): Scaled {
  const zones = whole(((later.offsetMinutes ?? 0) - (earlier.offsetMinutes ?? 0)) * 60);
  return subtractScaled(subtractScaled(localSeconds(later), localSeconds(earlier)), zones);
}

export function addSeconds(moment: Moment, seconds: Scaled): Moment {
  const total = addScaled(localSeconds(moment), metered(seconds));
  const cycles = divideScaled(total, whole(SECONDS_PER_CYCLE), 0, "floor").units;
  const [intoCycle, fraction = ""] = printScaled(
    subtractScaled(total, whole(cycles * SECONDS_PER_CYCLE)),
  ).split(".");
  const date = new Date(CYCLE_START_TIME + Number(intoCycle) * 1000);
  return {
    year: yearOf(cycles * YEARS_PER_CYCLE + BigInt(date.getUTCFullYear() - CYCLE_START)),
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hour: date.getUTCHours(),
    minute: date.getUTCMinutes(),
    second: date.getUTCSeconds(),
    fraction: trimTrailingZeros(fraction),
    offsetMinutes: moment.offsetMinutes,
  };
}

/** A day that the new month lacks becomes its last. */
export function addMonths(moment: Moment, months: bigint): Moment {
  spendOnNumber(months);
  const total = BigInt(moment.year) * 12n + BigInt(moment.month - 1) + months;
  const intoYear = ((total % 12n) + 12n) % 12n;
  const [year, month] = [yearOf((total - intoYear) / 12n), Number(intoYear) + 1];
  return { ...moment, year, month, day: Math.min(moment.day, daysInMonth(year, month)) };
}

/** F&O 10.7. */
export function inZone(moment: Moment, offsetMinutes: number | undefined): Moment {
  const from = moment.offsetMinutes;
  const keepsClock = from === undefined || offsetMinutes === undefined;
  return { ...(keepsClock ? moment : addSeconds(moment, whole((offsetMinutes - from) * 60))), offsetMinutes };
}

export function secondsOf({ second, fraction }: Moment): Scaled {
  spendOnDigits(fraction.length);
  return parseScaled(`${second}.${fraction}`);
}

export function printMoment(moment: Moment, kind: CalendarKind): string {
  return localText(moment, kind) + zoneText(moment.offsetMinutes);
}

/** Canonical, so UTC is "Z" however it was written. */
function zoneText(offset: number | undefined): string {
  if (!offset) return offset === 0 ? "Z" : "";
  const size = Math.abs(offset);
  return `${offset < 0 ? "-" : "+"}${twoDigits(Math.floor(size / 60))}:${twoDigits(size % 60)}`;
}

function localText({ year, month, day, hour, minute, second, fraction }: Moment, kind: CalendarKind): string {
  switch (kind) {
    case "dateTime":
      return `${dateText(year, month, day)}T${clockText(hour, minute, second, spendOnText(fraction))}`;
    case "date":
      return dateText(year, month, day);
    case "time":
      return clockText(hour, minute, second, spendOnText(fraction));
    case "gYearMonth":
      return `${yearText(year)}-${twoDigits(month)}`;
    case "gYear":
      return yearText(year);
    case "gMonthDay":
      return `--${twoDigits(month)}-${twoDigits(day)}`;
    case "gDay":
      return `---${twoDigits(day)}`;
    case "gMonth":
      return `--${twoDigits(month)}`;
  }
}

/** Since the start of the year 0, whatever the zone. */
function localSeconds(moment: Moment): Scaled {
  spend(30);
  const { year, month, day, hour, minute } = moment;
  const yearOfCycle = ((year % 400) + 400) % 400;
  const cycles = (BigInt(year) - BigInt(yearOfCycle)) / YEARS_PER_CYCLE;
  const intoCycle =
    (Date.UTC(CYCLE_START + yearOfCycle, month - 1, day, hour, minute) - CYCLE_START_TIME) / 1000;
  return addScaled(whole(cycles * SECONDS_PER_CYCLE + BigInt(intoCycle)), secondsOf(moment));
}

function yearOf(year: bigint): number {
  return Number.isSafeInteger(Number(year)) ? Number(year) : raise("FODT0001", "the year is too large");
}

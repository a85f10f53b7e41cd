// Reads and writes the parts of dates and times. A reader gives a number out of range for a bad part.
import { codeAt, lengthOf } from "@xsdbind/xml";
import { daysInMonth } from "./calendar.js";
import { MINUS, pad, PLUS, POINT, readDigits, skipDigits, ZERO } from "./digits.js";

const COLON = 0x3a;
const LETTER_Z = 0x5a;
export const MAX_OFFSET_MINUTES = 840;
export const BAD_OFFSET = 9999;
/** The length of "hh:mm:ss". */
export const CLOCK_LENGTH = 8;

/** The index after the year that starts the text; -1 if there is none, or none that a number holds. */
export function endOfYear(text: string): number {
  const start = codeAt(text, 0) === MINUS ? 1 : 0;
  const end = skipDigits(text, start);
  if (end - start === 4) return end;
  const isLong = end - start > 4 && codeAt(text, start) !== ZERO;
  return isLong && Number.isSafeInteger(readDigits(text, start, end)) ? end : -1;
}

export function readYear(text: string, end: number): number {
  return codeAt(text, 0) === MINUS ? 0 - readDigits(text, 1, end) : readDigits(text, 0, end);
}

/** "-MM"; -1 if it is no month. */
export function readMonth(text: string, at: number): number {
  const month = readPart(text, at, MINUS);
  return month >= 1 && month <= 12 ? month : -1;
}

/** "-DD"; -1 if it is no day of that month. */
export function readDay(text: string, at: number, year: number, month: number): number {
  const day = readPart(text, at, MINUS);
  return month > 0 && day >= 1 && day <= daysInMonth(year, month) ? day : -1;
}

/** ":mm" or ":ss"; -1 if it is neither. */
export function readSixtieths(text: string, at: number): number {
  const value = readPart(text, at, COLON);
  return value < 60 ? value : -1;
}

/** The digits after a point at `at`. */
export function readFraction(text: string, at: number): string {
  return at < lengthOf(text) && codeAt(text, at) === POINT
    ? text.slice(at + 1, skipDigits(text, at + 1))
    : "";
}

/** The zone, which must end the text. */
export function readOffset(text: string, at: number): number | undefined {
  if (at === lengthOf(text)) return undefined;
  const sign = codeAt(text, at);
  if (sign === LETTER_Z && at + 1 === lengthOf(text)) return 0;
  if ((sign !== PLUS && sign !== MINUS) || at + 6 !== lengthOf(text)) return BAD_OFFSET;
  const hours = readDigits(text, at + 1, at + 3);
  const minutes = readSixtieths(text, at + 3);
  const offset = hours * 60 + minutes;
  if (hours < 0 || minutes < 0 || offset > MAX_OFFSET_MINUTES) return BAD_OFFSET;
  return sign === MINUS ? 0 - offset : offset;
}

export function isClock(hour: number, minute: number, second: number, fraction: string): boolean {
  if (hour === 24) return minute === 0 && second === 0 && !/[1-9]/.test(fraction);
  return hour >= 0 && hour < 24 && minute >= 0 && second >= 0;
}

export function fractionLength(fraction: string): number {
  return fraction === "" ? 0 : fraction.length + 1;
}

export function yearText(year: number): string {
  return year >= 1000 ? `${year}` : year < 0 ? `-${pad(-year, 4)}` : pad(year, 4);
}

export function twoDigits(value: number): string {
  return String.fromCharCode(tens(value), units(value));
}

// One call makes one string, where a template would make one for each part.
export function dateText(year: number, month: number, day: number): string {
  return yearText(year) + String.fromCharCode(MINUS, tens(month), units(month), MINUS, tens(day), units(day));
}

export function clockText(hour: number, minute: number, second: number, fraction: string): string {
  const clock = String.fromCharCode(
    tens(hour),
    units(hour),
    COLON,
    tens(minute),
    units(minute),
    COLON,
    tens(second),
    units(second),
  );
  return fraction === "" ? clock : `${clock}.${fraction}`;
}

function tens(value: number): number {
  return ZERO + Math.floor(value / 10);
}

function units(value: number): number {
  return ZERO + (value % 10);
}

function readPart(text: string, at: number, separator: number): number {
  return codeAt(text, at) === separator ? readDigits(text, at + 1, at + 3) : -1;
}

import { codeAt } from "@xsdbind/xml";
import { orThrow } from "../mismatch.js";
import { isDate } from "../realms.js";
import type { Invalid } from "../simple-type.js";
import {
  BAD_OFFSET,
  CLOCK_LENGTH,
  clockText,
  dateText,
  endOfYear,
  fractionLength,
  isClock,
  readDay,
  readFraction,
  readMonth,
  readOffset,
  readSixtieths,
  readYear,
  yearText,
} from "./calendar-text.js";
import { CalendarValue } from "./calendar-value.js";
import type { XsDate } from "./date.js";
import { readDigits } from "./digits.js";
import { coerce } from "./simple-value.js";
import type { AssumedZone } from "./assumed-zone.js";
import { compareInZone, momentToDate } from "./timeline.js";
import { withZoneOf, zoneText } from "./zone-spelling.js";

const LETTER_T = 0x54;

/** What is taken for an `xs:dateTime`. A `Date` is written in UTC. */
export type XsDateTimeInput = XsDateTime | string | Date;

/** A date and a time of day, with or without a zone: "2024-05-17T09:30:00+02:00". */
export class XsDateTime extends CalendarValue {
  /** Negative before the common era. */
  declare readonly year: number;
  /** From 1 to 12. */
  declare readonly month: number;
  /** From 1 to 31. */
  declare readonly day: number;
  /** From 0 to 23, or 24 in "24:00:00". */
  declare readonly hour: number;
  declare readonly minute: number;
  declare readonly second: number;
  /** The digits after the point of the seconds, as written; "" if there are none. */
  declare readonly fraction: string;
  declare readonly offsetMinutes: number | undefined;

  private constructor(
    year: number,
    month: number,
    day: number,
    hour: number,
    minute: number,
    second: number,
    fraction: string,
    offsetMinutes: number | undefined,
  ) {
    super();
    this.year = year;
    this.month = month;
    this.day = day;
    this.hour = hour;
    this.minute = minute;
    this.second = second;
    this.fraction = fraction;
    this.offsetMinutes = offsetMinutes;
  }

  /** Describes the text, for messages. */
  static get expected(): string {
    return "a date and time (YYYY-MM-DDThh:mm:ss)";
  }

  /** @throws XsdError if the input is no `xs:dateTime`. */
  static from(input: XsDateTimeInput): XsDateTime {
    return orThrow(toDateTime(input));
  }

  /** Undefined if the text is no `xs:dateTime`. */
  static tryParse(text: string): XsDateTime | undefined {
    const yearEnd = endOfYear(text);
    if (yearEnd < 0) return undefined;
    const year = readYear(text, yearEnd);
    const month = readMonth(text, yearEnd);
    const day = readDay(text, yearEnd + 3, year, month);
    if (day < 0 || codeAt(text, yearEnd + 6) !== LETTER_T) return undefined;
    const clock = yearEnd + 7;
    const hour = readDigits(text, clock, clock + 2);
    const minute = readSixtieths(text, clock + 2);
    const second = readSixtieths(text, clock + 5);
    const fraction = readFraction(text, clock + CLOCK_LENGTH);
    const offset = readOffset(text, clock + CLOCK_LENGTH + fractionLength(fraction));
    if (!isClock(hour, minute, second, fraction) || offset === BAD_OFFSET) return undefined;
    return withZoneOf(text, new XsDateTime(year, month, day, hour, minute, second, fraction, offset));
  }

  get typeName(): "dateTime" {
    return "dateTime";
  }

  /**
   * -1, 0 or 1. A value without a zone is taken to be in `assumedZone`. Without that, the result is NaN if the order
   * depends on the missing zone. A day stands for its start.
   */
  compare(other: XsDateTimeInput | XsDate, assumedZone?: AssumedZone): number {
    return compareInZone(this, startOf(other), assumedZone);
  }

  /**
   * The instant, cut to milliseconds.
   * @throws XsdError if the value has no zone and none is given.
   */
  toDate(assumedZone?: AssumedZone): Date {
    return momentToDate(this, assumedZone);
  }

  toString(): string {
    return (
      `${dateText(this.year, this.month, this.day)}T${clockText(this.hour, this.minute, this.second, this.fraction)}` +
      zoneText(this)
    );
  }
}

/** A date and time as it is, and a day as its start. */
export function startOf(input: XsDateTimeInput | XsDate): XsDateTime | XsDate {
  if (typeof input === "string")
    return XsDateTime.from(input.replace(/^-?\d+-\d\d-\d\d(?![T\d])/, "$&T00:00:00"));
  return Object(input).typeName === "date" ? (input as XsDate) : XsDateTime.from(input as XsDateTimeInput);
}

export function toDateTime(input: unknown): XsDateTime | Invalid {
  if (input instanceof XsDateTime || !isDate(input)) return coerce(XsDateTime, input);
  if (Number.isNaN(input.getTime())) return coerce(XsDateTime, String(input));
  // ISO 8601 gives a year outside 0 to 9999 a sign and six digits.
  const monthOnwards = input.toISOString().slice(-"-MM-DDThh:mm:ss.sssZ".length);
  return coerce(XsDateTime, yearText(input.getUTCFullYear()) + monthOnwards.replace(".000", ""));
}

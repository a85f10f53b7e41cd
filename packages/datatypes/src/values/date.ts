import { orThrow } from "../mismatch.js";
import { isDate } from "../realms.js";
import {
  BAD_OFFSET,
  dateText,
  endOfYear,
  readDay,
  readMonth,
  readOffset,
  readYear,
} from "./calendar-text.js";
import { CalendarValue } from "./calendar-value.js";
import { startOf, XsDateTime, type XsDateTimeInput } from "./date-time.js";
import { coerce } from "./simple-value.js";
import { type AssumedZone, offsetAt } from "./assumed-zone.js";
import { compareInZone, momentToDate } from "./timeline.js";
import { withZoneOf, zoneText } from "./zone-spelling.js";

/** What is taken for an `xs:date`. */
export type XsDateInput = XsDate | string;

/** A day, with or without a zone: "2024-05-17". */
export class XsDate extends CalendarValue {
  /** Negative before the common era. */
  declare readonly year: number;
  /** From 1 to 12. */
  declare readonly month: number;
  /** From 1 to 31. */
  declare readonly day: number;
  declare readonly offsetMinutes: number | undefined;

  private constructor(year: number, month: number, day: number, offsetMinutes: number | undefined) {
    super();
    this.year = year;
    this.month = month;
    this.day = day;
    this.offsetMinutes = offsetMinutes;
  }

  /** Describes the text, for messages. */
  static get expected(): string {
    return "a date (YYYY-MM-DD)";
  }

  /** The day on which an instant falls in a zone. It has no zone of its own. */
  static from(instant: Date, zone: AssumedZone): XsDate;
  /** @throws XsdError if the input is no `xs:date`. */
  static from(input: XsDateInput): XsDate;
  static from(input: XsDateInput | Date, zone?: unknown): XsDate {
    if (!isDate(input)) return orThrow(coerce(XsDate, input));
    const { year, month, day } = XsDateTime.from(new Date(input.getTime() + offsetAt(input, zone) * 60_000));
    return new XsDate(year, month, day, undefined);
  }

  /** Undefined if the text is no `xs:date`. */
  static tryParse(text: string): XsDate | undefined {
    const yearEnd = endOfYear(text);
    if (yearEnd < 0) return undefined;
    const year = readYear(text, yearEnd);
    const month = readMonth(text, yearEnd);
    const day = readDay(text, yearEnd + 3, year, month);
    const offset = readOffset(text, yearEnd + 6);
    if (day < 0 || offset === BAD_OFFSET) return undefined;
    return withZoneOf(text, new XsDate(year, month, day, offset));
  }

  get typeName(): "date" {
    return "date";
  }

  /**
   * -1, 0 or 1. A value without a zone is taken to be in `assumedZone`. Without that, the result is NaN if the order
   * depends on the missing zone. A day stands for its start.
   */
  compare(other: XsDateInput | XsDateTimeInput, assumedZone?: AssumedZone): number {
    return compareInZone(this, startOf(other), assumedZone);
  }

  /**
   * The instant at which the day starts.
   * @throws XsdError if the value has no zone and none is given.
   */
  toDate(assumedZone?: AssumedZone): Date {
    return momentToDate(this, assumedZone);
  }

  toString(): string {
    return dateText(this.year, this.month, this.day) + zoneText(this);
  }
}

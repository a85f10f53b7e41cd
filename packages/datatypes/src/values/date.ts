import { orThrow } from "../mismatch.js";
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
import { coerce } from "./simple-value.js";
import { type AssumedZone, compareMoments, momentToDate } from "./timeline.js";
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

  /** @throws XsdError if the input is no `xs:date`. */
  static from(input: XsDateInput): XsDate {
    return orThrow(coerce(XsDate, input));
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

  /** -1, 0 or 1; NaN if just one has a zone and the order depends on the missing one. */
  compare(other: XsDateInput): number {
    return compareMoments(this, XsDate.from(other));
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

import { orThrow } from "../mismatch.js";
import {
  BAD_OFFSET,
  endOfYear,
  readMonth,
  readOffset,
  readYear,
  twoDigits,
  yearText,
} from "./calendar-text.js";
import { CalendarValue } from "./calendar-value.js";
import { coerce } from "./simple-value.js";
import type { AssumedZone } from "./assumed-zone.js";
import { compareInZone, momentToDate } from "./timeline.js";
import { withZoneOf, zoneText } from "./zone-spelling.js";

/** What is taken for an `xs:gYearMonth`. */
export type XsGYearMonthInput = XsGYearMonth | string;

/** A month of a certain year: "2024-05". */
export class XsGYearMonth extends CalendarValue {
  /** Negative before the common era. */
  declare readonly year: number;
  /** From 1 to 12. */
  declare readonly month: number;
  declare readonly offsetMinutes: number | undefined;

  private constructor(year: number, month: number, offsetMinutes: number | undefined) {
    super();
    this.year = year;
    this.month = month;
    this.offsetMinutes = offsetMinutes;
  }

  /** Describes the text, for messages. */
  static get expected(): string {
    return "a year and month (YYYY-MM)";
  }

  /** @throws XsdError if the input is no `xs:gYearMonth`. */
  static from(input: XsGYearMonthInput): XsGYearMonth {
    return orThrow(coerce(XsGYearMonth, input));
  }

  /** Undefined if the text is no `xs:gYearMonth`. */
  static tryParse(text: string): XsGYearMonth | undefined {
    const yearEnd = endOfYear(text);
    if (yearEnd < 0) return undefined;
    const year = readYear(text, yearEnd);
    const month = readMonth(text, yearEnd);
    const offset = readOffset(text, yearEnd + 3);
    if (month < 0 || offset === BAD_OFFSET) return undefined;
    return withZoneOf(text, new XsGYearMonth(year, month, offset));
  }

  get typeName(): "gYearMonth" {
    return "gYearMonth";
  }

  /**
   * -1, 0 or 1. A value without a zone is taken to be in `assumedZone`. Without that, the result is NaN if the order
   * depends on the missing zone.
   */
  compare(other: XsGYearMonthInput, assumedZone?: AssumedZone): number {
    return compareInZone(this, XsGYearMonth.from(other), assumedZone);
  }

  /**
   * The instant at which the month starts.
   * @throws XsdError if the value has no zone and none is given.
   */
  toDate(assumedZone?: AssumedZone): Date {
    return momentToDate(this, assumedZone);
  }

  toString(): string {
    return `${yearText(this.year)}-${twoDigits(this.month)}` + zoneText(this);
  }
}

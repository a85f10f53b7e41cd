import { orThrow } from "../mismatch.js";
import { BAD_OFFSET, endOfYear, readOffset, readYear, yearText } from "./calendar-text.js";
import { CalendarValue } from "./calendar-value.js";
import { coerce } from "./simple-value.js";
import type { AssumedZone } from "./assumed-zone.js";
import { compareInZone, momentToDate } from "./timeline.js";
import { withZoneOf, zoneText } from "./zone-spelling.js";

/** What is taken for an `xs:gYear`. */
export type XsGYearInput = XsGYear | string;

/** A year: "2024". */
export class XsGYear extends CalendarValue {
  /** Negative before the common era. */
  declare readonly year: number;
  declare readonly offsetMinutes: number | undefined;

  private constructor(year: number, offsetMinutes: number | undefined) {
    super();
    this.year = year;
    this.offsetMinutes = offsetMinutes;
  }

  /** Describes the text, for messages. */
  static get expected(): string {
    return "a year (YYYY)";
  }

  /** @throws XsdError if the input is no `xs:gYear`. */
  static from(input: XsGYearInput): XsGYear {
    return orThrow(coerce(XsGYear, input));
  }

  /** Undefined if the text is no `xs:gYear`. */
  static tryParse(text: string): XsGYear | undefined {
    const yearEnd = endOfYear(text);
    if (yearEnd < 0) return undefined;
    const year = readYear(text, yearEnd);
    const offset = readOffset(text, yearEnd);
    if (offset === BAD_OFFSET) return undefined;
    return withZoneOf(text, new XsGYear(year, offset));
  }

  get typeName(): "gYear" {
    return "gYear";
  }

  /**
   * -1, 0 or 1. A value without a zone is taken to be in `assumedZone`. Without that, the result is NaN if the order
   * depends on the missing zone.
   */
  compare(other: XsGYearInput, assumedZone?: AssumedZone): number {
    return compareInZone(this, XsGYear.from(other), assumedZone);
  }

  /**
   * The instant at which the year starts.
   * @throws XsdError if the value has no zone and none is given.
   */
  toDate(assumedZone?: AssumedZone): Date {
    return momentToDate(this, assumedZone);
  }

  toString(): string {
    return yearText(this.year) + zoneText(this);
  }

  /** As a number it is the year. */
  override [Symbol.toPrimitive](hint: string): string | number {
    return hint === "number" ? this.year : this.toString();
  }
}

import { orThrow } from "../mismatch.js";
import { REFERENCE_YEAR } from "./calendar.js";
import { BAD_OFFSET, readDay, readMonth, readOffset, twoDigits } from "./calendar-text.js";
import { CalendarValue } from "./calendar-value.js";
import { coerce } from "./simple-value.js";
import type { AssumedZone } from "./assumed-zone.js";
import { compareInZone } from "./timeline.js";
import { withZoneOf, zoneText } from "./zone-spelling.js";

/** What is taken for an `xs:gMonthDay`. */
export type XsGMonthDayInput = XsGMonthDay | string;

/** A day that comes back every year: "--05-17". */
export class XsGMonthDay extends CalendarValue {
  /** From 1 to 12. */
  declare readonly month: number;
  /** From 1 to 31. */
  declare readonly day: number;
  declare readonly offsetMinutes: number | undefined;

  private constructor(month: number, day: number, offsetMinutes: number | undefined) {
    super();
    this.month = month;
    this.day = day;
    this.offsetMinutes = offsetMinutes;
  }

  /** Describes the text, for messages. */
  static get expected(): string {
    return "a month and day (--MM-DD)";
  }

  /** @throws XsdError if the input is no `xs:gMonthDay`. */
  static from(input: XsGMonthDayInput): XsGMonthDay {
    return orThrow(coerce(XsGMonthDay, input));
  }

  /** Undefined if the text is no `xs:gMonthDay`. */
  static tryParse(text: string): XsGMonthDay | undefined {
    const month = readMonth(text, 1);
    const day = readDay(text, 4, REFERENCE_YEAR, month);
    const offset = readOffset(text, 7);
    if (!text.startsWith("-") || day < 0 || offset === BAD_OFFSET) return undefined;
    return withZoneOf(text, new XsGMonthDay(month, day, offset));
  }

  get typeName(): "gMonthDay" {
    return "gMonthDay";
  }

  /**
   * -1, 0 or 1. A value without a zone is taken to be in `assumedZone`. Without that, the result is NaN if the order
   * depends on the missing zone.
   */
  compare(other: XsGMonthDayInput, assumedZone?: AssumedZone): number {
    return compareInZone(this, XsGMonthDay.from(other), assumedZone);
  }

  toString(): string {
    return `--${twoDigits(this.month)}-${twoDigits(this.day)}` + zoneText(this);
  }
}

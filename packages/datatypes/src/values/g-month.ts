import { orThrow } from "../mismatch.js";
import { BAD_OFFSET, readMonth, readOffset, twoDigits } from "./calendar-text.js";
import { CalendarValue } from "./calendar-value.js";
import { coerce } from "./simple-value.js";
import type { AssumedZone } from "./assumed-zone.js";
import { compareInZone } from "./timeline.js";
import { withZoneOf, zoneText } from "./zone-spelling.js";

/** What is taken for an `xs:gMonth`. */
export type XsGMonthInput = XsGMonth | string;

/** A month that comes back every year: "--05". */
export class XsGMonth extends CalendarValue {
  /** From 1 to 12. */
  declare readonly month: number;
  declare readonly offsetMinutes: number | undefined;

  private constructor(month: number, offsetMinutes: number | undefined) {
    super();
    this.month = month;
    this.offsetMinutes = offsetMinutes;
  }

  /** Describes the text, for messages. */
  static get expected(): string {
    return "a month (--MM)";
  }

  /** @throws XsdError if the input is no `xs:gMonth`. */
  static from(input: XsGMonthInput): XsGMonth {
    return orThrow(coerce(XsGMonth, input));
  }

  /** Undefined if the text is no `xs:gMonth`. */
  static tryParse(text: string): XsGMonth | undefined {
    const month = readMonth(text, 1);
    const offset = readOffset(text, 4);
    if (!text.startsWith("-") || month < 0 || offset === BAD_OFFSET) return undefined;
    return withZoneOf(text, new XsGMonth(month, offset));
  }

  get typeName(): "gMonth" {
    return "gMonth";
  }

  /**
   * -1, 0 or 1. A value without a zone is taken to be in `assumedZone`. Without that, the result is NaN if the order
   * depends on the missing zone.
   */
  compare(other: XsGMonthInput, assumedZone?: AssumedZone): number {
    return compareInZone(this, XsGMonth.from(other), assumedZone);
  }

  toString(): string {
    return `--${twoDigits(this.month)}` + zoneText(this);
  }
}

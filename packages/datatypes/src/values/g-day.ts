import { orThrow } from "../mismatch.js";
import { REFERENCE_YEAR } from "./calendar.js";
import { BAD_OFFSET, readDay, readOffset, twoDigits } from "./calendar-text.js";
import { CalendarValue } from "./calendar-value.js";
import { coerce } from "./simple-value.js";
import type { AssumedZone } from "./assumed-zone.js";
import { compareInZone } from "./timeline.js";
import { withZoneOf, zoneText } from "./zone-spelling.js";

/** What is taken for an `xs:gDay`. */
export type XsGDayInput = XsGDay | string;

/** A day that comes back every month: "---17". */
export class XsGDay extends CalendarValue {
  /** From 1 to 31. */
  declare readonly day: number;
  declare readonly offsetMinutes: number | undefined;

  private constructor(day: number, offsetMinutes: number | undefined) {
    super();
    this.day = day;
    this.offsetMinutes = offsetMinutes;
  }

  /** Describes the text, for messages. */
  static get expected(): string {
    return "a day of the month (---DD)";
  }

  /** @throws XsdError if the input is no `xs:gDay`. */
  static from(input: XsGDayInput): XsGDay {
    return orThrow(coerce(XsGDay, input));
  }

  /** Undefined if the text is no `xs:gDay`. */
  static tryParse(text: string): XsGDay | undefined {
    const day = readDay(text, 2, REFERENCE_YEAR, 1);
    const offset = readOffset(text, 5);
    if (!text.startsWith("--") || day < 0 || offset === BAD_OFFSET) return undefined;
    return withZoneOf(text, new XsGDay(day, offset));
  }

  get typeName(): "gDay" {
    return "gDay";
  }

  /**
   * -1, 0 or 1. A value without a zone is taken to be in `assumedZone`. Without that, the result is NaN if the order
   * depends on the missing zone.
   */
  compare(other: XsGDayInput, assumedZone?: AssumedZone): number {
    return compareInZone(this, XsGDay.from(other), assumedZone);
  }

  toString(): string {
    return `---${twoDigits(this.day)}` + zoneText(this);
  }
}

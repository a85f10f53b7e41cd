import { orThrow } from "../mismatch.js";
import {
  BAD_OFFSET,
  CLOCK_LENGTH,
  clockText,
  fractionLength,
  isClock,
  readFraction,
  readOffset,
  readSixtieths,
} from "./calendar-text.js";
import { CalendarValue } from "./calendar-value.js";
import { readDigits } from "./digits.js";
import { coerce } from "./simple-value.js";
import type { AssumedZone } from "./assumed-zone.js";
import { compareInZone } from "./timeline.js";
import { withZoneOf, zoneText } from "./zone-spelling.js";

/** What is taken for an `xs:time`. */
export type XsTimeInput = XsTime | string;

/** A time of day, with or without a zone: "09:30:00". */
export class XsTime extends CalendarValue {
  /** From 0 to 23, or 24 in "24:00:00". */
  declare readonly hour: number;
  declare readonly minute: number;
  declare readonly second: number;
  /** The digits after the point of the seconds, as written; "" if there are none. */
  declare readonly fraction: string;
  declare readonly offsetMinutes: number | undefined;

  private constructor(
    hour: number,
    minute: number,
    second: number,
    fraction: string,
    offsetMinutes: number | undefined,
  ) {
    super();
    this.hour = hour;
    this.minute = minute;
    this.second = second;
    this.fraction = fraction;
    this.offsetMinutes = offsetMinutes;
  }

  /** Describes the text, for messages. */
  static get expected(): string {
    return "a time (hh:mm:ss)";
  }

  /** @throws XsdError if the input is no `xs:time`. */
  static from(input: XsTimeInput): XsTime {
    return orThrow(coerce(XsTime, input));
  }

  /** Undefined if the text is no `xs:time`. */
  static tryParse(text: string): XsTime | undefined {
    const hour = readDigits(text, 0, 2);
    const minute = readSixtieths(text, 2);
    const second = readSixtieths(text, 5);
    const fraction = readFraction(text, CLOCK_LENGTH);
    const offset = readOffset(text, CLOCK_LENGTH + fractionLength(fraction));
    if (!isClock(hour, minute, second, fraction) || offset === BAD_OFFSET) return undefined;
    return withZoneOf(text, new XsTime(hour, minute, second, fraction, offset));
  }

  get typeName(): "time" {
    return "time";
  }

  /**
   * -1, 0 or 1. A value without a zone is taken to be in `assumedZone`. Without that, the result is NaN if the order
   * depends on the missing zone.
   */
  compare(other: XsTimeInput, assumedZone?: AssumedZone): number {
    return compareInZone(this, XsTime.from(other), assumedZone);
  }

  toString(): string {
    return clockText(this.hour, this.minute, this.second, this.fraction) + zoneText(this);
  }
}

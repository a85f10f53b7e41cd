import { orThrow } from "../mismatch.js";
import { SECONDS_PER_CYCLE, SECONDS_PER_DAY, secondsIntoCycle, YEARS_PER_CYCLE } from "./calendar.js";
import { compareDigits, trimTrailingZeros } from "./digits.js";
import { coerce, SimpleValue } from "./simple-value.js";

/** What is taken for an `xs:duration`. */
export type XsDurationInput = XsDuration | string;

const DURATION =
  /^(-?)P(?!$)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?!$)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)(?:\.(\d+))?S)?)?$/;

/** Durations are ordered by adding them to the first days of these months (part 2, 3.2.6.2). */
const REFERENCE_MONTHS = [
  [1696, 9],
  [1697, 2],
  [1903, 3],
  [1903, 7],
] as const;

/** A length of time, in the units that it was written in: "P1Y2M", "PT90M". No part is negative. */
export class XsDuration extends SimpleValue {
  declare readonly negative: boolean;
  declare readonly years: number;
  declare readonly months: number;
  declare readonly days: number;
  declare readonly hours: number;
  declare readonly minutes: number;
  declare readonly seconds: number;
  /** The digits after the point of the seconds, as written; "" if there are none. */
  declare readonly fraction: string;

  private constructor(match: RegExpExecArray) {
    super();
    this.negative = match[1] === "-" && /[1-9]/.test(match[0]);
    this.years = Number(match[2] ?? 0);
    this.months = Number(match[3] ?? 0);
    this.days = Number(match[4] ?? 0);
    this.hours = Number(match[5] ?? 0);
    this.minutes = Number(match[6] ?? 0);
    this.seconds = Number(match[7] ?? 0);
    this.fraction = match[8] ?? "";
  }

  /** Describes the text, for messages. */
  static get expected(): string {
    return "a duration (such as P1Y2M3DT4H5M6S)";
  }

  /** @throws XsdError if the input is no `xs:duration`. */
  static from(input: XsDurationInput): XsDuration {
    return orThrow(coerce(XsDuration, input));
  }

  /** Undefined if the text is no `xs:duration`, or has a part that a number cannot hold exactly. */
  static tryParse(text: string): XsDuration | undefined {
    const match = DURATION.exec(text);
    if (!match) return undefined;
    const value = new XsDuration(match);
    const largest = Math.max(
      value.years,
      value.months,
      value.days,
      value.hours,
      value.minutes,
      value.seconds,
    );
    return Number.isSafeInteger(largest) ? value : undefined;
  }

  get typeName(): "duration" {
    return "duration";
  }

  /** -1, 0 or 1; NaN if the order depends on the lengths of the months, as with P1M and P30D. */
  compare(other: XsDurationInput): number {
    const that = XsDuration.from(other);
    if (this.negative !== that.negative) return this.negative ? -1 : 1;
    const [a, b] = this.negative ? [that, this] : [this, that];
    const orders = REFERENCE_MONTHS.map(([year, month]) => {
      const gap = endFrom(year, month, this) - endFrom(year, month, that);
      return Math.sign(Number(gap)) || compareDigits(a.fraction, b.fraction);
    });
    const order = orders.reduce((agreed, next) => (agreed === next ? agreed : NaN));
    return order === 0 && !this.equals(that) ? NaN : order;
  }

  /** By value: PT90M equals PT1H30M, and P1Y equals P12M. */
  equals(other: unknown): boolean {
    return other instanceof XsDuration && durationKey(this) === durationKey(other);
  }

  toString(): string {
    const date = part(this.years, "Y") + part(this.months, "M") + part(this.days, "D");
    const seconds = this.fraction ? `${this.seconds}.${this.fraction}S` : part(this.seconds, "S");
    const time = part(this.hours, "H") + part(this.minutes, "M") + seconds;
    return `${this.negative ? "-" : ""}P${date + (time && `T${time}`) || "T0S"}`;
  }
}

export function durationKey(value: XsDuration): string {
  return `${value.negative ? "-" : ""}${totalMonths(value)}M${totalSeconds(value)}.${trimTrailingZeros(value.fraction)}`;
}

function part(count: number, unit: string): string {
  return count === 0 ? "" : count + unit;
}

function totalMonths({ years, months }: XsDuration): bigint {
  return BigInt(years) * 12n + BigInt(months);
}

function totalSeconds({ days, hours, minutes, seconds }: XsDuration): bigint {
  return (
    BigInt(days) * BigInt(SECONDS_PER_DAY) + BigInt(hours) * 3600n + BigInt(minutes) * 60n + BigInt(seconds)
  );
}

/** The whole second at which the duration ends, if it starts with the given month. */
function endFrom(year: number, month: number, duration: XsDuration): bigint {
  const sign = duration.negative ? -1n : 1n;
  const months = sign * totalMonths(duration);
  const monthsPerCycle = BigInt(YEARS_PER_CYCLE * 12);
  const intoCycle = secondsIntoCycle(year % YEARS_PER_CYCLE, month + Number(months % monthsPerCycle), 1);
  return (
    (months / monthsPerCycle) * BigInt(SECONDS_PER_CYCLE) + BigInt(intoCycle) + sign * totalSeconds(duration)
  );
}

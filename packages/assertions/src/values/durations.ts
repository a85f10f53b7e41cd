import {
  addScaled,
  negateScaled,
  parseScaled,
  remainderScaled,
  roundScaled,
  type Scaled,
  type XsDuration,
} from "@xsdbind/datatypes";
import { spendOnNumber } from "../budget.js";
import type { Duration, DurationAtomic, DurationKind } from "./items.js";
import { metered, printDecimal, whole } from "./numbers.js";

/** A duration in its canonical units. Each has the sign of the whole. */
export interface DurationParts {
  readonly years: bigint;
  readonly months: bigint;
  readonly days: bigint;
  readonly hours: bigint;
  readonly minutes: bigint;
  readonly seconds: Scaled;
}

export function yearMonthDurationOf(months: bigint): DurationAtomic {
  return { kind: "yearMonthDuration", type: "yearMonthDuration", value: { months, seconds: whole(0) } };
}

export function dayTimeDurationOf(seconds: Scaled): DurationAtomic {
  return { kind: "dayTimeDuration", type: "dayTimeDuration", value: { months: 0n, seconds } };
}

export function durationFrom(written: XsDuration): Duration {
  const months = BigInt(written.years) * 12n + BigInt(written.months);
  const minutes = (BigInt(written.days) * 24n + BigInt(written.hours)) * 60n + BigInt(written.minutes);
  const seconds = addScaled(whole(minutes * 60n), parseScaled(`${written.seconds}.${written.fraction}`));
  return written.negative ? negateDuration({ months, seconds }) : { months, seconds };
}

export function negateDuration({ months, seconds }: Duration): Duration {
  return { months: -months, seconds: negateScaled(seconds) };
}

export function partsOf({ months, seconds }: Duration): DurationParts {
  spendOnNumber(months);
  const minutes = roundScaled(metered(seconds), 0, "trunc").units / 60n;
  return {
    years: months / 12n,
    months: months % 12n,
    days: minutes / 1440n,
    hours: (minutes / 60n) % 24n,
    minutes: minutes % 60n,
    seconds: remainderScaled(seconds, whole(60)),
  };
}

/** The canonical text. */
export function printDuration(duration: Duration, kind: DurationKind): string {
  const isNegative = duration.months < 0n || duration.seconds.units < 0n;
  const { years, months, days, hours, minutes, seconds } = partsOf(
    isNegative ? negateDuration(duration) : duration,
  );
  const part = (count: bigint | string, unit: string): string => (String(count) === "0" ? "" : count + unit);
  const date = part(years, "Y") + part(months, "M") + part(days, "D");
  const time = part(hours, "H") + part(minutes, "M") + part(printDecimal(seconds), "S");
  const zero = kind === "yearMonthDuration" ? "0M" : "T0S";
  return `${isNegative ? "-" : ""}P${date + (time && `T${time}`) || zero}`;
}

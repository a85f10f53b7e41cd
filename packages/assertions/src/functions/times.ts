// Functions on durations, dates and times (F&O 5.2, 10.5, 10.7 and 16).
import { compareScaled, remainderScaled, roundScaled } from "@xsdbind/datatypes";
import { raise } from "../errors.js";
import { builtinType } from "../values/atomic-types.js";
import { dayTimeDurationOf, partsOf } from "../values/durations.js";
import {
  type Atomic,
  type CalendarAtomic,
  decimalOf,
  type Duration,
  EMPTY,
  integerOf,
  type Moment,
} from "../values/items.js";
import { readAtomic } from "../values/lexical.js";
import { calendarOf, inZone, secondsOf } from "../values/moments.js";
import { metered, whole } from "../values/numbers.js";
import { given, optionalDuration, optionalMoment } from "./parameters.js";
import { define, type Implementation, type Library, or } from "./signature.js";

type Entry = readonly [string, Implementation];

const MOST_OFFSET_MINUTES = 14 * 60;

/** The same throughout one evaluation. */
let now: Moment | undefined;

export function forgetCurrentTime(): void {
  now = undefined;
}

export function timeFunctions(): Library {
  return {
    ...Object.fromEntries([
      ...(["years", "months", "days", "hours", "minutes", "seconds"] as const).map(durationPart),
      ...(["dateTime", "date", "time"] as const).flatMap(functionsOf),
    ]),
    dateTime: define([optionalMoment("date"), optionalMoment("time")], (date, time) =>
      date && time ? [combine(date, time)] : EMPTY,
    ),
    "implicit-timezone": define([], () => [dayTimeDurationOf(whole(0))]),
  };
}

function durationPart(unit: keyof ReturnType<typeof partsOf>): Entry {
  const read = (duration: Duration): Atomic => {
    const part = partsOf(duration)[unit];
    return typeof part === "bigint" ? integerOf(part) : decimalOf(part);
  };
  return [
    `${unit}-from-duration`,
    define([optionalDuration("duration")], (duration) => given(duration, read)),
  ];
}

function functionsOf(kind: "dateTime" | "date" | "time"): Entry[] {
  const part = (name: string, read: (moment: Moment) => Atomic | undefined): Entry => [
    `${name}-from-${kind}`,
    define([optionalMoment(kind)], (moment) => given(moment, read)),
  ];
  const ofDate = (["year", "month", "day"] as const).map((field) =>
    part(field, (moment) => integerOf(moment[field])),
  );
  const ofTime = [
    part("hours", ({ hour }) => integerOf(hour)),
    part("minutes", ({ minute }) => integerOf(minute)),
    part("seconds", (moment) => decimalOf(secondsOf(moment))),
  ];
  const zone = or(optionalDuration("dayTimeDuration"), { months: 0n, seconds: whole(0) });
  return [
    ...(kind === "time" ? [] : ofDate),
    ...(kind === "date" ? [] : ofTime),
    part("timezone", ({ offsetMinutes }) =>
      offsetMinutes === undefined ? undefined : dayTimeDurationOf(whole(offsetMinutes * 60)),
    ),
    [
      `adjust-${kind}-to-timezone`,
      define([optionalMoment(kind), zone], (moment, offset) =>
        given(moment, (each) => calendarOf(kind, inZone(each, offset && minutesOf(offset)))),
      ),
    ],
    [
      `current-${kind}`,
      define([], () => [calendarOf(kind, currentTime(), kind === "dateTime" ? "dateTimeStamp" : kind)]),
    ],
  ];
}

function currentTime(): Moment {
  return (now ??= (readAtomic(builtinType("dateTime"), new Date().toISOString()) as CalendarAtomic).value);
}

function minutesOf({ seconds }: Duration): number {
  const minutes = Number(roundScaled(metered(seconds), 0, "trunc").units / 60n);
  const isWhole = compareScaled(remainderScaled(seconds, whole(60)), whole(0)) === 0;
  return isWhole && Math.abs(minutes) <= MOST_OFFSET_MINUTES
    ? minutes
    : raise("FODT0003", "a time zone is a whole number of minutes, up to 14 hours");
}

function combine({ year, month, day, offsetMinutes: zone }: Moment, time: Moment): Atomic {
  const offsetMinutes = time.offsetMinutes ?? zone;
  if (zone !== undefined && zone !== offsetMinutes)
    raise("FORG0008", "the date and the time have different zones");
  return calendarOf("dateTime", { ...time, year, month, day, offsetMinutes });
}

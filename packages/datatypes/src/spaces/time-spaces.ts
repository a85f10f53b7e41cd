import type { Check } from "../facets.js";
import { Mismatch, wrongText } from "../mismatch.js";
import { quote } from "../showing.js";
import type { Invalid, SimpleTypeDefinition } from "../simple-type.js";
import type { CalendarValue } from "../values/calendar-value.js";
import { pad } from "../values/digits.js";
import { durationKey, XsDuration } from "../values/duration.js";
import { coerce, isInstance, type ValueClass } from "../values/simple-value.js";
import { compareMoments, type Moment, momentKey } from "../values/timeline.js";
import { fractionSpellings } from "./number-spellings.js";
import { converting, printAsGiven, type ValueSpace } from "./value-space.js";

export function calendarSpace<Value extends CalendarValue & Moment>(
  type: ValueClass<Value>,
  convert: (input: unknown) => Value | Invalid = (input) => coerce(type, input),
): ValueSpace<Value> {
  return {
    family: type.prototype.typeName,
    isWrittenValid: true,
    isLimited: true,
    read(text, context) {
      const value = type.tryParse(text);
      if (!value) return refuse(type, text);
      return context.version === "1.0" && value.year === 0
        ? wrongText("a year other than 0000", text)
        : value;
    },
    holds: (value) => isInstance(type, value),
    ...converting(convert, printAsGiven),
    key: momentKey,
    compare: compareMoments,
    checksOf: zoneChecks,
    spellings: calendarSpellings,
  };
}

function zoneChecks({ explicitTimezone = "optional" }: SimpleTypeDefinition): Check[] {
  const isRequired = explicitTimezone === "required";
  const check: Check = (text, _context, value) =>
    ((value as Moment).offsetMinutes === undefined) === isRequired
      ? new Mismatch("timezone", `${isRequired ? "a" : "no"} time zone`, quote(text))
      : undefined;
  return explicitTimezone === "optional" ? [] : [check];
}

export function durationSpace(): ValueSpace<XsDuration> {
  return {
    family: "duration",
    isLimited: true,
    read: (text) => XsDuration.tryParse(text) ?? refuse(XsDuration, text),
    holds: (value) => value instanceof XsDuration,
    ...converting((input) => coerce(XsDuration, input), printAsGiven),
    key: durationKey,
    compare: (a, b) => a.compare(b),
    spellings: durationSpellings,
  };
}

/** The durations whose text has none of the `foreign` units. Zero is written as `zero`. */
export function partialDurationSpace(
  expected: string,
  foreign: RegExp,
  zero: string,
): ValueSpace<XsDuration> {
  const whole = durationSpace();
  return {
    ...whole,
    read: (text, context) => (foreign.test(text) ? wrongText(expected, text) : whole.read(text, context)),
    ...converting(
      (input) => coerce(XsDuration, input),
      (value, input) =>
        typeof input !== "string" && value.toString() === "PT0S" ? zero : printAsGiven(value, input),
    ),
  };
}

/** A processor may limit the size of a year or of a part of a duration (XSD 1.1 part 2, 5.4). */
function refuse(type: ValueClass<unknown>, text: string): Invalid {
  // Not `\d{15,}`, which takes stack for each digit.
  const isJustTooLarge = type.tryParse(text.replace(/[1-9]\d{15}\d*/g, "2000")) !== undefined;
  if (!isJustTooLarge) return wrongText(type.expected, text);
  return new Mismatch("limit", `no part above ${Number.MAX_SAFE_INTEGER}`, quote(text));
}

function* calendarSpellings(text: string): Iterable<string> {
  const utc = /(?:Z|[+-]00:00)$/.exec(text);
  const local = text.slice(0, utc?.index);
  const [, clock, fraction = "", offset] = /^(.*\d\d:\d\d:\d\d)\.?(\d*)(.*)$/.exec(local) ?? [];
  const starts = clock ? Array.from(fractionSpellings(fraction), (ending) => clock + ending + offset) : [];
  for (const start of [local, ...starts]) {
    for (const zone of utc ? ["Z", "+00:00", "-00:00"] : [""]) yield start + zone;
  }
}

/** With each run of units spelt out, zeros included, and with the parts padded. */
function* durationSpellings(text: string): Iterable<string> {
  const value = XsDuration.tryParse(text);
  if (!value) return;
  const counts = [value.years, value.months, value.days, value.hours, value.minutes, value.seconds];
  const lastUsed = value.fraction ? 5 : counts.findLastIndex((count) => count > 0);
  for (const [yearWidth, width] of [
    [1, 1],
    [2, 2],
    [4, 2],
  ] as const) {
    const parts = counts.map((count, unit) => {
      const fraction = unit === 5 && value.fraction ? `.${value.fraction}` : "";
      return pad(count, unit === 0 ? yearWidth : width) + fraction + "YMDHMS".charAt(unit);
    });
    for (let first = 0; first < parts.length && !counts[first - 1]; first++) {
      for (let last = Math.max(first, lastUsed); last < parts.length; last++) {
        const date = parts.slice(first, Math.min(last + 1, 3)).join("");
        const time = parts.slice(Math.max(first, 3), last + 1).join("");
        yield `${value.negative ? "-" : ""}P${date}${time && `T${time}`}`;
      }
    }
  }
}

// An offset of zero is spelt "Z", "+00:00" or "-00:00", and some receivers take only one of them.
import { codeAt, lengthOf } from "@xsdbind/xml";
import { twoDigits } from "./calendar-text.js";
import { ZERO } from "./digits.js";
import type { Moment } from "./timeline.js";

/** The key of a property that is not enumerable, so that the three spellings are deeply equal too. */
const ZERO_OFFSET = /* @__PURE__ */ Symbol.for("xsdbind.zone");

interface Zoned extends Moment {
  readonly [ZERO_OFFSET]?: string;
}

/** Makes a new value remember how the text that it was read from spells an offset of zero. */
export function withZoneOf<Value extends Moment>(text: string, value: Value): Value {
  if (value.offsetMinutes !== 0 || codeAt(text, lengthOf(text) - 1) !== ZERO) return value;
  return Object.defineProperty(value, ZERO_OFFSET, { value: text.endsWith("+00:00") ? "+00:00" : "-00:00" });
}

export function zoneText(value: Zoned): string {
  const offset = value.offsetMinutes;
  if (!offset) return offset === 0 ? (value[ZERO_OFFSET] ?? "Z") : "";
  const size = Math.abs(offset);
  return `${offset < 0 ? "-" : "+"}${twoDigits(Math.floor(size / 60))}:${twoDigits(size % 60)}`;
}

import { errorOf, wrongText, wrongType } from "../mismatch.js";
import { BAD_OFFSET, readOffset } from "./calendar-text.js";

/** The zone to assume for a value that has none: "Z", an offset such as "+02:00", a name such as "Europe/Berlin", or the machine's own. */
export type AssumedZone =
  "Z" | "local" | `+${string}:${string}` | `-${string}:${string}` | `${string}/${string}`;

/** Minutes east of UTC, "local", or a name of the time zone database. */
type Zone = number | string;

export const ZONE_TO_ASSUME =
  'a zone to assume ("Z", "local" or an offset such as "+02:00", or a name such as "Europe/Berlin")';
const MINUTE = 60_000;
const DAY = 86_400_000;

/** Making a format takes far longer than using it, and a sort asks many times. */
const formats = new Map<string, Intl.DateTimeFormat>();

/** A wrong one is refused even where the value has its own, so that the slip shows before a value needs it. */
export function readAssumedZone(zone: unknown): Zone | undefined {
  if (zone === undefined || zone === null) return undefined;
  if (typeof zone !== "string") throw errorOf(wrongType(ZONE_TO_ASSUME, zone));
  const offset = zone === "local" || (zone.includes("/") && formatOf(zone)) ? zone : readOffset(zone, 0);
  if (offset === undefined || offset === BAD_OFFSET) throw errorOf(wrongText(ZONE_TO_ASSUME, zone));
  return offset;
}

/** The minutes east of UTC that a zone has at an instant. */
export function offsetAt(date: Date, assumedZone: unknown): number {
  const zone = readAssumedZone(assumedZone);
  if (zone === undefined) throw errorOf(wrongType(ZONE_TO_ASSUME, assumedZone));
  if (typeof zone === "number") return zone;
  return zone === "local" ? -date.getTimezoneOffset() : namedOffset(zone, +date);
}

/** The instant at which the clocks of a zone show what those of UTC show at `asUtc`. */
export function instantIn(zone: Zone, asUtc: Date): Date {
  const time = +asUtc;
  if (typeof zone === "number") return new Date(time - zone * MINUTE);
  if (zone === "local") {
    const date = new Date(2000, 0, 1, 12);
    date.setFullYear(asUtc.getUTCFullYear(), asUtc.getUTCMonth(), asUtc.getUTCDate());
    date.setHours(
      asUtc.getUTCHours(),
      asUtc.getUTCMinutes(),
      asUtc.getUTCSeconds(),
      asUtc.getUTCMilliseconds(),
    );
    return date;
  }
  // As in `Date`, a time that the clocks skip or repeat takes the offset from before the change.
  const offsets = [namedOffset(zone, time - DAY), namedOffset(zone, time + DAY)] as const;
  const fitting = offsets.find((offset) => namedOffset(zone, time - offset * MINUTE) === offset);
  return new Date(time - (fitting ?? offsets[0]) * MINUTE);
}

function namedOffset(name: string, time: number): number {
  if (Number.isNaN(+new Date(time))) return NaN;
  const [, sign, hours = 0, minutes = 0] = /GMT([+-])(\d+):(\d+)/.exec(formatOf(name)!.format(time)) ?? [];
  return (sign === "-" ? -1 : 1) * (60 * Number(hours) + Number(minutes));
}

function formatOf(timeZone: string): Intl.DateTimeFormat | undefined {
  try {
    if (!formats.has(timeZone))
      formats.set(timeZone, new Intl.DateTimeFormat("en", { timeZone, timeZoneName: "longOffset" }));
  } catch {
    // The caller names the unknown zone.
  }
  return formats.get(timeZone);
}

// The representations that `--custom-type` offers without a module. They get texts that are valid.
import { isDate } from "./realms.js";
import type { Codec } from "./simple-type.js";
import { XsDate } from "./values/date.js";
import { XsDateTime } from "./values/date-time.js";
import { Decimal } from "./values/decimal.js";

function demand(isRight: boolean, value: unknown, expected: string): void {
  if (!isRight)
    throw new Error(`found ${typeof value === "object" ? "an object" : String(value)}, expected ${expected}`);
}

/** Any value as its text. */
export const asString: Codec<string> = { parse: (text) => text, format: (value) => value };

/** The nearest `number`; the scale and any further digits are given up. */
export const decimalAsNumber: Codec<number> = {
  parse(text) {
    const value = Number(text);
    demand(Number.isFinite(value), text, "a value within the range of a number");
    return value;
  },
  format(value) {
    demand(Number.isFinite(value), value, "a finite number");
    return Decimal.from(value).text;
  },
};

const SAFE_INTEGER = "an integer that a number holds exactly (at most 9007199254740991 either way)";

/** Refuses what would be rounded. */
export const integerAsNumber: Codec<number> = {
  parse(text) {
    const value = Number(text) || 0;
    demand(Number.isSafeInteger(value), text, SAFE_INTEGER);
    return value;
  },
  format(value) {
    demand(Number.isSafeInteger(value), value, SAFE_INTEGER);
    return String(value);
  },
};

/** An integer of any size as a `bigint`. */
export const integerAsBigint: Codec<bigint> = {
  parse: (text) => BigInt(text),
  format: (value) => (typeof value === "bigint" ? String(value) : integerAsNumber.format(value)),
};

/** The instant, in milliseconds. A text without a zone is taken as UTC, and all are written in UTC. */
export const dateTimeAsDate: Codec<Date> = {
  parse: (text) => XsDateTime.from(text).toDate("Z"),
  format(value) {
    // The JSON of a `Date` is no XML text of a day, nor of a year beyond 9999.
    const date = typeof value === "string" && new Date(value).toJSON() === value ? new Date(value) : value;
    demand(isDate(date), value, "a Date");
    return XsDateTime.from(date).toString();
  },
};

/** Midnight UTC of the calendar day, whatever its zone. */
export const dateAsDate: Codec<Date> = {
  parse: (text) => XsDate.from(text.replace(/(?:Z|[+-]\d\d:\d\d)$/, "")).toDate("Z"),
  format: (value) => dateTimeAsDate.format(value).replace(/T.*/, ""),
};

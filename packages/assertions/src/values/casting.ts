// The table of casts (F&O 17).
import { roundScaled } from "@xsdbind/datatypes";
import { raise } from "../errors.js";
import { type AtomicType, builtinType } from "./atomic-types.js";
import { dayTimeDurationOf, yearMonthDurationOf } from "./durations.js";
import {
  type Atomic,
  decimalOf,
  floatingOf,
  integerOf,
  isBinary,
  isCalendar,
  isDuration,
  isName,
  isNotANumber,
  isNumeric,
  type Numeric,
} from "./items.js";
import { type PrefixResolver, printAtomic, readAtomic } from "./lexical.js";
import { calendarOf } from "./moments.js";
import { doubleOf, scaledOf } from "./numbers.js";

export function cast(atomic: Atomic, type: AtomicType, resolvePrefix?: PrefixResolver): Atomic {
  if (atomic.type === type.name) return atomic;
  const isTextual = ({ kind }: Atomic | AtomicType): boolean => kind === "string" || kind === "untypedAtomic";
  if (isTextual(atomic) || isTextual(type)) return readAtomic(type, printAtomic(atomic), resolvePrefix);
  const converted =
    convert(atomic, type.kind) ?? raise("XPTY0004", `cannot cast xs:${atomic.type} to xs:${type.name}`);
  // A derived type has facets to check.
  return type.name === type.kind ? converted : readAtomic(type, printAtomic(converted));
}

/** Gives an untyped value a type, and leaves any other as it is. */
export function typedAs(atomic: Atomic, kind: Atomic["kind"]): Atomic {
  return atomic.kind === "untypedAtomic" ? cast(atomic, builtinType(kind)) : atomic;
}

export function isNonZero(number: Numeric): boolean {
  return !isNotANumber(number) && Boolean(number.kind === "decimal" ? number.value.units : number.value);
}

function convert(atomic: Atomic, kind: Atomic["kind"]): Atomic | undefined {
  if (atomic.kind === kind) return { ...atomic, type: kind };
  const number =
    atomic.kind === "boolean" ? integerOf(Number(atomic.value)) : isNumeric(atomic) ? atomic : undefined;
  switch (kind) {
    case "boolean":
      return number && { kind, type: kind, value: isNonZero(number) };
    case "integer":
      return number && integerOf(roundScaled(scaledOf(number), 0, "trunc").units);
    case "decimal":
      return number && decimalOf(scaledOf(number));
    case "float":
    case "double":
      return number && floatingOf(doubleOf(number), kind);
    case "duration":
      return isDuration(atomic) ? { kind, type: kind, value: atomic.value } : undefined;
    case "yearMonthDuration":
      return isDuration(atomic) ? yearMonthDurationOf(atomic.value.months) : undefined;
    case "dayTimeDuration":
      return isDuration(atomic) ? dayTimeDurationOf(atomic.value.seconds) : undefined;
    case "hexBinary":
    case "base64Binary":
      return isBinary(atomic) ? { kind, type: kind, value: atomic.value } : undefined;
    case "QName":
    case "NOTATION":
      return isName(atomic) ? { kind, type: kind, value: atomic.value } : undefined;
    case "string":
    case "untypedAtomic":
    case "anyURI":
      return undefined;
    default: {
      const hasFields = atomic.kind === "dateTime" || (atomic.kind === "date" && kind !== "time");
      return hasFields && isCalendar(atomic) ? calendarOf(kind, atomic.value) : undefined;
    }
  }
}

import type {
  Decimal,
  QName,
  XsDate,
  XsDateTime,
  XsDuration,
  XsGDay,
  XsGMonth,
  XsGMonthDay,
  XsGYear,
  XsGYearMonth,
  XsTime,
} from "@xsdbind/datatypes";
import type { AnyElement } from "../../core/model/any-element.js";

type Calendar = XsDate | XsDateTime | XsTime | XsGDay | XsGMonth | XsGMonthDay | XsGYear | XsGYearMonth;

/** What is there whole or not at all. */
type Whole =
  Calendar | XsDuration | Decimal | QName | Uint8Array | Date | AnyElement | ((...args: never) => unknown);

/** A model in which any field may be absent, at any depth. The `kind` of an item is always there. */
export type Recovered<Value> = Value extends Whole
  ? Value
  : Value extends readonly (infer Item)[]
    ? Recovered<Item>[]
    : Value extends object
      ? [keyof Value, Value] extends ["kind" | "value", { kind: string; value: infer Inner }]
        ? { kind: Value["kind" & keyof Value]; value: Recovered<Inner> }
        : { [Key in keyof Value]?: Recovered<Value[Key]> }
      : Value;

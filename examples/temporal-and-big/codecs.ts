import Big from "big.js";
import { Temporal } from "temporal-polyfill";
import type { Codec } from "xsdbind/runtime";

/** Temporal refuses a date with a zone, which then becomes an issue with its position. */
export const PlainDate: Codec<Temporal.PlainDate> = {
  parse: (text) => Temporal.PlainDate.from(text),
  format: (date) => date.toString(),
};

export const BigDecimal: Codec<Big> = {
  // big.js takes no plus sign.
  parse: (text) => new Big(text.replace(/^\+/, "")),
  format: (value) => value.toFixed(),
};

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
  // big.js keeps no scale, so amounts get their two digits back here. Further digits are never cut.
  format: (value) => (value.round(2).eq(value) ? value.toFixed(2) : value.toFixed()),
};

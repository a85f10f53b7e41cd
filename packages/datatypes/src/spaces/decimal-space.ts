import { wrongText } from "../mismatch.js";
import { Decimal, toDecimal } from "../values/decimal.js";
import { trimTrailingZeros } from "../values/digits.js";
import { decimalSpellings } from "./number-spellings.js";
import { converting, printAsGiven, type ValueSpace } from "./value-space.js";

export function decimalSpace(): ValueSpace<Decimal> {
  return {
    family: "decimal",
    isWrittenValid: true,
    isLimited: true,
    read: (text) => Decimal.tryParse(text) ?? wrongText(Decimal.expected, text),
    holds: (value) => value instanceof Decimal,
    ...converting(toDecimal, printAsGiven),
    // A whole number has the key that the integer types give it.
    key: ({ text, scale }) => (scale === 0 ? text : trimTrailingZeros(text).replace(/\.$/, "")),
    compare: (a, b) => a.compare(b),
    spellings: decimalSpellings,
  };
}

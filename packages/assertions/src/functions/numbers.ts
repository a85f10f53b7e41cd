// Functions on numbers (F&O 6.4 and 14.4), with `format-integer` and the `math` functions of XPath 3.0.
import type { RoundingMode } from "@xsdbind/datatypes";
import { unlessRaised } from "../errors.js";
import { signed } from "../values/arithmetic.js";
import { builtinType } from "../values/atomic-types.js";
import { cast } from "../values/casting.js";
import { type Atomic, floatingOf, isFloating, type Numeric, textOf } from "../values/items.js";
import { doubleOf, roundNumber, scaledOf } from "../values/numbers.js";
import { formatInteger } from "./format-integer.js";
import { asInteger, double, given, integer, optionalAtomic, optionalNumber, string } from "./parameters.js";
import { define, type Implementation, type Library, or } from "./signature.js";

export function numberFunctions(): Library {
  const toWhole = (mode: RoundingMode): Implementation =>
    define([optionalNumber], (number) => given(number, (each) => roundNumber(each, 0, mode)));
  const toPlaces = (mode: RoundingMode): Implementation =>
    define([optionalNumber, or(integer, 0)], (number, places) =>
      given(number, (each) => roundNumber(each, places, mode)),
    );
  const math = (run: (value: number) => number): Implementation =>
    define([optionalNumber], (number) => given(number, (each) => floatingOf(run(doubleOf(each)))));
  return {
    abs: define([optionalNumber], (number) => given(number, absolute)),
    ceiling: toWhole("ceil"),
    floor: toWhole("floor"),
    round: toPlaces("halfCeil"),
    "round-half-to-even": toPlaces("halfEven"),
    number: define([optionalAtomic], (value) => [doubleOrNaN(value)], {
      implicit: "item",
    }),
    "format-integer": define([optionalAtomic, string], (value, picture) => [
      textOf(value ? formatInteger(asInteger(value), picture) : ""),
    ]),
    "math:pi": define([], () => [floatingOf(Math.PI)]),
    "math:exp": math(Math.exp),
    "math:exp10": math((value) => 10 ** value),
    "math:log": math(Math.log),
    "math:log10": math(Math.log10),
    "math:sqrt": math(Math.sqrt),
    "math:sin": math(Math.sin),
    "math:cos": math(Math.cos),
    "math:tan": math(Math.tan),
    "math:asin": math(Math.asin),
    "math:acos": math(Math.acos),
    "math:atan": math(Math.atan),
    "math:atan2": define([double, double], (y, x) => [floatingOf(Math.atan2(y, x))]),
    "math:pow": define([optionalNumber, double], (base, exponent) =>
      given(base, (each) => floatingOf(power(doubleOf(each), exponent))),
    ),
  };
}

function absolute(number: Numeric): Numeric {
  return isFloating(number)
    ? floatingOf(Math.abs(number.value), number.kind)
    : signed(number, scaledOf(number).units < 0n);
}

function doubleOrNaN(value: Atomic | undefined): Atomic {
  return (value && unlessRaised(() => cast(value, builtinType("double")))) ?? floatingOf(NaN);
}

/** IEEE 754 has 1 where JavaScript has NaN. */
function power(base: number, exponent: number): number {
  return base === 1 || (base === -1 && Math.abs(exponent) === Infinity) ? 1 : base ** exponent;
}

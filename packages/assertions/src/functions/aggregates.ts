// F&O 15.4.
import { spend } from "../budget.js";
import { calculate } from "../values/arithmetic.js";
import { builtinType } from "../values/atomic-types.js";
import { cast, typedAs } from "../values/casting.js";
import { compare } from "../values/comparing.js";
import {
  type Atomic,
  EMPTY,
  integerOf,
  isNotANumber,
  isNumeric,
  isText,
  type Sequence,
} from "../values/items.js";
import { refuse } from "../values/sequences.js";
import { atomics, collation, given, optionalAtomic } from "./parameters.js";
import { define, type Library, or } from "./signature.js";

const SUMMABLE = ["number", "yearMonthDuration", "dayTimeDuration"];
const ORDERED = [...SUMMABLE, "string", "boolean", "dateTime", "date", "time"];

export function aggregateFunctions(): Library {
  return {
    sum: define([atomics, or(optionalAtomic, integerOf(0))], (values, zero) =>
      given(values.length > 0 ? sum(values) : zero, (total) => total),
    ),
    avg: define([atomics], (values) =>
      values.length > 0 ? [calculate("div", sum(values), integerOf(values.length))] : EMPTY,
    ),
    min: define([atomics, collation], (values) => extreme(values, -1)),
    max: define([atomics, collation], (values) => extreme(values, 1)),
  };
}

function familyOf(value: Atomic): string {
  return isNumeric(value) ? "number" : isText(value) ? "string" : value.kind;
}

/** Untyped values become doubles. All must then be of the same one of the families. */
function alike(untyped: readonly Atomic[], families: readonly string[], expected: string): Atomic[] {
  spend(untyped.length);
  const values = untyped.map((value) => typedAs(value, "double"));
  const family = values[0] && familyOf(values[0]);
  for (const value of values)
    if (familyOf(value) !== family || !families.includes(family))
      refuse(value, `${expected} of one type`, "FORG0006");
  return values;
}

function sum(values: readonly Atomic[]): Atomic {
  return alike(values, SUMMABLE, "numbers or durations").reduce((total, value) =>
    calculate("+", total, value),
  );
}

function extreme(untyped: readonly Atomic[], direction: 1 | -1): Sequence {
  const values = alike(untyped, ORDERED, "ordered values");
  if (values.length === 0) return EMPTY;
  const best =
    values.find(isNotANumber) ?? values.reduce((a, b) => (compare(b, a, true) * direction > 0 ? b : a));
  // The result has the type that all are promoted to.
  const common = (["double", "float", "string"] as const).find((kind) =>
    values.some((value) => value.kind === kind),
  );
  return [common && common !== best.kind ? cast(best, builtinType(common)) : best];
}

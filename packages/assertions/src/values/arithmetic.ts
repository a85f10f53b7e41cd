// The arithmetic operators on numbers, durations, dates and times (XPath 2.0, B.2).
import {
  addScaled,
  divideScaled,
  multiplyScaled,
  negateScaled,
  remainderScaled,
  roundScaled,
  type Scaled,
  subtractScaled,
} from "@xsdbind/datatypes";
import { spend } from "../budget.js";
import { raise } from "../errors.js";
import { typedAs } from "./casting.js";
import { dayTimeDurationOf, negateDuration, yearMonthDurationOf } from "./durations.js";
import {
  type Atomic,
  type CalendarAtomic,
  decimalOf,
  type DurationAtomic,
  type Exact,
  floatingOf,
  integerOf,
  isCalendar,
  isExact,
  isNotANumber,
  isNumeric,
  type Numeric,
} from "./items.js";
import { addMonths, addSeconds, calendarOf, secondsBetween } from "./moments.js";
import {
  divisor,
  metered,
  promote,
  promotedKind,
  quotientOf,
  scaledOf,
  whole,
  writtenValueOf,
} from "./numbers.js";

export type Operator = "+" | "-" | "*" | "div" | "idiv" | "mod";

/** Untyped operands count as doubles. */
export function calculate(operator: Operator, left: Atomic, right: Atomic): Atomic {
  spend(4);
  const a = typedAs(left, "double");
  const b = typedAs(right, "double");
  if (isExact(a) && isExact(b)) return onExact(operator, a, b);
  if (isNumeric(a) && isNumeric(b)) return onFloating(operator, a, b);
  const commutes = operator === "+" || operator === "*";
  return (
    onTimes(operator, a, b) ??
    (commutes ? onTimes(operator, b, a) : undefined) ??
    raise("XPTY0004", `there is no operator for xs:${a.type} ${operator} xs:${b.type}`)
  );
}

/** The number or its negation, in the base type of its kind. */
export function signed(number: Numeric, negates: boolean): Numeric {
  if (!isExact(number)) return floatingOf(negates ? -number.value : number.value, number.kind);
  const value = negates ? negateScaled(scaledOf(number)) : scaledOf(number);
  return number.kind === "integer" ? integerOf(value.units) : decimalOf(value);
}

function onExact(operator: Operator, left: Exact, right: Exact): Exact {
  const a = scaledOf(left);
  const b = scaledOf(right);
  if (operator === "div") return decimalOf(quotientOf(a, b));
  if (operator === "idiv") return integerOf(divideScaled(a, divisor(b), 0, "trunc").units);
  const result = exactly(operator, a, b);
  return left.kind === "integer" && right.kind === "integer" ? integerOf(result.units) : decimalOf(result);
}

function exactly(operator: "+" | "-" | "*" | "mod", a: Scaled, b: Scaled): Scaled {
  if (operator === "+") return addScaled(a, b);
  if (operator === "-") return subtractScaled(a, b);
  return operator === "*" ? multiplyScaled(a, b) : remainderScaled(a, divisor(b));
}

function onFloating(operator: Operator, left: Numeric, right: Numeric): Numeric {
  const kind = promotedKind(left, right);
  const a = promote(left, kind);
  const b = promote(right, kind);
  switch (operator) {
    case "+":
      return floatingOf(a + b, kind);
    case "-":
      return floatingOf(a - b, kind);
    case "*":
      return floatingOf(a * b, kind);
    case "div":
      return floatingOf(a / b, kind);
    case "mod":
      return floatingOf(a % b, kind);
    case "idiv": {
      if (b === 0) raise("FOAR0001", "division by zero");
      const quotient = Math.trunc(floatingOf(a / b, kind).value);
      return Number.isFinite(quotient)
        ? integerOf(quotient)
        : raise("FOAR0002", "the quotient is not finite");
    }
  }
}

function onTimes(operator: Operator, a: Atomic, b: Atomic): Atomic | undefined {
  if (isOrderedDuration(a)) return onDuration(operator, a, b);
  if (!isCalendar(a) || a.kind.startsWith("g")) return undefined;
  if (operator === "-" && isCalendar(b) && a.kind === b.kind)
    return dayTimeDurationOf(secondsBetween(a.value, b.value));
  return (operator === "+" || operator === "-") && isOrderedDuration(b)
    ? shift(a, b, operator === "-")
    : undefined;
}

function shift({ kind, value }: CalendarAtomic, by: DurationAtomic, goesBack: boolean): Atomic | undefined {
  const { months, seconds } = goesBack ? negateDuration(by.value) : by.value;
  if (by.kind === "yearMonthDuration")
    return kind === "time" ? undefined : calendarOf(kind, addMonths(value, months));
  return calendarOf(
    kind,
    addSeconds(value, kind === "time" ? remainderScaled(metered(seconds), whole(86_400)) : seconds),
  );
}

function onDuration(operator: Operator, a: DurationAtomic, b: Atomic): Atomic | undefined {
  const withLength = (length: Scaled): Atomic =>
    a.kind === "dayTimeDuration"
      ? dayTimeDurationOf(length)
      : yearMonthDurationOf(roundScaled(length, 0, "halfCeil").units);
  if (isOrderedDuration(b) && a.kind === b.kind) {
    if (operator === "div") return decimalOf(quotientOf(lengthOf(a), lengthOf(b)));
    return operator === "+" || operator === "-"
      ? withLength(exactly(operator, lengthOf(a), lengthOf(b)))
      : undefined;
  }
  if (!isNumeric(b) || (operator !== "*" && operator !== "div")) return undefined;
  if (isNotANumber(b)) raise("FOCA0005", "a duration cannot be scaled by NaN");
  const factor = b.value === Infinity || b.value === -Infinity ? undefined : writtenValueOf(b);
  if (operator === "*" ? !factor : factor?.units === 0n) raise("FODT0002", "the duration is infinite");
  if (!factor) return withLength(whole(0));
  return withLength(operator === "*" ? multiplyScaled(lengthOf(a), factor) : quotientOf(lengthOf(a), factor));
}

function isOrderedDuration(
  atomic: Atomic,
): atomic is DurationAtomic & { kind: "yearMonthDuration" | "dayTimeDuration" } {
  return atomic.kind === "yearMonthDuration" || atomic.kind === "dayTimeDuration";
}

/** In months or in seconds. */
function lengthOf({ kind, value }: DurationAtomic): Scaled {
  return metered(kind === "yearMonthDuration" ? whole(value.months) : value.seconds);
}

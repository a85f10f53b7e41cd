// Comparisons (XPath 2.0, 3.5) and arithmetic (3.4).
import { exact } from "../exact.js";
import { type Atomic, isNumeric, type Numeric, numberOf, readBoolean, readDouble } from "./atomic.js";
import { decline } from "./decline.js";
import {
  booleanTerm,
  FALSE,
  NONE,
  optional,
  type Run,
  type Term,
  TRUE,
  type Values,
  valuesTerm,
} from "./term.js";

/** The outcomes of a comparison, as bits, so that an operator is the set of those that it accepts. */
const LESS = 1;
const EQUAL = 2;
const GREATER = 4;

const GENERAL_COMPARISONS: Readonly<Record<string, number>> = {
  equalOp: EQUAL,
  notEqualOp: LESS | GREATER,
  lessThanOp: LESS,
  lessThanOrEqualOp: LESS | EQUAL,
  greaterThanOp: GREATER,
  greaterThanOrEqualOp: GREATER | EQUAL,
};

const VALUE_COMPARISONS: Readonly<Record<string, number>> = {
  eqOp: EQUAL,
  neOp: LESS | GREATER,
  ltOp: LESS,
  leOp: LESS | EQUAL,
  gtOp: GREATER,
  geOp: GREATER | EQUAL,
};

const ARITHMETIC: Readonly<Record<string, (a: Numeric, b: Numeric) => Numeric>> = {
  addOp: (a, b) => resultOf(a.value + b.value, [a, b], false),
  subtractOp: (a, b) => resultOf(a.value - b.value, [a, b], false),
  multiplyOp: (a, b) => resultOf(a.value * b.value, [a, b], true),
  // A division by zero has no finite result, and so is declined.
  divOp: (a, b) => numberOf(kindOf([a, b]) === "double" ? "double" : "decimal", a.value / b.value),
  idivOp: (a, b) => numberOf("integer", Math.trunc(a.value / b.value)),
  modOp: (a, b) => numberOf(kindOf([a, b]), a.value % b.value),
};

/** `name` is that of the operator's element in XQueryX. */
export function compileOperator(name: string, left: Run<Values>, right: Run<Values>): Term {
  const [general, single, calculate] = [GENERAL_COMPARISONS[name], VALUE_COMPARISONS[name], ARITHMETIC[name]];
  if (general) return booleanTerm((context) => holdsForSome(left(context), right(context), general));
  const combine: (a: Atomic, b: Atomic) => Values = single
    ? (a, b) => (compare(a, b) & single ? TRUE : FALSE)
    : calculate
      ? (a, b) => [calculate(toNumeric(a), toNumeric(b))]
      : decline();
  return valuesTerm((context) => {
    const a = optional(left(context));
    const b = optional(right(context));
    return a && b ? combine(a, b) : NONE;
  });
}

export function toNumeric(atomic: Atomic): Numeric {
  return isNumeric(atomic) ? atomic : atomic.kind === "untyped" ? readDouble(atomic.value) : decline();
}

/** Gives a sum or product the type that its operands call for. */
export function resultOf(value: number, operands: readonly Numeric[], isProduct: boolean): Numeric {
  const kind = kindOf(operands);
  if (kind !== "decimal") return numberOf(kind, value);
  const values = operands.map((each) => each.value);
  return numberOf(kind, exact(value, values, isProduct));
}

export function kindOf(operands: readonly Numeric[]): Numeric["kind"] {
  let widest: Numeric["kind"] = "integer";
  for (const { kind } of operands) if (kind === "double" || widest === "integer") widest = kind;
  return widest;
}

/** Goes on past the first pair that holds if another might raise an error, which fontoxpath could meet first. */
function holdsForSome(left: Values, right: Values, accepted: number): boolean {
  const mayStop = left.length * right.length <= 1 || (isUniform(left) && isUniform(right));
  // fontoxpath keeps the type that an untyped value took in one pair for the next.
  if (!mayStop && [...left, ...right].some(({ kind }) => kind === "untyped")) decline();
  let holds = false;
  for (const a of left) {
    for (const b of right) {
      const x = convert(a, b);
      const y = convert(b, a);
      if (compare(x, y) & accepted) holds = true;
      if (holds && mayStop && x === a && y === b) return true;
    }
  }
  return holds;
}

function isUniform(values: Values): boolean {
  return values.every(({ kind }) => kind === values[0]?.kind);
}

/** In a general comparison, an untyped value takes the type of the other. */
function convert(atomic: Atomic, other: Atomic): Atomic {
  if (atomic.kind !== "untyped") return atomic;
  return isNumeric(other)
    ? readDouble(atomic.value)
    : other.kind === "boolean"
      ? readBoolean(atomic.value)
      : atomic;
}

function compare(a: Atomic, b: Atomic): number {
  if (a.kind !== b.kind && !(isNumeric(a) && isNumeric(b))) {
    // Beside a token, an untyped value would be cast to the token's type, which may fail.
    const areTexts = typeof a.value === "string" && typeof b.value === "string";
    if (!areTexts || (a.kind !== "string" && b.kind !== "string")) decline();
  }
  return a.value === b.value ? EQUAL : a.value < b.value ? LESS : GREATER;
}

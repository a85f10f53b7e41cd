// The unary and binary operators (XPath 2.0, 3.3 to 3.6).
import { spend, spendOnNumber } from "../budget.js";
import type { LightNode } from "../light-node.js";
import { calculate, type Operator, signed } from "../values/arithmetic.js";
import { typedAs } from "../values/casting.js";
import { compare, compareGenerally } from "../values/comparing.js";
import { type Atomic, EMPTY, integerOf, isNumeric, type Sequence, textOf, truth } from "../values/items.js";
import { printAtomic } from "../values/lexical.js";
import { asNode, atomize, effectiveBoolean, inDocumentOrder, optional, refuse } from "../values/sequences.js";
import type { Context, Evaluate, Scope } from "./scope.js";
import { contentOf, type Syntax } from "./syntax-tree.js";

type Relation = "eq" | "ne" | "lt" | "le" | "gt" | "ge";

/** A range is made whole, so each of its items pays for its memory. */
const RANGE_ITEM_COST = 32;

const ARITHMETIC: Readonly<Record<string, Operator>> = {
  addOp: "+",
  subtractOp: "-",
  multiplyOp: "*",
  divOp: "div",
  idivOp: "idiv",
  modOp: "mod",
};
const VALUE_COMPARISONS: Readonly<Record<string, Relation>> = {
  eqOp: "eq",
  neOp: "ne",
  ltOp: "lt",
  leOp: "le",
  gtOp: "gt",
  geOp: "ge",
};
const GENERAL_COMPARISONS: Readonly<Record<string, Relation>> = {
  equalOp: "eq",
  notEqualOp: "ne",
  lessThanOp: "lt",
  lessThanOrEqualOp: "le",
  greaterThanOp: "gt",
  greaterThanOrEqualOp: "ge",
};
const NODE_COMPARISONS: Readonly<Record<string, Relation>> = {
  isOp: "eq",
  nodeBeforeOp: "lt",
  nodeAfterOp: "gt",
};

export function isComparison({ kind }: Syntax): boolean {
  return kind in VALUE_COMPARISONS || kind in GENERAL_COMPARISONS || kind in NODE_COMPARISONS;
}

/** Undefined if it is no operator. */
export function compileOperator(syntax: Syntax, scope: Scope): Evaluate | undefined {
  const { kind } = syntax;
  if (kind === "rangeSequenceExpr") return compileRange(syntax, scope);
  if (!kind.endsWith("Op")) return undefined;
  const left = scope.compile(contentOf(syntax, 0), scope);
  if (kind.startsWith("unary")) return sign(left, kind === "unaryMinusOp");
  const second = contentOf(syntax, 1);
  if (kind === "equalOp" && second.kind === "rangeSequenceExpr") return compileInRange(left, second, scope);
  const right = scope.compile(second, scope);
  if (ARITHMETIC[kind]) return arithmetic(ARITHMETIC[kind], left, right);
  if (VALUE_COMPARISONS[kind]) return valueComparison(VALUE_COMPARISONS[kind], left, right);
  if (NODE_COMPARISONS[kind]) return nodeComparison(NODE_COMPARISONS[kind], left, right);
  const relation = GENERAL_COMPARISONS[kind];
  if (relation)
    return (context) => truth(somePair(relation, atomize(left(context)), atomize(right(context))));
  switch (kind) {
    case "andOp":
      return (context) => truth(effectiveBoolean(left(context)) && effectiveBoolean(right(context)));
    case "orOp":
      return (context) => truth(effectiveBoolean(left(context)) || effectiveBoolean(right(context)));
    case "unionOp":
      return (context) => inDocumentOrder([...nodesOf(left(context)), ...nodesOf(right(context))]);
    case "intersectOp":
    case "exceptOp":
      return (context) => {
        const [nodes, others] = [nodesOf(left(context)), new Set(nodesOf(right(context)))];
        return inDocumentOrder(nodes.filter((node) => others.has(node) === (kind === "intersectOp")));
      };
    case "stringConcatenateOp":
      return (context) => [textOf(atomicText(left(context)) + atomicText(right(context)))];
    default:
      return undefined;
  }
}

function holds(relation: Relation, order: number): boolean {
  switch (relation) {
    case "eq":
      return order === 0;
    case "ne":
      return order !== 0;
    case "lt":
      return order < 0;
    case "le":
      return order <= 0;
    case "gt":
      return order > 0;
    case "ge":
      return order >= 0;
  }
}

function sign(operand: Evaluate, negates: boolean): Evaluate {
  return (context) => {
    const atomic = optional(atomize(operand(context)));
    const number = atomic && typedAs(atomic, "double");
    return number ? [isNumeric(number) ? signed(number, negates) : refuse(number, "a number")] : EMPTY;
  };
}

function arithmetic(operator: Operator, left: Evaluate, right: Evaluate): Evaluate {
  return (context) => {
    const a = optional(atomize(left(context)));
    const b = a && optional(atomize(right(context)));
    return a && b ? [calculate(operator, a, b)] : EMPTY;
  };
}

function valueComparison(relation: Relation, left: Evaluate, right: Evaluate): Evaluate {
  const needsOrder = relation !== "eq" && relation !== "ne";
  return (context) => {
    const a = optional(atomize(left(context)));
    const b = a && optional(atomize(right(context)));
    return a && b ? truth(holds(relation, compare(a, b, needsOrder))) : EMPTY;
  };
}

function nodeComparison(relation: Relation, left: Evaluate, right: Evaluate): Evaluate {
  return (context) => {
    const [a, b] = [optional(left(context)), optional(right(context))];
    return a && b ? truth(holds(relation, asNode(a).order - asNode(b).order)) : EMPTY;
  };
}

function somePair(relation: Relation, left: readonly Atomic[], right: readonly Atomic[]): boolean {
  const needsOrder = relation !== "eq" && relation !== "ne";
  for (const a of left) {
    spend(right.length);
    for (const b of right) if (holds(relation, compareGenerally(a, b, needsOrder))) return true;
  }
  return false;
}

function nodesOf(items: Sequence): LightNode[] {
  spend(2 * items.length);
  return items.map((item) => asNode(item));
}

function atomicText(items: Sequence): string {
  const atomic = optional(atomize(items));
  return atomic ? printAtomic(atomic) : "";
}

/** The first and the last integer of a range. The first is the greater if it is empty. */
function compileEnds(syntax: Syntax, scope: Scope): (context: Context) => readonly [bigint, bigint] {
  const ends = [0, 1].map((index) => scope.compile(contentOf(syntax, index), scope));
  return (context) => {
    const [first, last] = ends.map((end) => {
      const atomic = optional(atomize(end(context)));
      const number = atomic && typedAs(atomic, "integer");
      return number && (number.kind === "integer" ? number.value : refuse(number, "xs:integer"));
    });
    return first === undefined || last === undefined ? [1n, 0n] : [first, last];
  };
}

function rangeOf(first: bigint, last: bigint): Atomic[] {
  if (first <= last) spend(Number(last - first + 1n) * RANGE_ITEM_COST);
  const integers: Atomic[] = [];
  for (let value = first; value <= last; value++) {
    spendOnNumber(value);
    integers.push(integerOf(value));
  }
  return integers;
}

function compileRange(syntax: Syntax, scope: Scope): Evaluate {
  const ends = compileEnds(syntax, scope);
  return (context) => rangeOf(...ends(context));
}

/** `@a = (1 to 1000000)` is a usual way to state bounds, and needs no list of the integers between them. */
function compileInRange(left: Evaluate, range: Syntax, scope: Scope): Evaluate {
  const ends = compileEnds(range, scope);
  return (context) => {
    const values = atomize(left(context));
    const [first, last] = ends(context);
    const isInRange = (value: Atomic): boolean =>
      compareGenerally(value, integerOf(first), true) >= 0 &&
      compareGenerally(value, integerOf(last), true) <= 0 &&
      compare(calculate("mod", value, integerOf(1)), integerOf(0), false) === 0;
    return truth(first <= last && values.some(isInRange));
  };
}

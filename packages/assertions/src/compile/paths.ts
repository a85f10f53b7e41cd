// Paths and predicates (XPath 2.0, 3.2).
import { spend } from "../budget.js";
import { raise } from "../errors.js";
import type { LightNode } from "../light-node.js";
import { EMPTY, integerOf, isNumeric, type Item, type Sequence } from "../values/items.js";
import { compareNumbers } from "../values/numbers.js";
import { asNode, effectiveBoolean, flatMap, inDocumentOrder } from "../values/sequences.js";
import { isReverse, walkOf } from "./axes.js";
import { compileLookup } from "./containers.js";
import { compileNodeTest } from "./node-tests.js";
import { isComparison } from "./operators.js";
import {
  bind,
  compileRepeated,
  type Context,
  contextItem,
  declare,
  type Evaluate,
  focusOn,
  type Scope,
} from "./scope.js";
import { type Step, stepsOf } from "./steps.js";
import { partOf, type Syntax, syntaxOf } from "./syntax-tree.js";

type Suffix = (items: Sequence, context: Context) => Sequence;
type AxisStep = (origin: LightNode, context: Context) => readonly LightNode[];

export function compilePath(syntax: Syntax, scope: Scope): Evaluate {
  const [first, ...rest] = stepsOf(syntax);
  return rest.reduce((path, step) => addStep(path, step, scope), compileStep(first!, scope));
}

/** The operator `!` of XPath 3.0. */
export function compileSimpleMap({ parts }: Syntax, scope: Scope): Evaluate {
  return parts
    .map((part) => compileRepeated(part, scope))
    .reduce((source, next) => (context) => forEach(source(context), next, context));
}

function forEach(items: Sequence, evaluate: Evaluate, context: Context): Sequence {
  return flatMap(items, (item, index) => evaluate(focusOn(context, item, index, items.length)));
}

function addStep(path: Evaluate, step: Step, scope: Scope): Evaluate {
  if (step.kind === "axis") {
    const from = compileAxisStep(step, scope);
    return (context) =>
      inDocumentOrder(flatMap(path(context), (item) => from(asNode(item, "XPTY0019"), context)));
  }
  const evaluate = compileStep(step, scope);
  const isNode = (item: Item): item is LightNode => item.kind === "node";
  return (context) => {
    const origins = path(context).map((item) => asNode(item, "XPTY0019"));
    const found = forEach(origins, evaluate, context);
    if (found.every(isNode)) return inDocumentOrder(found);
    return found.some(isNode) ? raise("XPTY0018", "a path ends with both nodes and values") : found;
  };
}

function compileStep(step: Step, scope: Scope): Evaluate {
  if (step.kind === "root")
    return (context) => {
      asNode(contextItem(context), "XPTY0020");
      return raise("XPDY0050", 'a test sees no document, so a path cannot start with "/"');
    };
  if (step.kind === "axis") {
    const from = compileAxisStep(step, scope);
    return (context) => from(asNode(contextItem(context), "XPTY0020"), context);
  }
  return step.suffixes
    .map((suffix) => compileSuffix(suffix, scope))
    .reduce(
      (source: Evaluate, suffix) => (context) => suffix(source(context), context),
      compileRepeated(step.primary, scope),
    );
}

function compileAxisStep({ axis, test, suffixes }: Extract<Step, { kind: "axis" }>, scope: Scope): AxisStep {
  const isFound = compileNodeTest(test, axis === "attribute" ? "attribute" : "element", scope);
  const walk = walkOf(axis, isFound, fixedPosition(suffixes[0]) ?? Infinity);
  const predicates = suffixes.map((suffix) => compilePredicate(suffix, scope));
  const reverses = isReverse(axis);
  if (predicates.length === 0 && !reverses) return walk;
  return (origin, context) => {
    let nodes = walk(origin);
    for (const predicate of predicates) nodes = predicate(nodes, context) as readonly LightNode[];
    return reverses ? nodes.toReversed() : nodes;
  };
}

function compileSuffix(syntax: Syntax, scope: Scope): Suffix {
  return syntax.kind === "lookup" ? compileLookup(syntax, scope) : compilePredicate(syntax, scope);
}

function compilePredicate(syntax: Syntax, scope: Scope): Suffix {
  const position = fixedPosition(syntax);
  if (position !== undefined) return (items) => itemAt(items, position);
  const invariant = isComparison(syntax) && syntax.parts.find((operand) => isInvariant(partOf(operand, 0)));
  if (invariant) return compileWithInvariant(syntax, invariant, scope);
  const evaluate = compileRepeated(syntax, scope);
  if (ignoresFocus(syntax))
    return (items, context) => {
      if (items.length === 0) return EMPTY;
      const value = evaluate(context);
      const [only] = value;
      if (only?.kind === "integer" && value.length === 1) return itemAt(items, Number(only.value));
      spend(items.length);
      return items.filter((_, index) => selects(value, index));
    };
  return (items, context) =>
    items.filter((item, index) => selects(evaluate(focusOn(context, item, index, items.length)), index));
}

/** In `a[@id = $b/@id]`, the second operand is the same for each item, and is evaluated once. */
function compileWithInvariant(comparison: Syntax, operand: Syntax, scope: Scope): Suffix {
  const name = { ...syntaxOf("name"), text: "#invariant" };
  const parts = comparison.parts.map((part) =>
    part === operand ? syntaxOf(part.kind, syntaxOf("varRef", name)) : part,
  );
  const value = compileRepeated(partOf(operand, 0), scope);
  const filter = compilePredicate({ ...comparison, parts }, declare(name, scope));
  return (items, context) => (items.length === 0 ? EMPTY : filter(items, bind(context, value(context))));
}

/** A path from a variable. Its predicates and later steps have their own focus, but the key of a lookup has not. */
function isInvariant(syntax: Syntax): boolean {
  const [first] = syntax.kind === "pathExpr" ? stepsOf(syntax) : [];
  return (
    first?.kind === "filter" &&
    first.primary.kind === "varRef" &&
    first.suffixes.every(({ kind }) => kind !== "lookup")
  );
}

function selects(value: Sequence, index: number): boolean {
  const only = value.length === 1 ? value[0] : undefined;
  return only && isNumeric(only) ? compareNumbers(only, integerOf(index + 1)) === 0 : effectiveBoolean(value);
}

function itemAt(items: Sequence, position: number): Sequence {
  const item = items[position - 1];
  return item ? [item] : EMPTY;
}

function fixedPosition(predicate: Syntax | undefined): number | undefined {
  return predicate?.kind === "integerConstantExpr" ? Number(partOf(predicate, "value").text) : undefined;
}

/** As in `$list[$index + 1]`, which then takes one step and not one for each item. */
function ignoresFocus({ kind, parts }: Syntax): boolean {
  if (kind === "varRef" || kind === "integerConstantExpr") return true;
  return /^(?:(?:add|subtract|multiply)Op|(?:first|second)Operand)$/.test(kind) && parts.every(ignoresFocus);
}

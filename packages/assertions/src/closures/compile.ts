// Compiles the common kinds of test from fontoxpath's syntax tree to closures. They know no errors and no corner
// cases: they decline, and fontoxpath decides. Where it might evaluate an operand, they do.
import type { LightNode } from "../light-node.js";
import type { PrefixResolver } from "../schema-aware.js";
import { childOf, textOf } from "../syntax-tree.js";
import { ROOT, View } from "../view.js";
import { type Atomic, isNumeric, numberOf, stringOf } from "./atomic.js";
import { compileCall, compileCast } from "./calls.js";
import { decline, DECLINED } from "./decline.js";
import { compileOperator } from "./operators.js";
import { compileContextItem, compilePath, compileUnion } from "./paths.js";
import {
  asTest,
  asValues,
  booleanTerm,
  type Compilation,
  mapping,
  NONE,
  type Run,
  type StaticScope,
  type Term,
  type Values,
  valuesOf,
  valuesTerm,
} from "./term.js";

export interface CompiledTest {
  readonly view: View;
  readonly readsValue: boolean;
  /** Undefined if it declines. `$value` is the typed value of `value`. */
  run(context: LightNode | undefined, value: LightNode | undefined): boolean | undefined;
}

/** Undefined if the test has anything that only fontoxpath knows. */
export function compileTest(syntax: LightNode, resolve: PrefixResolver): CompiledTest | undefined {
  const view = new View();
  const compilation: Compilation = { view, resolve, compile, losesOrder: false, needsOrder: false };
  let holder: LightNode | undefined;
  const variables = new Map([["value", valuesTerm(() => valuesOf(holder ?? decline()))]]);
  try {
    const test = compileCondition(syntax, { compilation, context: { names: [ROOT], depth: 0 }, variables });
    if (compilation.losesOrder && compilation.needsOrder) return undefined;
    const run: CompiledTest["run"] = (context, value) => {
      holder = value;
      try {
        return test(context);
      } catch (error) {
        return rethrowUnlessDeclined(error);
      } finally {
        holder = undefined;
      }
    };
    const readsValue = [syntax, ...syntax.descendants()].some(
      (each) => each.localName === "varRef" && variableName(each.firstChild) === "value",
    );
    return { view, readsValue, run };
  } catch (error) {
    return rethrowUnlessDeclined(error);
  }
}

function rethrowUnlessDeclined(error: unknown): undefined {
  if (error !== DECLINED) throw error;
  return undefined;
}

function compile(given: LightNode | null | undefined, scope: StaticScope): Term {
  const syntax = given ?? decline();
  const part = (index: number): Term => compile(syntax.childNodes[index]?.firstChild, scope);
  const literal = textOf(syntax.childNodes[0]);
  switch (syntax.localName) {
    case "stringConstantExpr":
      return constant(stringOf(literal));
    case "integerConstantExpr":
      return constant(numberOf("integer", Number(literal)));
    case "decimalConstantExpr":
      return constant(numberOf("decimal", Number(literal)));
    case "doubleConstantExpr":
      return constant(numberOf("double", Number(literal)));
    case "varRef":
      return scope.variables.get(variableName(syntax.firstChild)) ?? decline();
    case "contextItemExpr":
      return compileContextItem(scope);
    case "pathExpr":
      return compilePath(syntax, scope);
    case "unionOp":
      return compileUnion(part(0), part(1), scope);
    case "sequenceExpr":
      return compileSequence(
        syntax.childNodes.map((each) => compile(each, scope)),
        scope,
      );
    case "functionCallExpr":
      return compileCall(syntax, scope);
    case "castExpr": {
      const type = childOf(syntax, "singleType");
      return compileCast(
        childOf(type, "atomicType"),
        part(0),
        childOf(type, "optional") !== undefined,
        scope,
      );
    }
    case "andOp":
    case "orOp": {
      const [left, right] = [conditionAt(syntax, 0, scope), conditionAt(syntax, 1, scope)];
      return syntax.localName === "andOp"
        ? booleanTerm((context) => left(context) && right(context))
        : booleanTerm((context) => left(context) || right(context));
    }
    case "ifThenElseExpr": {
      const [test, yes, no] = [
        conditionAt(syntax, 0, scope),
        atomsOnly(part(1), scope),
        atomsOnly(part(2), scope),
      ];
      return valuesTerm((context) => (test(context) ? yes(context) : no(context)));
    }
    case "quantifiedExpr":
      return compileQuantified(syntax, scope);
    case "unaryMinusOp": {
      const negate = mapping((each) => (isNumeric(each) ? numberOf(each.kind, -each.value) : decline()));
      const run = asValues(part(0), scope);
      return valuesTerm((context) => negate(run(context)));
    }
    default:
      if (!childOf(syntax, "secondOperand")) decline();
      return compileOperator(syntax.localName, asValues(part(0), scope), asValues(part(1), scope));
  }
}

/** Where only the effective boolean value counts, the branches of an `if` may be of any kind. */
function compileCondition(syntax: LightNode | null | undefined, scope: StaticScope): Run<boolean> {
  if (syntax?.localName !== "ifThenElseExpr") return asTest(compile(syntax, scope));
  const [test, yes, no] = [
    conditionAt(syntax, 0, scope),
    conditionAt(syntax, 1, scope),
    conditionAt(syntax, 2, scope),
  ];
  return (context) => (test(context) ? yes(context) : no(context));
}

function conditionAt(syntax: LightNode, index: number, scope: StaticScope): Run<boolean> {
  return compileCondition(syntax.childNodes[index]?.firstChild, scope);
}

function constant(atomic: Atomic): Term {
  const values = [atomic];
  return valuesTerm(() => values);
}

function atomsOnly(term: Term, scope: StaticScope): Run<Values> {
  return term.kind === "nodes" ? decline() : asValues(term, scope);
}

function compileSequence(terms: readonly Term[], scope: StaticScope): Term {
  if (terms[0] && terms.length === 1) return terms[0];
  const runs = terms.map((term) => atomsOnly(term, scope));
  return valuesTerm((context) => {
    const values: Atomic[] = [];
    for (const run of runs) for (const value of run(context)) values.push(value);
    return values;
  });
}

/** Only with one `in` clause: fontoxpath does not let a second depend on each item of the first. */
function compileQuantified({ childNodes: [quantifier, clause, body] }: LightNode, scope: StaticScope): Term {
  if (body?.localName !== "predicateExpr") decline();
  const isEvery = textOf(quantifier) === "every";
  const name = variableName(childOf(childOf(clause, "typedVariableBinding"), "varName"));
  const source = compile(childOf(clause, "sourceExpr")?.firstChild, scope);

  const over = <Item>(items: Run<readonly Item[]>, termOf: (run: Run<readonly Item[]>) => Term): Term => {
    let current: readonly Item[] = NONE;
    const variables = new Map(scope.variables).set(
      name,
      termOf(() => current),
    );
    const holds = compileCondition(body.firstChild, { ...scope, variables });
    return booleanTerm((context) => {
      let outcome = isEvery;
      for (const item of items(context)) {
        current = [item];
        if (holds(context) !== isEvery) outcome = !isEvery;
        if (outcome !== isEvery && !scope.compilation.losesOrder) break;
      }
      current = NONE;
      return outcome;
    });
  };
  return source.kind === "nodes"
    ? over(source.run, (run) => ({ ...source, run }))
    : over(asValues(source, scope), valuesTerm);
}

function variableName(name: LightNode | null | undefined): string {
  return name?.getAttribute("prefix") === "" ? textOf(name) : decline();
}

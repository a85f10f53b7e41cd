import { Undecided } from "@xsdbind/datatypes";
import { BudgetSpent, DEFAULT_STEPS, startBudget } from "./budget.js";
import { compile } from "./compile/compile.js";
import { type Evaluate, type Scope, USUAL_PREFIXES } from "./compile/scope.js";
import { parse, somePart } from "./compile/syntax-tree.js";
import { viewOf } from "./compile/view-of.js";
import { XPathError } from "./errors.js";
import { forgetCurrentTime } from "./functions/times.js";
import type { LightNode } from "./light-node.js";
import { EMPTY } from "./values/items.js";
import { atomize, effectiveBoolean } from "./values/sequences.js";
import { View } from "./view.js";

/** An XPath 2.0 expression with its static context, as generated code states it. */
export interface ExpressionDefinition {
  readonly test: string;
  readonly prefixes?: readonly (readonly [string, string])[];
  /** For the names of elements and types. */
  readonly defaultNamespace?: string;
}

interface Compiled {
  readonly evaluate: Evaluate;
  readonly view: View;
  readonly readsValue: boolean;
  readonly staticError?: XPathError;
}

/** A test, compiled on first use. */
export class Expression {
  private readonly definition: ExpressionDefinition;
  private readonly hasValue: boolean;
  private known: Compiled | undefined = undefined;

  /** `hasValue` puts `$value` in scope. */
  constructor(definition: ExpressionDefinition, hasValue: boolean) {
    this.definition = definition;
    this.hasValue = hasValue;
  }

  /** On one line, for messages. */
  get source(): string {
    return this.definition.test.trim().replace(/\s+/g, " ");
  }

  get view(): View {
    return this.compiled.view;
  }

  get readsValue(): boolean {
    return this.compiled.readsValue;
  }

  get staticError(): string | undefined {
    return this.compiled.staticError?.message;
  }

  /** The effective boolean value, a dynamic error, or the limit that was met. `$value` is the typed value of `value`. */
  evaluate(
    item: LightNode | undefined,
    value: LightNode | undefined,
    steps = DEFAULT_STEPS,
  ): boolean | XPathError | Undecided {
    const { evaluate, readsValue } = this.compiled;
    startBudget(steps);
    forgetCurrentTime();
    try {
      const variables = readsValue
        ? { value: value ? atomize([value]) : EMPTY, outer: undefined }
        : undefined;
      return effectiveBoolean(evaluate({ item, position: 1, size: 1, variables }));
    } catch (error) {
      if (error instanceof XPathError) return error;
      if (!(error instanceof BudgetSpent) && !isOverflow(error)) throw error;
      const excess = isOverflow(error)
        ? "needs a deeper stack or a larger value than JavaScript allows"
        : `takes too many steps: limits.xpathSteps is ${steps}; raise it if the schema and the document are trusted`;
      return new Undecided("limit", `cannot be checked, as the test "${this.source}" ${excess}`);
    }
  }

  private get compiled(): Compiled {
    return (this.known ??= compileTest(this.definition, this.hasValue));
  }
}

/** What is wrong with an expression whatever the document, if anything. */
export function staticErrorOf(definition: ExpressionDefinition, hasValue: boolean): string | undefined {
  return new Expression(definition, hasValue).staticError;
}

function compileTest(
  { test, prefixes = [], defaultNamespace = "" }: ExpressionDefinition,
  hasValue: boolean,
): Compiled {
  const namespaces = new Map([...USUAL_PREFIXES, ...prefixes, ["", defaultNamespace]]);
  const scope: Scope = { namespaces, variables: hasValue ? ["value"] : [], compile };
  startBudget(Infinity);
  try {
    const syntax = parse(test);
    const readsValue = somePart(syntax, ({ kind, parts }) => kind === "varRef" && parts[0]?.text === "value");
    return { evaluate: compile(syntax, scope), view: viewOf(syntax, scope), readsValue };
  } catch (error) {
    const staticError = isOverflow(error)
      ? new XPathError("XPST0003", "the expression is nested too deeply")
      : error;
    if (!(staticError instanceof XPathError)) throw error;
    const evaluate = (): never => {
      throw staticError;
    };
    return { evaluate, view: new View(), readsValue: false, staticError };
  }
}

/** Of the call stack, a string, an array or a bigint. Firefox has an error of its own for the stack. */
function isOverflow(error: unknown): boolean {
  return error instanceof RangeError || (error instanceof Error && error.name === "InternalError");
}

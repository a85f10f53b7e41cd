import { Expression, type ExpressionDefinition } from "./expression.js";
import type { LightNode } from "./light-node.js";

/** An `assert` or an `assertion`, as generated code states it. */
export interface AssertionDefinition extends ExpressionDefinition {
  readonly documentation?: string;
}

export class Assertion {
  private readonly definition: AssertionDefinition;
  readonly expression: Expression;

  constructor(definition: AssertionDefinition) {
    this.definition = definition;
    this.expression = new Expression(definition, true);
  }

  /** What was expected, unless the assertion holds. A dynamic error counts as false (Part 1, 3.13.4.1). */
  faultOf(context: LightNode | undefined, value: LightNode | undefined): string | undefined {
    const outcome = this.expression.evaluate(context, value);
    if (outcome === true) return undefined;
    const { test, documentation } = this.definition;
    const cause = outcome === false ? "" : ` (${outcome})`;
    return `fails the assertion "${oneLine(test)}"${cause}${documentation ? `: ${oneLine(documentation)}` : ""}`;
  }
}

function oneLine(text: string): string {
  return text.trim().replace(/\s+/g, " ");
}

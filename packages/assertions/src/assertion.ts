import { Invalid, Undecided } from "@xsdbind/datatypes";
import { Expression, type ExpressionDefinition } from "./expression.js";
import type { LightNode } from "./light-node.js";

/** An `assert` or an `assertion`, as generated code states it. */
export interface AssertionDefinition extends ExpressionDefinition {
  readonly documentation?: string;
}

export class Assertion {
  readonly expression: Expression;
  private readonly documentation: string | undefined;

  constructor(definition: AssertionDefinition) {
    this.expression = new Expression(definition, true);
    this.documentation = definition.documentation;
  }

  /** Undefined if the assertion holds. A dynamic error counts as false (Part 1, 3.13.4.1). */
  faultOf(
    context: LightNode | undefined,
    value: LightNode | undefined,
    steps: number | undefined,
  ): Invalid | undefined {
    const outcome = this.expression.evaluate(context, value, steps);
    if (outcome === true) return undefined;
    if (outcome instanceof Undecided) return outcome;
    const cause = outcome ? ` (${outcome.message})` : "";
    const reason = this.documentation ? `: ${this.documentation.trim().replace(/\s+/g, " ")}` : "";
    return new Invalid("assertion", `fails the assertion "${this.expression.source}"${cause}${reason}`);
  }
}

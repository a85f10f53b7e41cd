import type { Reporter } from "../diagnostics/reporter.js";
import type { WsdlNode } from "./definitions.js";

/** Why something that a WSDL describes cannot be used. It costs no more than the operation that needs it. */
export class WsdlFault extends Error {
  readonly at: WsdlNode;

  constructor(at: WsdlNode, message: string) {
    super(message);
    this.at = at;
  }
}

/** Does the work, or else reports its fault and that `subject` is left out for it. */
export function unlessFaulty<Result>(
  subject: string,
  report: Reporter,
  work: () => Result,
): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof WsdlFault)) throw error;
    report.violation("invalid-wsdl", error.at.element.location, `${subject} is left out: ${error.message}`);
    return undefined;
  }
}

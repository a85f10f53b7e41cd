import type { Reporter } from "../diagnostics/reporter.js";
import type { Components } from "../graph/components.js";
import type { SchemaSet } from "../graph/graph.js";
import type { SchemaLimits } from "../limits.js";

export interface RuleContext {
  readonly schemaSet: SchemaSet;
  /** What a rule visits. Whatever an earlier error left unbuilt is not among them. */
  readonly components: Components;
  readonly limits: SchemaLimits;
  /** `error` is for a fault that stops a binding, `violation` for one that does not. */
  readonly report: Pick<Reporter, "error" | "violation">;
}

export type Rule = (context: RuleContext) => void;

import type { SourceLocation } from "../graph/graph.js";

/** Something that the compiler has to say about a schema or an option. */
export interface Diagnostic {
  readonly severity: "error" | "warning";
  /** Stable. A warning can be silenced by it. */
  readonly id: string;
  /** What was found, and what was expected. */
  readonly message: string;
  /** Undefined if the fault is in no file. */
  readonly location: SourceLocation | undefined;
}

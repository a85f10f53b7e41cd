import type { Diagnostic } from "@xsdbind/frontend";
import { formatIssue } from "@xsdbind/runtime";

/** Schemas, or the options for them, cannot be used. */
export class SchemaError extends Error {
  override readonly name: string = "SchemaError";
  /** The errors, and the warnings beside them. */
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    const [first, ...more] = diagnostics.filter(({ severity }) => severity === "error");
    const text = formatIssue(
      { ...first?.location, message: first?.message ?? "" },
      "",
      first?.location?.file,
    );
    super(text.replace(/\n.*/s, "") + (more.length > 0 ? ` (and ${more.length} more)` : ""));
    this.diagnostics = diagnostics;
  }
}

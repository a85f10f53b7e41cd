// Standard Schema v1. The types are stated here so that users need no package for them.
import type { Issue } from "../issues/issue.js";
import type { XmlInput } from "../read/xml-input.js";

/** An issue whose path is split into its steps, such as `["orders", "order[2]", "@id"]`. */
export interface StandardIssue extends Omit<Issue, "path"> {
  readonly path: readonly string[];
}

/** What a Standard Schema's `validate` gives: the value, or the issues. */
export type StandardResult<Value> =
  { readonly value: Value; readonly issues?: undefined } | { readonly issues: readonly StandardIssue[] };

/** What makes a descriptor a Standard Schema. */
export interface StandardSchema<Value, Input> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: "xsdbind";
    /** Takes XML as text or bytes, a literal or an instance. */
    readonly validate: (input: unknown) => StandardResult<Value>;
    /** Never set: carries the types for the type checker. */
    readonly types?: { readonly input: XmlInput | Input; readonly output: Value };
  };
}

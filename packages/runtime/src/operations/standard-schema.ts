// Standard Schema v1. The types are stated here so that users need no package for them.
import type { ElementDescriptor, RootChoice } from "../descriptors/descriptors.js";
import { type Issue, XsdError } from "../issues/issue.js";
import { rootPlanOf } from "../plan/root-plan.js";
import { isDocument } from "../read/is-document.js";
import { parse, type XmlInput } from "../read/parse.js";
import { serialize } from "../write/serialize.js";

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

export function standardPropsOf<Value, Input>(
  descriptor: ElementDescriptor<Value, Input> | RootChoice<Value, Input>,
): StandardSchema<Value, Input>["~standard"] {
  const validate = (input: unknown): StandardResult<Value> => {
    try {
      // Writing checks a literal and reading makes instances of it, with code that a program has anyway.
      const xml = isDocument(rootPlanOf(descriptor), input)
        ? input
        : serialize(descriptor, input as Input, { pretty: false });
      return { value: parse(descriptor, xml) };
    } catch (error) {
      if (!(error instanceof XsdError)) throw error;
      return { issues: error.issues.map((issue) => ({ ...issue, path: issue.path.match(/[^/]+/g) ?? [] })) };
    }
  };
  return { version: 1, vendor: "xsdbind", validate };
}

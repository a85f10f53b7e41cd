// The descriptors that programs see, which are Standard Schemas too.
import type { ElementDefinition, RootsDefinition } from "../../core/descriptors/definitions.js";
import {
  type BareDescriptor,
  type ElementDescriptor,
  LazyDescriptor,
  type RootChoice,
} from "../../core/descriptors/descriptors.js";
import type { StandardResult, StandardSchema } from "../../core/descriptors/standard-schema-types.js";
import { XsdError } from "../../core/issues/issue.js";
import { rootPlanOf } from "../../core/plan/root-plan.js";
import { parse } from "../../core/read/parse.js";
import { serialize } from "../../core/write/serialize.js";
import { isDocument } from "./is-document.js";

class StandardDescriptor<Kind, Definition, Value, Input> extends LazyDescriptor<Kind, Definition> {
  get "~standard"(): StandardSchema<Value, Input>["~standard"] {
    return standardPropsOf(this as unknown as BareDescriptor<Value, Input>);
  }
}

/** Describes an element. `define` runs on first use. */
export function element<Value, Input, Json = unknown>(
  define: () => ElementDefinition,
): ElementDescriptor<Value, Input, Json> {
  return new StandardDescriptor("element", define);
}

/** Describes documents whose root is one of several elements. `define` runs on first use. */
export function rootChoice<Value, Input, Json = unknown>(
  define: () => RootsDefinition,
): RootChoice<Value, Input, Json> {
  return new StandardDescriptor("roots", define);
}

function standardPropsOf<Value, Input>(
  descriptor: BareDescriptor<Value, Input>,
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

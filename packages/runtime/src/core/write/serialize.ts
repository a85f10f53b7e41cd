import type { BareDescriptor, NoInference } from "../descriptors/descriptors.js";
import { logFor } from "../issues/issue-log.js";
import { checkOptions } from "../issues/options.js";
import { rootPlanOf } from "../plan/root-plan.js";
import { DocumentWriter } from "./document-writer.js";
import { SERIALIZE_OPTIONS, type SerializeOptions } from "./serialize-options.js";

/**
 * Writes a value as an XML document, validating it on the way. Takes instances and plain literals alike.
 * @throws XsdError with every issue found, up to `limits.issues`.
 * @example
 * ```ts examples/fragments/main.ts
 * console.log(serialize(LineSchema, { sku: "B-2" }, { rootName: "extra" }));
 * ```
 */
export function serialize<Value, Input>(
  descriptor: BareDescriptor<Value, Input>,
  value: NoInference<Value | Input>,
  options: SerializeOptions = {},
): string {
  checkOptions(options, SERIALIZE_OPTIONS);
  const setup = { roots: rootPlanOf(descriptor), log: logFor(options), options };
  return new DocumentWriter(setup, value).finish().takeText();
}

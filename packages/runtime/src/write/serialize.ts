import type { Descriptor } from "../descriptors/descriptors.js";
import type { IssueLog } from "../issues/issue-log.js";
import { checkOptions, SERIALIZE_OPTIONS, type SerializeOptions } from "../options.js";
import { type RootPlan, rootPlanOf } from "../plan/root-plan.js";
import { logFor } from "../read/parse.js";
import { DocumentWriter } from "./document-writer.js";

/**
 * Writes a value as an XML document, validating it on the way. Takes instances and plain literals alike.
 * @throws XsdError with every issue found, up to `limits.issues`.
 */
export function serialize<Value, Input>(
  descriptor: Descriptor<Value, Input>,
  value: NoInference<Value | Input>,
  options: SerializeOptions = {},
): string {
  checkOptions(options, SERIALIZE_OPTIONS);
  return writeText(rootPlanOf(descriptor), value, logFor(options), options);
}

/** Keeps an argument from widening the types that the descriptor gives. */
export type NoInference<Type> = [Type][Type extends unknown ? 0 : never];

export function writeText(roots: RootPlan, value: unknown, log: IssueLog, options: SerializeOptions): string {
  const writer = new DocumentWriter(roots, value, log, options);
  writer.start();
  return writer.end();
}

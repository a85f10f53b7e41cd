import type { Descriptor } from "./descriptors/descriptors.js";
import { Engine } from "./engine/engine.js";
import type { Issue } from "./issues/issue.js";
import { checkOptions, PARSE_OPTIONS, type ParseOptions } from "./options.js";
import { rootPlanOf } from "./plan/root-plan.js";
import { isDocument } from "./read/is-document.js";
import { logFor, readWhole } from "./read/parse.js";
import { writeText } from "./write/serialize.js";

/**
 * The issues of a document (a string or bytes) or of a value, up to `limits.issues`; none if it is valid.
 * No objects are built. What `unknown` tolerates goes to `onIssue` only.
 */
export function validate(descriptor: Descriptor, input: unknown, options: ParseOptions = {}): Issue[] {
  checkOptions(options, PARSE_OPTIONS);
  const roots = rootPlanOf(descriptor);
  const log = logFor(options);
  try {
    if (isDocument(roots, input)) readWhole(new Engine(roots, log, options), input, options);
    else writeText(roots, input, log, { ...options, pretty: false });
  } catch (error) {
    if (!log.owns(error)) throw error;
  }
  return log.issues;
}

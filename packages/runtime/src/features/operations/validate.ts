import type { Descriptor } from "../../core/descriptors/descriptors.js";
import { readingEngine } from "../../core/engine/aliasing-engine.js";
import type { Issue } from "../../core/issues/issue.js";
import { logFor } from "../../core/issues/issue-log.js";
import { checkOptions, PARSE_OPTIONS, type ParseOptions } from "../../core/issues/options.js";
import { rootPlanOf } from "../../core/plan/root-plan.js";
import { readWhole } from "../../core/read/parse.js";
import { DocumentWriter } from "../../core/write/document-writer.js";
import { isDocument } from "./is-document.js";

/**
 * The issues of a document (a string or bytes) or of a value, up to `limits.issues`; none if it is valid.
 * No objects are built. What `unknown` and `invalid` tolerate goes to `onIssue` only.
 * @example
 * ```ts examples/model-operations/main.ts
 * for (const issue of validate(teamElement, text)) console.log(formatIssue(issue, text, "team.xml"));
 * ```
 */
export function validate(descriptor: Descriptor, input: unknown, options: ParseOptions = {}): Issue[] {
  checkOptions(options, PARSE_OPTIONS);
  const roots = rootPlanOf(descriptor);
  const log = logFor(options);
  try {
    if (isDocument(roots, input)) readWhole(readingEngine({ roots, log, options }), input, options);
    else
      new DocumentWriter(
        { roots, log, options: { ...options, pretty: false }, unknown: options.unknown },
        input,
      ).finish();
  } catch (error) {
    if (!log.owns(error)) throw error;
  }
  return log.issues;
}

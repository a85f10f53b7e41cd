import { describeValue } from "@xsdbind/datatypes";
import { readXml } from "@xsdbind/xml";
import type { Descriptor } from "../descriptors/descriptors.js";
import { Engine } from "../engine/engine.js";
import { pathOf } from "../issues/path.js";
import { IssueLog } from "../issues/issue-log.js";
import { checkOptions, type CommonOptions, limitOf, PARSE_OPTIONS, type ParseOptions } from "../options.js";
import { rootPlanOf } from "../plan/root-plan.js";
import { ObjectBuilder } from "./object-builder.js";

/** A whole document, as text or as bytes in the encoding that they declare. */
export type XmlInput = string | Uint8Array | ArrayBuffer;

/**
 * Reads a document into typed objects, validating it in the same pass.
 * @throws XsdError with every issue found, up to `limits.issues`.
 */
export function parse<Value>(
  descriptor: Descriptor<Value>,
  input: XmlInput,
  options: ParseOptions = {},
): Value {
  checkOptions(options, PARSE_OPTIONS);
  const engine = new Engine(rootPlanOf(descriptor), logFor(options), options);
  const builder = (engine.sink = new ObjectBuilder(engine));
  readWhole(engine, input, options);
  return builder.result as Value;
}

export function logFor(options: CommonOptions): IssueLog {
  return new IssueLog(options.onIssue, limitOf(options, "issues"));
}

export function isXmlInput(input: unknown): input is XmlInput {
  // Not instanceof, which fails for bytes from another realm, such as a test runner's.
  return typeof input === "string" || ArrayBuffer.isView(input) || isArrayBuffer(input);
}

export function textOrBytesOf(input: XmlInput): string | Uint8Array {
  return typeof input !== "string" && isArrayBuffer(input) ? new Uint8Array(input) : input;
}

function isArrayBuffer(input: unknown): input is ArrayBuffer {
  return Object.prototype.toString.call(input) === "[object ArrayBuffer]";
}

export function readWhole(engine: Engine, input: XmlInput, options: ParseOptions): void {
  if (!isXmlInput(input)) {
    engine.log.abort("wrong-type", `found ${describeValue(input)}, expected XML as a string or as bytes`, "");
  }
  engine.log.guard(
    () => readXml(textOrBytesOf(input), engine, options),
    () => pathOf(engine.frame),
  );
}

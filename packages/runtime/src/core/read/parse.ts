import { readXml, type XmlHandler } from "@xsdbind/xml";
import { describeValue } from "@xsdbind/datatypes";
import type { BareDescriptor } from "../descriptors/descriptors.js";
import { readingEngine } from "../engine/aliasing-engine.js";
import type { Engine } from "../engine/engine.js";
import { logFor } from "../issues/issue-log.js";
import { checkOptions, PARSE_OPTIONS, type ParseOptions } from "../issues/options.js";
import { rootPlanOf } from "../plan/root-plan.js";
import { modelSink } from "./model-sink.js";
import { isXmlInput, textOrBytesOf, type XmlInput } from "./xml-input.js";

/**
 * Reads a document into typed objects, validating it in the same pass.
 * @throws XsdError with every issue found, up to `limits.issues`.
 * @example
 * ```ts examples/fragments/main.ts
 * const line = parse(LineSchema, "<line><sku>A-1</sku></line>");
 * ```
 */
export function parse<Value>(
  descriptor: BareDescriptor<Value>,
  input: XmlInput,
  options: ParseOptions = {},
): Value {
  checkOptions(options, PARSE_OPTIONS);
  const roots = rootPlanOf(descriptor);
  const sink = modelSink(roots, options);
  readWhole(readingEngine({ roots, log: logFor(options), options, sink }), input, options);
  return sink.result as Value;
}

/** Sends a whole document to an engine, or to a handler that stands before it. */
export function readWhole(
  engine: Engine,
  input: XmlInput,
  options: ParseOptions,
  handler: XmlHandler = engine,
): void {
  if (!isXmlInput(input)) {
    engine.log.abort("wrong-type", `found ${describeValue(input)}, expected XML as a string or as bytes`, "");
  }
  engine.log.guard(
    () => readXml(textOrBytesOf(input), handler, options),
    () => engine.path(),
  );
}

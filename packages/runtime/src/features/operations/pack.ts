import { describeValue } from "@xsdbind/datatypes";
import type { ComplexType, ElementDescriptor, NoInference } from "../../core/descriptors/descriptors.js";
import { Engine } from "../../core/engine/engine.js";
import { logFor } from "../../core/issues/issue-log.js";
import {
  checkOptions,
  PARSE_OPTIONS,
  type ParseOptions,
  SERIALIZE_OPTIONS,
  type SerializeOptions,
  VALIDATING_OPTIONS,
} from "../../core/issues/options.js";
import { AnyElement } from "../../core/model/any-element.js";
import { rootPlanOf } from "../../core/plan/root-plan.js";
import { modelSink } from "../../core/read/model-sink.js";
import { writeAnyElement } from "../../core/write/any-nodes.js";
import { Emitter } from "../../core/write/emitter.js";
import { ModelWriter, writeWhole } from "../../core/write/model-writer.js";
import { AnyElementOutput } from "../../core/write/output.js";

/**
 * Reads the content of a wildcard as a global element, or that of an `anyType` element as a complex type.
 * @throws XsdError if it is another element, or not valid.
 */
export function unpack<Value>(
  descriptor: ElementDescriptor<Value> | ComplexType<Value>,
  element: AnyElement,
  options: ParseOptions = {},
): Value {
  checkOptions(options, PARSE_OPTIONS);
  const roots = rootPlanOf(descriptor);
  const log = logFor(options);
  if (!(element instanceof AnyElement))
    log.abort("wrong-type", `found ${describeValue(element)}, expected an AnyElement`, "");
  const sink = modelSink(roots, options);
  const checker = new Engine({ roots, log, options, sink, isFragment: true });
  const emitter = new Emitter({ schema: roots.schema, log, options, checker });
  writeWhole(emitter, () => writeAnyElement(emitter, element, {}));
  return sink.result as Value;
}

/**
 * Turns a typed value into an `AnyElement`, for a wildcard or an `anyType` element to hold.
 * @throws XsdError if the value is not valid.
 */
export function pack<Value, Input>(
  descriptor: ElementDescriptor<Value, Input> | ComplexType<Value, Input>,
  value: NoInference<Value | Input>,
  options: Pick<SerializeOptions, "validate" | "prefixes" | "onIssue" | "limits"> = {},
): AnyElement {
  checkOptions(options, { ...VALIDATING_OPTIONS, prefixes: SERIALIZE_OPTIONS.prefixes });
  const roots = rootPlanOf(descriptor);
  const output: AnyElementOutput = new AnyElementOutput(() => writer.emitter.namespaces.scope);
  const log = logFor(options);
  const writer = new ModelWriter({
    roots,
    log,
    options: { ...options, pretty: false },
    output,
    isFragment: true,
  });
  writeWhole(writer.emitter, () => writer.write(roots.field, value));
  return output.root!;
}

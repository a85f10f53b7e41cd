import { describeValue } from "@xsdbind/datatypes";
import type { ComplexType, ElementDescriptor } from "../descriptors/descriptors.js";
import { AnyRecorder } from "../engine/any-recorder.js";
import { Engine } from "../engine/engine.js";
import { AnyElement } from "../model/any-element.js";
import {
  checkOptions,
  PARSE_OPTIONS,
  type ParseOptions,
  SERIALIZE_OPTIONS,
  type SerializeOptions,
  VALIDATING_OPTIONS,
} from "../options.js";
import { rootPlanOf } from "../plan/root-plan.js";
import { ObjectBuilder } from "../read/object-builder.js";
import { logFor } from "../read/parse.js";
import { writeAnyNode } from "../write/any-visit.js";
import { writeMember } from "../write/element-writer.js";
import { Emitter } from "../write/emitter.js";
import type { NoInference } from "../write/serialize.js";
import { walk } from "./emit.js";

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
  const engine = new Engine(roots, log, options);
  const builder = (engine.sink = new ObjectBuilder(engine));
  engine.isFragment = true;
  walk(new Emitter(roots, log, { engine }, options), (walker) => writeAnyNode(walker, element, {}));
  return builder.result as Value;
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
  const log = logFor(options);
  const engine = options.validate === false ? undefined : new Engine(roots, log, options);
  if (engine) engine.isFragment = true;
  const recorder = new AnyRecorder();
  const emitter = new Emitter(roots, log, { engine }, { ...options, pretty: false });
  emitter.output = recorder.asOutput(emitter.namespaces);
  walk(emitter, (walker) => writeMember(walker, roots.field, value));
  return recorder.result;
}

import type { StartTag } from "@xsdbind/xml";
import { describeValue } from "@xsdbind/datatypes";
import type { ComplexType, ElementDescriptor, NoInference } from "../../core/descriptors/descriptors.js";
import { readingEngine } from "../../core/engine/aliasing-engine.js";
import { logFor } from "../../core/issues/issue-log.js";
import {
  checkOptions,
  PARSE_OPTIONS,
  type ParseOptions,
  VALIDATING_OPTIONS,
} from "../../core/issues/options.js";
import { AnyElement } from "../../core/model/any-element.js";
import { needRoundTrip, roundTripOf } from "../../core/model/round-trip.js";
import { rootPlanOf } from "../../core/plan/root-plan.js";
import { modelSink } from "../../core/read/model-sink.js";
import type { Member } from "../../core/walk/member.js";
import { writeAnyElement } from "../../core/write/any-nodes.js";
import { Emitter } from "../../core/write/emitter.js";
import { ModelWriter, writeWhole } from "../../core/write/model-writer.js";
import { AnyElementOutput } from "../../core/write/output.js";
import { SERIALIZE_OPTIONS, type SerializeOptions } from "../../core/write/serialize-options.js";

/**
 * Reads the content of a wildcard as a global element, or that of an `anyType` element as a complex type.
 * @throws XsdError if it is another element, or not valid.
 * @example
 * ```ts examples/wildcards/main.ts
 * if (any.name === "parcel") console.log(`a parcel of ${unpack(parcelElement, any).grams} g`);
 * ```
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
  const checker = readingEngine({ roots, log, options, sink, isFragment: true });
  const emitter = new Emitter({ schema: roots.schema, log, options, checker });
  writeWhole(emitter, () => writeAnyElement(emitter, element, {}));
  return sink.result as Value;
}

/**
 * Turns a typed value into an `AnyElement`, for a wildcard or an `anyType` element to hold. Where it is written, it
 * takes the prefixes that are in scope there, unless its own come from `prefixes` or from a document.
 * @throws XsdError if the value is not valid.
 * @example
 * ```ts examples/wildcards/main.ts
 * envelope.any.push(pack(parcelElement, { grams: 40 }));
 * ```
 */
export function pack<Value, Input>(
  descriptor: ElementDescriptor<Value, Input> | ComplexType<Value, Input>,
  value: NoInference<Value | Input>,
  options: Pick<SerializeOptions, "validate" | "prefixes" | "rootName" | "onIssue" | "limits"> = {},
): AnyElement {
  const { prefixes, rootName } = SERIALIZE_OPTIONS;
  checkOptions(options, { ...VALIDATING_OPTIONS, prefixes, rootName });
  const roots = rootPlanOf(descriptor);
  const output: PackingOutput = new PackingOutput(() => writer.emitter.namespaces.scope);
  // Prefixes that the caller has chosen are kept.
  const onMember = options.prefixes ? undefined : (member: Member): unknown => (output.next = member);
  const log = logFor(options);
  const writer = new ModelWriter({
    roots,
    log,
    options: { ...options, pretty: false },
    output,
    isFragment: true,
    onMember,
  });
  writeWhole(writer.emitter, () => writer.write(roots.field, value));
  return output.root!;
}

/** Marks the elements whose prefixes were made up for them, and which no value of theirs uses. */
class PackingOutput extends AnyElementOutput {
  /** What the next element is written from. */
  next: Member | undefined = undefined;
  /** By depth: whether a document has declared prefixes on the element or around it. */
  private readonly hasOwnPrefixes: boolean[] = [];

  override startElement(tag: StartTag): void {
    const { next, open, hasOwnPrefixes } = this;
    const depth = open.length;
    this.next = undefined;
    super.startElement(tag);
    const isDeclaring = next?.is === "object" && roundTripOf(next.value)?.namespaces !== undefined;
    hasOwnPrefixes[depth] = !next || next.is === "any" || isDeclaring || hasOwnPrefixes[depth - 1] === true;
    const type = next?.is === "object" ? next.type : next?.child?.element?.type;
    if (!hasOwnPrefixes[depth] && !type?.usesPrefixes) needRoundTrip(open[depth]!).borrowsPrefixes = true;
  }
}

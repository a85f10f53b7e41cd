// Messages whose XML is just what their schema says.
import {
  AnyElement,
  type ElementDescriptor,
  Emitter,
  modelSink,
  readingEngine,
  rootPlanOf,
  writeAnyElement,
} from "@xsdbind/runtime";
import { belongsToEnvelope } from "./envelope-attributes.js";
import { keyOf } from "./key-of.js";
import { LiteralBodyReader } from "./literal-body-reader.js";
import type { Reading, Use } from "./use.js";

export const LITERAL: Use = {
  readBody: (side, source, reading) => new LiteralBodyReader(side, source, reading),
  readEntry,
  faultKindOf: (entry, faults, _body, options) => keyOf(entry, faults, options.namespaceAliases),
  writeBody(output, descriptor, value) {
    if (descriptor.kind === "complex") output.value(descriptor, value, "Body");
    else output.soapElement("Body", () => output.value(descriptor, value));
  },
  writeEntry: (output, descriptor, value) => output.value(descriptor, value),
};

function readEntry(descriptor: ElementDescriptor, entry: AnyElement, { log, options }: Reading): unknown {
  const roots = rootPlanOf(descriptor);
  const { type } = roots.field.first!.element!;
  const attributes = entry.attributes.filter(
    ({ namespace = "", name }) => !belongsToEnvelope(type, namespace, name),
  );
  const sink = modelSink(roots, options);
  const checker = readingEngine({ roots, log, options, sink, isFragment: true });
  const emitter = new Emitter({ schema: roots.schema, log, options, checker });
  writeAnyElement(emitter, new AnyElement({ ...entry, attributes }), {});
  emitter.traversal.finish();
  checker.endDocument();
  return sink.result;
}

import {
  checkOptions,
  type Descriptor,
  isXmlInput,
  logFor,
  modelSink,
  PARSE_OPTIONS,
  type ParseOptions,
  readingEngine,
  readWhole,
  rootPlanOf,
  type XmlInput,
} from "@xsdbind/runtime";
import { DomBuildingHandler } from "./dom-building-handler.js";
import { DomOutput, newDocument } from "./dom-output.js";
import { DomSource } from "./dom-source.js";
import type { DomDocument, DomElement } from "./dom-types.js";
import { Linker } from "./linker.js";
import { keepElement } from "./links.js";
import { readDom } from "./parse-dom.js";
import { keepStandalone } from "./standalone.js";

/**
 * Parses text, bytes or a DOM, and links the objects to their nodes for `nodeOf`, `objectOf` and `select`.
 * @throws XsdError with every issue found, up to `limits.issues`.
 * @example
 * ```ts examples/xpath/main.ts
 * const garden = parseKeepingDom(gardenElement, readFileSync("garden.xml"));
 * ```
 */
export function parseKeepingDom<Value>(
  descriptor: Descriptor<Value>,
  input: XmlInput | DomDocument | DomElement,
  options: ParseOptions = {},
): Value {
  checkOptions(options, PARSE_OPTIONS);
  const roots = rootPlanOf(descriptor);
  const document = newDocument();
  const cursor = isXmlInput(input) ? new DomOutput(document) : new DomSource(options.limits);
  const linker = new Linker(cursor);
  const sink = modelSink(roots, options, linker);
  const engine = readingEngine({ roots, log: logFor(options), options, sink });
  if (cursor instanceof DomSource) readDom(engine, cursor, input as DomDocument | DomElement);
  else {
    // The DOM is built from the events that are validated, as xmldom's own parser is too lax.
    readWhole(engine, input as XmlInput, options, new DomBuildingHandler(cursor, engine));
    cursor.attachTo(document);
    keepStandalone(document, engine.source.standalone);
  }
  // The `{ kind, value }` of `anyRoot` stands for the root element too.
  if (roots.field.isTagged && linker.root) keepElement(sink.result as object, linker.root);
  return sink.result as Value;
}

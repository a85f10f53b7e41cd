import {
  checkOptions,
  describeValue,
  type Descriptor,
  type Engine,
  isObject,
  logFor,
  modelSink,
  PARSE_OPTIONS,
  type ParseOptions,
  readingEngine,
  rootPlanOf,
} from "@xsdbind/runtime";
import { DomSource } from "./dom-source.js";
import { childrenOf, type DomDocument, type DomElement, isDocument, isElement } from "./dom-types.js";
import { refuseParserError } from "./parser-error.js";
import { standaloneOf } from "./standalone.js";
import { forgetDocumentOrder } from "./xpath/document-order.js";

/**
 * Reads a DOM document, or an element with the prefixes around it, into typed objects.
 * @throws XsdError with every issue found; they have positions if the nodes do.
 * @example
 * ```ts examples/xpath/main.ts
 * for (const node of [document, element]) console.log(parseDom(gardenElement, node).plant.length);
 * ```
 */
export function parseDom<Value>(
  descriptor: Descriptor<Value>,
  node: DomDocument | DomElement,
  options: ParseOptions = {},
): Value {
  checkOptions(options, PARSE_OPTIONS);
  const roots = rootPlanOf(descriptor);
  const sink = modelSink(roots, options);
  readDom(readingEngine({ roots, log: logFor(options), options, sink }), new DomSource(options.limits), node);
  return sink.result as Value;
}

export function readDom(engine: Engine, source: DomSource, input: DomDocument | DomElement): void {
  const isWhole = isObject(input) && isDocument(input);
  const nodes = isWhole ? childrenOf(input) : [input];
  const root = nodes.find((node): node is DomElement => isObject(node) && isElement(node));
  if (!root) {
    const found = isWhole ? "an empty document" : describeValue(input);
    return engine.log.abort(
      "wrong-type",
      `found ${found}, expected a DOM element or a document with one`,
      "",
    );
  }
  const read = (): void => {
    refuseParserError(root);
    forgetDocumentOrder(root);
    if (isWhole) source.standalone = standaloneOf(input);
    engine.startDocument(source);
    for (const node of nodes) source.read(node, engine);
    engine.endDocument();
  };
  engine.log.guard(read, () => engine.path());
}

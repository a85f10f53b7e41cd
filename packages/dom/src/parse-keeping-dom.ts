import {
  checkOptions,
  type Descriptor,
  Engine,
  isXmlInput,
  logFor,
  PARSE_OPTIONS,
  type ParseOptions,
  pathOf,
  rootPlanOf,
  textOrBytesOf,
  type XmlInput,
} from "@xsdbind/runtime";
import { readXml } from "@xsdbind/xml";
import { DomBuildingHandler } from "./dom-building-handler.js";
import { DomOutput, newDocument } from "./dom-output.js";
import { DomSource } from "./dom-source.js";
import type { DomDocument, DomElement } from "./dom-types.js";
import { LinkingBuilder } from "./linking-builder.js";
import { readDom } from "./parse-dom.js";

/**
 * Parses text, bytes or a DOM, and links the objects to their nodes for `nodeOf`, `objectOf` and `select`.
 * @throws XsdError with every issue found, up to `limits.issues`.
 */
export function parseKeepingDom<Value>(
  descriptor: Descriptor<Value>,
  input: XmlInput | DomDocument | DomElement,
  options: ParseOptions = {},
): Value {
  checkOptions(options, PARSE_OPTIONS);
  const engine = new Engine(rootPlanOf(descriptor), logFor(options), options);
  if (!isXmlInput(input)) {
    const source = new DomSource(options.limits);
    const builder = (engine.sink = new LinkingBuilder(engine, source));
    readDom(engine, source, input);
    return builder.result as Value;
  }
  // The DOM is built from the events that are validated, as xmldom's own parser is too lax.
  const document = newDocument();
  const output = new DomOutput(document);
  const builder = (engine.sink = new LinkingBuilder(engine, output));
  engine.log.guard(
    () => readXml(textOrBytesOf(input), new DomBuildingHandler(output, engine), options),
    () => pathOf(engine.frame),
  );
  output.attachTo(document);
  return builder.result as Value;
}

import {
  type Descriptor,
  Engine,
  isXmlInput,
  logFor,
  type ParseOptions,
  readWhole,
  rootPlanOf,
  type XmlInput,
} from "@xsdbind/runtime";
import type { EventSource, StartTag } from "@xsdbind/xml";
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
  const [roots, log] = [rootPlanOf(descriptor), logFor(options)];
  if (isXmlInput(input)) {
    const engine = new DomBuildingEngine(roots, log, options);
    const builder = (engine.sink = new LinkingBuilder(engine, engine.output));
    readWhole(engine, input, options);
    engine.output.attachTo(engine.dom);
    return builder.result as Value;
  }
  const engine = new Engine(roots, log, options);
  const source = new DomSource(options.limits);
  const builder = (engine.sink = new LinkingBuilder(engine, source));
  readDom(engine, source, input);
  return builder.result as Value;
}

/** Builds a DOM of the events that it validates, with all white space: xmldom's own parser is too lax. */
class DomBuildingEngine extends Engine {
  readonly dom = newDocument();
  readonly output = new DomOutput(this.dom);

  override startDocument(source: EventSource): void {
    super.startDocument(source);
    this.ignoresWhitespace = false;
  }

  override startElement(tag: StartTag): void {
    this.output.startElement(tag);
    super.startElement(tag);
    this.ignoresWhitespace = false;
  }

  /** The DOM needs the events of every element. */
  override plainElement(): boolean {
    return false;
  }

  override text(text: string): void {
    this.output.text(text);
    super.text(text);
  }

  override endElement(): void {
    this.output.flush();
    super.endElement();
    this.output.endElement();
    this.ignoresWhitespace = false;
  }

  override comment(text: string): void {
    this.output.comment(text);
    super.comment(text);
  }

  override processingInstruction(target: string, data: string): void {
    this.output.processingInstruction(target, data);
    super.processingInstruction(target, data);
  }
}

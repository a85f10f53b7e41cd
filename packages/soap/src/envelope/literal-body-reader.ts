import { type Engine, modelSink, readingEngine, rootPlanOf, type TypePlan } from "@xsdbind/runtime";
import { attributesOf, type EventSource, isWhitespace, type StartTag } from "@xsdbind/xml";
import type { Side } from "../side.js";
import { belongsToEnvelope } from "./envelope-attributes.js";
import { reportUnknown } from "./report-unknown.js";
import type { PartReader, Reading } from "./use.js";

/** Hands an engine the element in `Body`, or `Body` itself if that is what the descriptor describes. */
export class LiteralBodyReader implements PartReader {
  private readonly side: Side;
  private readonly source: EventSource;
  private readonly reading: Reading;
  /** The depth of the engine's root, where `Body` has 1. */
  private readonly rootDepth: number;
  private depth = 0;
  /** Set while the engine's root is open. */
  private engine: Engine | undefined = undefined;
  private sink: { readonly result: unknown } | undefined = undefined;
  /** The type of an rpc wrapper that is being read. */
  private wrapper: TypePlan | undefined = undefined;

  constructor(side: Side, source: EventSource, reading: Reading) {
    this.side = side;
    this.source = source;
    this.reading = reading;
    this.rootDepth = side.body?.kind === "complex" ? 1 : 2;
    if (this.rootDepth === 2) reading.log.outerPath += "/Body";
  }

  get ignoresWhitespace(): boolean {
    return this.engine?.ignoresWhitespace ?? true;
  }

  startElement(tag: StartTag): void {
    const depth = ++this.depth;
    if (this.engine) this.engine.startElement(this.wrapper && depth === 3 ? asPart(tag, this.wrapper) : tag);
    else if (depth === this.rootDepth && !this.sink && this.side.body) this.startRoot(tag);
    else if (depth === 2) {
      const message = `found <${tag.local}>, expected the end of <Body>`;
      reportUnknown(
        this.reading,
        "unexpected-element",
        message,
        `/${tag.local}`,
        this.source.elementPosition(),
      );
    }
  }

  textOnlyElement(namespace: string, local: string, prefix: string, text: string): boolean {
    return this.engine?.textOnlyElement(namespace, local, prefix, text) ?? false;
  }

  text(text: string): void {
    if (this.engine) this.engine.text(text);
    else if (this.depth === 1 && !isWhitespace(text)) {
      const message = "found text, but <Body> holds only elements";
      reportUnknown(this.reading, "unexpected-text", message, "", this.source.position());
    }
  }

  endElement(): void {
    this.engine?.endElement();
    if (this.depth-- !== this.rootDepth) return;
    this.engine?.endDocument();
    this.engine = undefined;
  }

  comment(text: string): void {
    this.engine?.comment(text);
  }

  processingInstruction(): void {}

  path(): string {
    return this.engine?.path() ?? "";
  }

  finish(): unknown {
    const { body } = this.side;
    if (body && !this.sink) {
      const message = `found the end of <Body>, expected <${body.definition.name}>`;
      this.reading.log.report("missing-element", message, "", this.source.elementPosition());
    }
    return this.sink?.result;
  }

  private startRoot(tag: StartTag): void {
    const { body, operation, direction } = this.side;
    const { log, options } = this.reading;
    const roots = rootPlanOf(body!);
    const { type, namespace, local } = roots.field.first!.element!;
    const attributes = attributesOf(tag).filter(
      (each) => !belongsToEnvelope(type, each.namespace, each.local),
    );
    const root = { ...tag, attributes, attributeCount: attributes.length };
    if (operation.style === "rpc" && body!.kind === "element") {
      this.wrapper = type;
      // The name of a response's wrapper is not significant (SOAP 1.1, 7.1), and namespaces vary in practice.
      if (direction === "response" || tag.local === local)
        Object.assign(root, { namespace, local, declarations: undefined });
    }
    const sink = (this.sink = modelSink(roots, options));
    this.engine = readingEngine({ roots, log, options, sink });
    this.engine.startDocument(this.source);
    this.engine.startElement(root);
  }
}

/** The parts of an rpc message belong in no namespace, but some services put them in the wrapper's. */
function asPart(tag: StartTag, { model: { termsByName } }: TypePlan): StartTag {
  const isMisplaced = !termsByName.get(tag.namespace, tag.local) && termsByName.get("", tag.local);
  return isMisplaced ? { ...tag, namespace: "", prefix: "" } : tag;
}

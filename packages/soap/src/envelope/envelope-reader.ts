import { type AnyElement, type ExpandedName, inNamespace, type SoapVersion } from "@xsdbind/runtime";
import { type EventSource, isWhitespace, type Position, type StartTag, type XmlHandler } from "@xsdbind/xml";
import type { Side } from "../side.js";
import { versionOf } from "../versions.js";
import { Recorder } from "./recorder.js";
import { reportUnknown } from "./report-unknown.js";
import type { PartReader, Reading } from "./use.js";
import { useOf } from "./use-of.js";

/** Whoever an envelope is read for. Each method may throw to refuse it. */
export interface Recipient {
  /** Hears the namespace of `Envelope`. */
  checkVersion?(namespace: string): void;
  /** Says what the message is, given the first element in `Body` and the headers. */
  identify(first: ExpandedName | undefined, headers: readonly AnyElement[]): Side;
}

/** Reads an envelope in one pass, and hands the events of `Header` and `Body` to a reader for each. */
export class EnvelopeReader implements XmlHandler {
  version!: SoapVersion;
  /** They are typed later, as the operation is not known before the body. */
  headers: ReadonlyMap<AnyElement, Position | undefined> = new Map();
  side: Side | undefined = undefined;
  body: unknown = undefined;
  /** The whole `Body`, if it holds a fault. */
  faultBody: AnyElement | undefined = undefined;
  private readonly recipient: Recipient;
  private readonly reading: Reading;
  private readonly takesFaults: boolean;
  private source!: EventSource;
  private depth = 0;
  /** The last of `Header` and `Body` that has started. */
  private stage: "Envelope" | "Header" | "Body" = "Envelope";
  private part: PartReader | undefined = undefined;
  /** The start tag of `Body`, until its first child shows which reader it needs. */
  private waitingBody: StartTag | undefined = undefined;

  constructor(recipient: Recipient, reading: Reading, takesFaults: boolean) {
    this.recipient = recipient;
    this.takesFaults = takesFaults;
    this.reading = reading;
  }

  get ignoresWhitespace(): boolean {
    return this.part?.ignoresWhitespace ?? true;
  }

  path(): string {
    return this.part?.path() ?? (this.waitingBody ? "/Body" : "");
  }

  startDocument(source: EventSource): void {
    this.source = source;
  }

  doctype(): void {
    this.reading.log.abort(
      "not-well-formed",
      "found a DOCTYPE, which SOAP forbids",
      "",
      this.source.position(),
    );
  }

  startElement(tag: StartTag): void {
    const depth = ++this.depth;
    if (this.waitingBody) this.startBody(this.waitingBody, tag);
    if (this.part) this.part.startElement(tag);
    else if (depth === 1) this.startEnvelope(tag);
    else if (depth === 2) this.startChild(tag);
  }

  textOnlyElement(namespace: string, local: string, prefix: string, text: string): boolean {
    return this.part?.textOnlyElement?.(namespace, local, prefix, text) ?? false;
  }

  text(text: string): void {
    if (this.part) this.part.text(text);
    else if ((this.depth === 1 || this.waitingBody) && !isWhitespace(text)) {
      const message = `found text, but <${this.waitingBody ? "Body" : "Envelope"}> holds only elements`;
      reportUnknown(this.reading, "unexpected-text", message, this.path(), this.source.position());
    }
  }

  endElement(): void {
    if (this.waitingBody) this.startBody(this.waitingBody, undefined);
    this.part?.endElement();
    const depth = this.depth--;
    if (depth === 2 && this.part) this.endPart(this.part);
    else if (depth === 1 && this.stage !== "Body") {
      const message = "found the end of <Envelope>, expected <Body>";
      this.reading.log.abort("missing-element", message, "", this.source.elementPosition());
    }
  }

  comment(text: string): void {
    this.part?.comment(text);
  }

  /** SOAP forbids them, and gives them no meaning. */
  processingInstruction(): void {}

  endDocument(): void {}

  private startEnvelope({ namespace, local }: StartTag): void {
    const { log } = this.reading;
    if (local === "Envelope") this.recipient.checkVersion?.(namespace);
    const version = versionOf(namespace);
    if (local !== "Envelope" || !version) {
      const message = `found the root element <${local}> ${inNamespace(namespace)}, expected a SOAP <Envelope>`;
      return log.abort("unexpected-root", message, `/${local}`, this.source.elementPosition());
    }
    this.version = version;
    log.outerPath = "/Envelope";
  }

  private startChild(tag: StartTag): void {
    const { local } = tag;
    const { stage, source } = this;
    if (versionOf(tag.namespace) !== this.version || (local !== "Header" && local !== "Body")) {
      const message = `found <${local}> ${inNamespace(tag.namespace)}, expected the <Header> or the <Body> of SOAP ${this.version}`;
      return reportUnknown(
        this.reading,
        "unexpected-element",
        message,
        `/${local}`,
        source.elementPosition(),
      );
    }
    // Never skipped: a second one is how a signed message is forged.
    if (stage === "Body" || stage === local)
      this.reading.log.abort(
        "misplaced-element",
        `found <${local}> after <${stage}>`,
        `/${local}`,
        source.elementPosition(),
      );
    this.stage = local;
    if (local === "Body")
      this.waitingBody = { ...tag, attributes: [], attributeCount: 0, declarations: undefined };
    else (this.part = new Recorder(source)).startElement(tag);
  }

  private startBody(body: StartTag, first: StartTag | undefined): void {
    const { recipient, source } = this;
    this.waitingBody = undefined;
    if (this.takesFaults && first?.local === "Fault" && versionOf(first.namespace))
      this.part = new Recorder(source);
    else {
      this.side = recipient.identify(first, [...this.headers.keys()]);
      this.part = useOf(this.side.operation).readBody(this.side, source, this.reading);
    }
    this.part.startElement(body);
  }

  private endPart(part: PartReader): void {
    if (this.stage === "Header") this.headers = (part as Recorder).positions;
    else if (this.side) this.body = part.finish();
    else this.faultBody = (part as Recorder).root;
    this.part = undefined;
    this.reading.log.outerPath = "/Envelope";
  }
}

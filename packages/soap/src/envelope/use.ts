// What WSDL calls the "use" of a message: how its values stand in the envelope.
import type { AnyElement, ElementDescriptor, ParseOptions } from "@xsdbind/runtime";
import type { EventSource, XmlHandler } from "@xsdbind/xml";
import type { BodyDescriptor, Side } from "../side.js";
import type { EnvelopeLog } from "./envelope-log.js";
import type { EnvelopeOutput } from "./envelope-output.js";

/** What the readers of one envelope share. */
export interface Reading {
  readonly log: EnvelopeLog;
  readonly options: ParseOptions;
}

/** Takes the events of `Header` or `Body`, from its start tag to its end tag. */
export interface PartReader extends Omit<XmlHandler, "startDocument" | "doctype" | "endDocument"> {
  /** Of the innermost open element, after the log's `outerPath`. */
  path(): string;
  /** The value. Called after the end tag, while the source is still there. */
  finish(): unknown;
}

export interface Use {
  /** The log's `outerPath` is "/Envelope" when the reader starts, and is the reader's to change. */
  readBody(side: Side, source: EventSource, reading: Reading): PartReader;
  /** Reads a header, or an entry of a fault's detail. `around` is its `Header` or `Body`. */
  readEntry(descriptor: ElementDescriptor, entry: AnyElement, reading: Reading, around: AnyElement): unknown;
  /** Which of the declared faults an entry of a detail is, if any. */
  faultKindOf(
    entry: AnyElement,
    faults: Readonly<Record<string, ElementDescriptor>>,
    body: AnyElement,
    options: ParseOptions,
  ): string | undefined;
  /** Writes the whole `Body`. */
  writeBody(output: EnvelopeOutput, descriptor: BodyDescriptor, value: unknown, side: Side): void;
  /** Writes a header, or an entry of a fault's detail. */
  writeEntry(output: EnvelopeOutput, descriptor: ElementDescriptor, value: unknown): void;
}

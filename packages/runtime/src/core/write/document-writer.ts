import { decodePieces, type Encoder, joinPieces, XmlWriter } from "@xsdbind/xml";
import { isObject } from "../model/fields.js";
import { type DocumentRoundTrip, type Layout, type RoundTrip, roundTripOf } from "../model/round-trip.js";
import type { RootPlan } from "../plan/root-plan.js";
import type { Emitter } from "./emitter.js";
import { ModelWriter, type WriterSetup, writeWhole } from "./model-writer.js";

export interface DocumentSetup extends Pick<WriterSetup, "roots" | "log" | "options" | "unknown" | "gap"> {
  /** Without one, the output is UTF-8. */
  readonly encoder?: Encoder;
}

/** Writes a value as a document, whole or in parts. */
export class DocumentWriter {
  readonly model: ModelWriter;
  private readonly emitter: Emitter;
  private readonly document: DocumentRoundTrip;
  private readonly layout: Layout | undefined;
  private readonly encoder: Encoder | undefined;
  private readonly output: XmlWriter;
  private readonly lineEnd: string;
  /** Ends inside the root's start tag, where the prefixes that its content needs can go until it is taken. */
  private head: Uint8Array[] = [];

  constructor(setup: DocumentSetup, root: unknown) {
    const { roots, options, encoder } = setup;
    const roundTrip = rootRoundTripOf(roots, root);
    this.document = roundTrip?.document ?? {};
    this.layout = roundTrip?.layout;
    this.encoder = encoder;
    const { xmlVersion } = this.document;
    this.output = new XmlWriter({ xmlVersion, canEncode: encoder?.canEncode });
    this.model = new ModelWriter({ ...setup, output: this.output, xmlVersion });
    this.emitter = this.model.emitter;
    this.lineEnd = options.pretty === false ? "" : "\n";
    this.attempt(() => this.start(roots, root));
  }

  /** About how many bytes wait to be taken. */
  get length(): number {
    return this.output.length;
  }

  /** Runs a part of the writing. */
  attempt(work: () => void): void {
    this.emitter.log.attempt(work, this.emitter.path);
  }

  /** Writes all that is left, and throws if there was any issue. */
  finish(): this {
    const { emitter } = this;
    writeWhole(emitter, () => {
      emitter.traversal.finish();
      const isVerbatim = this.layout?.isVerbatim ?? false;
      if (!isVerbatim) this.output.whitespace(this.lineEnd);
      emitter.indenter?.outsideRoot(this.document.epilog, isVerbatim);
      this.endHead();
    });
    return this;
  }

  /** What was written since the last call. From now on, a new prefix is declared where it is used. */
  takeText(): string {
    const text = decodePieces(this.takePieces());
    // A reader turns every CR LF back into LF, so this changes no value.
    return this.document.lineEnd === "\r\n" ? text.replace(/\r?\n/g, "\r\n") : text;
  }

  takeBytes(): Uint8Array<ArrayBuffer> {
    const { encoder } = this;
    const needsText = encoder && (encoder.name !== "UTF-8" || this.document.lineEnd);
    return needsText ? encoder.encode(this.takeText()) : joinPieces(this.takePieces());
  }

  /** Writes the prolog and starts the root. */
  private start(roots: RootPlan, root: unknown): void {
    const { output, emitter, document } = this;
    const isVerbatim = this.layout?.isVerbatim ?? false;
    const [first] = (document.doctype === undefined ? this.layout?.before : document.prolog) ?? [];
    // Without its declaration, a document would be read as XML 1.0.
    if (emitter.options.declaration !== false || document.xmlVersion) {
      output.declaration(this.encoder?.name ?? "UTF-8");
      if (typeof first !== "string") output.whitespace(this.lineEnd);
    }
    if (document.doctype !== undefined) {
      emitter.indenter?.outsideRoot(document.prolog, isVerbatim);
      output.doctype(document.doctype);
      if (!isVerbatim) output.whitespace(this.lineEnd);
    }
    this.model.write(roots.field, root);
    const { attributeCount, declarations } = emitter.tags.tag;
    this.head = output.takeBytes();
    emitter.tags.startHoisting(emitter.limits.attributes - attributeCount - (declarations?.length ?? 0));
  }

  /** Adds the declarations that the content has asked for to the root's start tag. */
  private endHead(): void {
    const declarations = this.emitter.tags.endHoisting();
    if (declarations.length === 0) return;
    const writer = new XmlWriter({ canEncode: this.encoder?.canEncode });
    for (const [prefix, namespace] of declarations) writer.declare(prefix, namespace);
    this.head.push(...writer.takeBytes());
  }

  private takePieces(): Uint8Array[] {
    this.attempt(() => this.endHead());
    return this.head.splice(0).concat(this.output.takeBytes());
  }
}

export function rootRoundTripOf(roots: RootPlan, value: unknown): RoundTrip | undefined {
  if (!isObject(value)) return undefined;
  const inner = roots.field.isTagged ? value["value"] : undefined;
  return roundTripOf(value) ?? (isObject(inner) ? roundTripOf(inner) : undefined);
}

import { decodePieces, type Encoder, SpellingWriter, XmlWriter } from "@xsdbind/xml";
import { isObject } from "../model/fields.js";
import { isVerbatimRoot, type RoundTrip, roundTripOf } from "../model/round-trip.js";
import type { RootPlan } from "../plan/root-plan.js";
import type { Emitter } from "./emitter.js";
import { ModelWriter, type WriterSetup, writeWhole } from "./model-writer.js";
import { writeProlog } from "./prolog.js";

export interface DocumentSetup extends Pick<WriterSetup, "roots" | "log" | "options" | "unknown" | "gap"> {
  /** Without one, the output is UTF-8. */
  readonly encoder?: Encoder;
}

/** Stands for a line feed of the source that must stay one among CR LFs. No text of XML holds it. */
const BARE_LINE_FEED = "\0";

/** Writes a value as a document, whole or in parts. */
export class DocumentWriter {
  readonly model: ModelWriter;
  private readonly emitter: Emitter;
  private readonly roundTrip: RoundTrip;
  private readonly encoder: Encoder | undefined;
  private readonly writer: XmlWriter;
  private readonly output: SpellingWriter;
  /** Undefined if line ends stay as they were written. */
  readonly lineEnd: string | undefined;
  /** Ends inside the root's start tag, where the prefixes that its content needs can go until it is taken. */
  private head: Uint8Array[] = [];

  constructor(setup: DocumentSetup, root: unknown) {
    const { roots, log, options, unknown, gap, encoder } = setup;
    this.roundTrip = rootRoundTripOf(roots, root) ?? {};
    const { xmlVersion, lineEnd, spelling } = this.roundTrip.document ?? {};
    this.encoder = encoder;
    this.lineEnd = options.lineEnd ?? lineEnd;
    const writer = new XmlWriter({
      xmlVersion,
      canEncode: encoder?.canEncode,
      selfClosing: options.selfClosing,
    });
    const keepsLineFeeds = lineEnd && !options.lineEnd;
    const output = new SpellingWriter(
      writer,
      {
        xmlVersion: xmlVersion ?? "1.0",
        resolve: (prefix) => this.emitter.namespaces.resolve(prefix),
        prepare: (source) => (keepsLineFeeds ? source.replace(/(?<!\r)\n/g, BARE_LINE_FEED) : source),
      },
      spelling !== undefined,
    );
    this.writer = writer;
    this.output = output;
    const bytes = { writer, holdsBack: (): boolean => output.holdsBack };
    this.model = new ModelWriter({ roots, log, options, unknown, gap, output, xmlVersion, bytes });
    this.emitter = this.model.emitter;
    this.attempt(() => this.start(roots, root));
  }

  /** About how many bytes wait to be taken. */
  get length(): number {
    return this.writer.length;
  }

  /** Runs a part of the writing. */
  attempt(work: () => void): void {
    this.emitter.log.attempt(work, () => this.emitter.path());
  }

  /** Writes all that is left, and throws if there was any issue. */
  finish(): this {
    const { emitter, output } = this;
    const { layout, document } = this.roundTrip;
    writeWhole(emitter, () => {
      emitter.traversal.finish();
      const isVerbatim = isVerbatimRoot(layout);
      if (!isVerbatim && emitter.options.pretty !== false) output.whitespace("\n");
      emitter.indenter?.outsideRoot(document?.epilog, isVerbatim);
      output.endRun(document?.spelling?.epilog);
      this.endHead();
    });
    return this;
  }

  /** What was written since the last call. From now on, a new prefix is declared where it is used. */
  takeText(): string {
    const text = decodePieces(this.takePieces());
    // A reader turns every CR LF back into LF, so this changes no value.
    return this.lineEnd ? text.replace(/\r?\n/g, this.lineEnd).replaceAll(BARE_LINE_FEED, "\n") : text;
  }

  /** Writes the prolog and starts the root. */
  private start(roots: RootPlan, root: unknown): void {
    const { writer, emitter } = this;
    writeProlog(emitter, writer, this.output, this.roundTrip, this.encoder?.name ?? "UTF-8");
    this.model.write(roots.field, root);
    const { attributeCount, declarations } = emitter.tags.tag;
    this.head = writer.takeBytes();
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

  /** The same as `takeText` in UTF-8, with the line ends as they were written. */
  takePieces(): Uint8Array[] {
    this.attempt(() => this.endHead());
    return this.head.splice(0).concat(this.writer.takeBytes());
  }
}

export function rootRoundTripOf(roots: RootPlan, value: unknown): RoundTrip | undefined {
  if (!isObject(value)) return undefined;
  const inner = roots.field.isTagged ? value["value"] : undefined;
  return (isObject(inner) ? roundTripOf(inner) : undefined) ?? roundTripOf(value);
}

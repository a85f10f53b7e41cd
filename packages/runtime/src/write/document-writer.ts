import { createStartTag, type Encoder, XmlWriter } from "@xsdbind/xml";
import { Engine } from "../engine/engine.js";
import type { IssueLog } from "../issues/issue-log.js";
import { isObject } from "../model/fields.js";
import { type DocumentNote, type Layout, type Note, noteOf } from "../model/note.js";
import type { SerializeOptions } from "../options.js";
import type { RootPlan } from "../plan/root-plan.js";
import { writeMember } from "./element-writer.js";
import { Emitter } from "./emitter.js";
import { Walker } from "./walker.js";

/** Writes a value as the text of a document, whole or in parts. */
export class DocumentWriter {
  readonly walker: Walker;
  private readonly roots: RootPlan;
  private readonly root: unknown;
  private readonly note: DocumentNote;
  private readonly layout: Layout | undefined;
  private readonly emitter: Emitter;
  private readonly encoder: Encoder | undefined;
  private readonly output: XmlWriter;
  private readonly lineEnd: string;
  /** Ends inside the root's start tag, where the prefixes that its content needs can go until it is taken. */
  private head = "";
  private body = "";

  constructor(roots: RootPlan, root: unknown, log: IssueLog, options: SerializeOptions, encoder?: Encoder) {
    this.encoder = encoder;
    this.roots = roots;
    this.root = root;
    const rootNote = rootNoteOf(roots, root);
    this.note = rootNote?.document ?? {};
    this.layout = rootNote?.layout;
    const { xmlVersion } = this.note;
    const output = (this.output = new XmlWriter({ xmlVersion, canEncode: encoder?.canEncode }));
    const engine = options.validate === false ? undefined : new Engine(roots, log, options);
    this.emitter = new Emitter(roots, log, { output, engine, xmlVersion }, options);
    this.walker = new Walker(this.emitter);
    this.lineEnd = options.pretty === false ? "" : "\n";
  }

  /** How much text waits to be taken. */
  get length(): number {
    return this.head.length + this.body.length;
  }

  /** Writes the prolog and starts the root. */
  start(): void {
    const { output, emitter, note } = this;
    const isVerbatim = this.layout?.isVerbatim ?? false;
    const [first] = (note.doctype === undefined ? this.layout?.before : note.prolog) ?? [];
    this.attempt(() => {
      // Without its declaration, a document would be read as XML 1.0.
      if (emitter.options.declaration !== false || note.xmlVersion) {
        output.declaration(this.encoder?.name ?? "UTF-8");
        if (typeof first !== "string") output.whitespace(this.lineEnd);
      }
      if (note.doctype !== undefined) {
        emitter.indenter?.outsideRoot(note.prolog, isVerbatim);
        output.doctype(note.doctype);
        if (!isVerbatim) output.whitespace(this.lineEnd);
      }
      writeMember(this.walker, this.roots.field, this.root);
      this.head = output.take();
      emitter.tags.hoists = true;
    });
  }

  /** Runs some steps of the walker. */
  attempt(work: () => void): void {
    this.emitter.log.attempt(work, () => this.emitter.path);
    this.body += this.output.take();
  }

  /** What was written since the last call. From now on, a new prefix is declared where it is used. */
  take(): string {
    const { emitter } = this;
    const text =
      this.head + (emitter.tags.hoists ? declarationMarkup(emitter, this.encoder) : "") + this.body;
    this.head = this.body = "";
    emitter.tags.hoists = false;
    return this.withLineEnds(text);
  }

  /** Writes all that is left, and returns what has not been taken. */
  end(): string {
    const { emitter } = this;
    return emitter.log.guard(
      () => {
        this.walker.finish();
        emitter.engine?.endDocument();
        const isVerbatim = this.layout?.isVerbatim ?? false;
        if (!isVerbatim) this.output.whitespace(this.lineEnd);
        emitter.indenter?.outsideRoot(this.note.epilog, isVerbatim);
        return this.take() + this.withLineEnds(this.output.take());
      },
      () => emitter.path,
    );
  }

  /** A reader turns every CR LF back into LF, so this changes no value. */
  private withLineEnds(text: string): string {
    return this.note.lineEnd === "\r\n" ? text.replace(/\r?\n/g, "\r\n") : text;
  }
}

export function rootNoteOf(roots: RootPlan, value: unknown): Note | undefined {
  if (!isObject(value)) return undefined;
  const inner = roots.field.isTagged ? value["value"] : undefined;
  return noteOf(value) ?? (isObject(inner) ? noteOf(inner) : undefined);
}

function declarationMarkup({ namespaces }: Emitter, encoder: Encoder | undefined): string {
  if (namespaces.hoisted.size === 0) return "";
  const writer = new XmlWriter({ canEncode: encoder?.canEncode });
  writer.startElement({ ...createStartTag(), local: "_", declarations: [...namespaces.hoisted] });
  return writer.take().slice("<_".length);
}

import {
  type AnyElement,
  Emitter,
  ModelWriter,
  rootPlanOf,
  type SerializeOptions,
  type SoapVersion,
  writeAnyElement,
} from "@xsdbind/runtime";
import { createStartTag, joinPieces, type NamespaceDeclaration, XmlWriter } from "@xsdbind/xml";
import type { Bytes } from "../operation-types.js";
import type { BodyDescriptor } from "../side.js";
import { ENVELOPE_PREFIX, VERSIONS } from "../versions.js";
import { EnvelopeLog } from "./envelope-log.js";
import { FilteredOutput, type WritingFilter } from "./filtered-output.js";

export type WriteOptions = Pick<SerializeOptions, "validate" | "pretty" | "prefixes" | "onIssue" | "limits">;

/** Indents each part as deep as it stands in the envelope. */
class NestingWriter extends XmlWriter {
  indent = "";

  override whitespace(text: string): void {
    super.whitespace(this.indent === "" ? text : text.replaceAll("\n", `\n${this.indent}`));
  }
}

/** Writes an envelope: its own elements directly, and each part with the runtime's writer. */
export class EnvelopeOutput {
  readonly version: SoapVersion;
  readonly log: EnvelopeLog;
  readonly options: WriteOptions;
  readonly writer = new NestingWriter();
  private readonly binding: NamespaceDeclaration;
  private readonly step: string;
  /** It applies to every part. */
  private readonly filter: WritingFilter | undefined;
  private readonly pieces: Uint8Array[][] = [];
  private hasChildren = false;
  private emitter: Emitter | undefined = undefined;

  constructor(
    version: SoapVersion,
    { validate, pretty, prefixes, onIssue, limits }: WriteOptions,
    filter?: WritingFilter,
  ) {
    this.filter = filter;
    this.version = version;
    this.options = { validate, pretty: pretty ?? false, prefixes, onIssue, limits };
    this.log = new EnvelopeLog(this.options);
    this.binding = [ENVELOPE_PREFIX, VERSIONS[version].namespace];
    this.step = typeof pretty === "string" ? pretty : pretty ? "  " : "";
  }

  /**
   * Writes the whole envelope around its content.
   * @throws XsdError with the issues of all the parts.
   */
  envelope(content: () => void): Bytes {
    const { writer } = this;
    writer.source('<?xml version="1.0" encoding="UTF-8"?>');
    const write = (): void =>
      this.soapElement("Envelope", () => {
        writer.declare(...this.binding);
        content();
      });
    this.log.guard(write, () => this.emitter?.path() ?? "");
    if (this.options.pretty) writer.whitespace("\n");
    return joinPieces([...this.pieces.flat(), ...writer.takeBytes()]);
  }

  /** An element in the envelope's namespace. `content` may start with attributes. */
  soapElement(local: string, content: () => void): void {
    this.element(ENVELOPE_PREFIX, local, content);
  }

  element(prefix: string, local: string, content: () => void): void {
    const { writer, log } = this;
    const { indent } = writer;
    const { outerPath } = log;
    this.startLine();
    writer.startElement({ ...createStartTag(), prefix, local });
    writer.indent += this.step;
    log.outerPath += `/${local}`;
    this.hasChildren = false;
    content();
    writer.indent = indent;
    log.outerPath = outerPath;
    if (this.hasChildren) this.startLine();
    writer.endElement();
    this.hasChildren = true;
  }

  /** Validates and writes a value. One of a complex type becomes the envelope's element `soapName`. */
  value(descriptor: BodyDescriptor, value: unknown, soapName?: string, filter?: WritingFilter): void {
    const { writer, log, binding } = this;
    const roots = rootPlanOf(descriptor);
    const options: SerializeOptions = soapName
      ? {
          ...this.options,
          rootName: `{${binding[1]}}${soapName}`,
          prefixes: { ...this.options.prefixes, [binding[0]]: binding[1] },
        }
      : this.options;
    const filters = [filter, this.filter].filter((each) => each !== undefined);
    const filtered = filters.length > 0 ? new FilteredOutput(writer, filters) : undefined;
    // The direct writer indents as if the part were a document, and passes no filter.
    const direct = options.pretty || filtered ? {} : { bytes: { writer, holdsBack: () => false } };
    const output = filtered ?? writer;
    const onMember = filtered?.onMember.bind(filtered);
    const model = new ModelWriter({ roots, log, options, output, onMember, ...direct });
    if (filtered) filtered.emitter = model.emitter;
    this.part(model.emitter, () => model.write(roots.field, value));
  }

  /** Writes an element that no schema describes. */
  anyElement(element: AnyElement): void {
    const options = { limits: this.options.limits, pretty: false };
    const emitter = new Emitter({ schema: undefined, log: this.log, options, output: this.writer });
    this.part(emitter, () => writeAnyElement(emitter, element, {}));
  }

  /** The prefixes that the content of a part needs are declared once, on its root. */
  private part(emitter: Emitter, start: () => void): void {
    const { tags } = emitter;
    this.emitter = emitter;
    this.startLine();
    emitter.namespaces.push([this.binding]);
    start();
    this.pieces.push(this.writer.takeBytes());
    tags.startHoisting(
      emitter.limits.attributes - tags.tag.attributeCount - (tags.tag.declarations?.length ?? 0),
    );
    emitter.traversal.finish();
    emitter.current.checker?.endDocument();
    const declarations = new XmlWriter();
    for (const declaration of tags.endHoisting()) declarations.declare(...declaration);
    this.pieces.push(declarations.takeBytes());
    this.emitter = undefined;
    this.hasChildren = true;
  }

  private startLine(): void {
    if (this.options.pretty) this.writer.whitespace("\n");
  }
}

import type { Emitter, Member, Output, TypePlan } from "@xsdbind/runtime";
import type { StartTag, XmlWriter } from "@xsdbind/xml";

/** An element that a declaration names, while it is written. */
export interface TypedElement {
  /** After `xsi:type`. */
  readonly type: TypePlan;
  /** Its fields, unless it is simple or nil. */
  readonly object: Readonly<Record<string, unknown>> | undefined;
}

/** Changes how typed elements are written. The validating engine sees nothing of it. */
export interface WritingFilter {
  /** May add attributes to `emitter.tags`. */
  beforeTag?(element: TypedElement, emitter: Emitter, writer: XmlWriter): void;
  /** Returns true if it has written something in place of the element's simple content. */
  replaceText?(text: string, element: TypedElement, writer: XmlWriter): boolean;
}

/** Stands between a model's writer and the bytes, and tells filters the type of each element. */
export class FilteredOutput implements Output {
  /** Set before the first event. */
  emitter!: Emitter;
  private readonly writer: XmlWriter;
  private readonly filters: readonly WritingFilter[];
  private next: TypedElement | undefined = undefined;
  /** Set until its first child or its end. */
  private current: TypedElement | undefined = undefined;

  constructor(writer: XmlWriter, filters: readonly WritingFilter[]) {
    this.writer = writer;
    this.filters = filters;
  }

  onMember(member: Member): void {
    if (member.is === "object")
      this.next = { type: member.type, object: member.value["$nil"] === true ? undefined : member.value };
    else if (member.is === "simple" || member.is === "nil")
      this.next = { type: member.child.element!.type, object: undefined };
  }

  startElement(tag: StartTag): void {
    const { emitter, writer, next } = this;
    this.current = next;
    this.next = undefined;
    if (next) {
      for (const filter of this.filters) filter.beforeTag?.(next, emitter, writer);
      // New attributes may have needed declarations.
      emitter.tags.finish(tag.namespace, tag.local, tag.prefix, undefined);
      emitter.current.scopeCount = emitter.tags.scopeCount;
    }
    writer.startElement(tag);
  }

  text(text: string): void {
    const { current, writer } = this;
    if (!current || !this.filters.some((filter) => filter.replaceText?.(text, current, writer)))
      writer.text(text);
  }

  endElement(): void {
    this.current = undefined;
    this.writer.endElement();
  }

  whitespace(text: string): void {
    this.writer.whitespace(text);
  }

  comment(text: string): void {
    this.writer.comment(text);
  }

  processingInstruction(target: string, data: string): void {
    this.writer.processingInstruction(target, data);
  }
}

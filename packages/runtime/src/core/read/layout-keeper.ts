import type { StartTag, TagAttribute } from "@xsdbind/xml";
import type { EngineContext } from "../engine/context.js";
import type { Frame } from "../engine/frame.js";
import type { AttributeRole } from "../engine/sink.js";
import type { AnyComment, AnyElement, AnyInstruction } from "../model/any-element.js";
import { type Layout, type LayoutNode, needRoundTrip } from "../model/round-trip.js";
import type { AttributePlan } from "../plan/value-slot.js";
import type { ModelSink } from "./model-sink.js";
import type { ObjectBuilder } from "./object-builder.js";

/** Stands before a builder, and gives the comments and white space between elements to the element that follows. */
export class LayoutKeeper implements ModelSink {
  readonly wantsDefaults = false;
  readonly wantsWhitespace: boolean;
  private readonly builder: ObjectBuilder;
  private readonly keepsComments: boolean;
  private pending: LayoutNode[] = [];

  constructor(builder: ObjectBuilder, keepsComments: boolean, keepsWhitespace: boolean) {
    this.builder = builder;
    this.keepsComments = keepsComments;
    this.wantsWhitespace = keepsWhitespace;
  }

  get result(): unknown {
    return this.builder.result;
  }

  startDocument(context: EngineContext): void {
    this.builder.startDocument(context);
    if (this.wantsWhitespace && context.source.startsWithCrLf?.()) this.builder.document.lineEnd = "\r\n";
  }

  doctype(markup: string): void {
    this.builder.document.prolog = this.take();
    this.builder.doctype(markup);
  }

  open(frame: Frame, tag: StartTag): boolean {
    this.builder.open(frame, tag);
    const layout = this.layoutBefore(tag.attributes.slice(0, tag.attributeCount).map(({ local }) => local));
    if (layout) this.builder.roundTripAt(frame).layout = layout;
    return true;
  }

  attribute(frame: Frame, attribute: AttributePlan, value: unknown, text: string | undefined): void {
    this.builder.attribute(frame, attribute, value, text);
  }

  otherAttribute(frame: Frame, attribute: TagAttribute, role: AttributeRole): void {
    this.builder.otherAttribute(frame, attribute, role);
  }

  text(frame: Frame, text: string): void {
    this.builder.text(frame, text);
  }

  whitespace(text: string): void {
    const { pending } = this;
    if (typeof pending.at(-1) === "string") pending[pending.length - 1] += text;
    else pending.push(text);
  }

  markup(parent: Frame, node: AnyComment | AnyInstruction): void {
    if (!this.keepsComments) return;
    if (parent.content === "elements" || parent.content === "document") this.pending.push(node);
    else this.builder.keep(parent, node);
  }

  close(frame: Frame, value: unknown): void {
    if (this.pending.length > 0) (this.builder.roundTripAt(frame).layout ??= {}).after = this.take();
    this.builder.close(frame, value);
  }

  any(frame: Frame, element: AnyElement): void {
    this.builder.any(frame, this.withLayout(element));
  }

  keep(parent: Frame, node: string | AnyElement): void {
    this.builder.keep(parent, typeof node === "string" ? node : this.withLayout(node));
  }

  endDocument(): void {
    this.builder.document.epilog = this.take();
    this.builder.endDocument();
  }

  private withLayout(element: AnyElement): AnyElement {
    const layout = this.layoutBefore(element.attributes.map(({ name }) => name));
    if (layout) needRoundTrip(element).layout = layout;
    return element;
  }

  private layoutBefore(attributes: string[]): Layout | undefined {
    const layout: Layout = this.pending.length > 0 ? { before: this.take() } : {};
    if (!this.wantsWhitespace) return layout.before && layout;
    layout.isVerbatim = true;
    if (attributes.length > 1) layout.attributes = attributes;
    return layout;
  }

  private take(): LayoutNode[] {
    const nodes = this.pending;
    this.pending = [];
    return nodes;
  }
}

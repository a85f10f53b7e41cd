import { attributesOf, type StartTag, type TagAttribute } from "@xsdbind/xml";
import type { EngineContext } from "../engine/context.js";
import type { Frame } from "../engine/frame.js";
import type { AttributeRole } from "../engine/sink.js";
import type { AnyComment, AnyElement, AnyInstruction } from "../model/any-element.js";
import { indentAfter, type Layout, type LayoutNode, needRoundTrip } from "../model/round-trip.js";
import type { AttributePlan } from "../plan/value-slot.js";
import type { ModelSink } from "./model-sink.js";
import type { ObjectBuilder } from "./object-builder.js";
import type { SpellingKeeper } from "./spelling-keeper.js";

/** Stands before a builder, and gives the comments and white space between elements to their neighbours. */
export class LayoutKeeper implements ModelSink {
  readonly wantsDefaults = false;
  /** Comments need it too, to tell on which line they start. */
  readonly wantsWhitespace = true;
  readonly tags: SpellingKeeper | undefined;
  private readonly builder: ObjectBuilder;
  private readonly keepsComments: boolean;
  private readonly keepsWhitespace: boolean;
  private pending: LayoutNode[] = [];
  /** That of the element which ended last, for as long as its line goes on. */
  private onSameLine: Layout | undefined = undefined;
  /** By depth: the indentation of each open element. */
  private readonly indents: string[] = [];

  constructor(
    builder: ObjectBuilder,
    keepsComments: boolean,
    keepsWhitespace: boolean,
    tags: SpellingKeeper | undefined,
  ) {
    this.tags = tags;
    this.builder = builder;
    this.keepsComments = keepsComments;
    this.keepsWhitespace = keepsWhitespace;
  }

  get result(): unknown {
    return this.builder.result;
  }

  startDocument(context: EngineContext): void {
    this.builder.startDocument(context);
    if (this.keepsWhitespace && context.source.startsWithCrLf?.()) this.builder.document.lineEnd = "\r\n";
    this.tags?.startDocument(context.source);
  }

  doctype(markup: string): void {
    this.builder.document.prolog = this.take();
    this.builder.doctype(markup);
  }

  open(frame: Frame, tag: StartTag): boolean {
    this.builder.open(frame, tag);
    const names = attributesOf(tag).map(({ local }) => local);
    this.builder.roundTripAt(frame).layout = this.layoutBefore(frame.depth, names);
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
    if (text.includes("\n")) this.onSameLine = undefined;
    if (!this.keepsWhitespace) return;
    if (typeof pending.at(-1) === "string") pending[pending.length - 1] += text;
    else pending.push(text);
  }

  markup(parent: Frame, node: AnyComment | AnyInstruction): void {
    if (!this.keepsComments) return;
    if (parent.content !== "elements" && parent.content !== "document")
      return this.builder.keep(parent, node);
    this.pending.push(node);
    if (this.onSameLine && parent.depth > 0 && "comment" in node)
      (this.onSameLine.trailing ??= []).push(...this.take());
  }

  close(frame: Frame, value: unknown): void {
    const layout = (this.onSameLine = this.builder.roundTripAt(frame).layout!);
    const isChildless = this.keepsWhitespace && frame.content === "elements" && !frame.hasChildren;
    if (this.pending.length > 0 || isChildless) layout.after = this.take();
    this.builder.close(frame, value);
  }

  drop(frame: Frame): void {
    this.pending = this.builder.roundTripAt(frame).layout!.before ?? [];
  }

  any(frame: Frame, element: AnyElement): void {
    this.builder.any(frame, this.withLayout(frame.depth, element));
  }

  keep(parent: Frame, node: string | AnyElement): void {
    this.onSameLine = undefined;
    this.builder.keep(parent, typeof node === "string" ? node : this.withLayout(parent.depth + 1, node));
  }

  endDocument(): void {
    this.builder.document.epilog = this.take();
    this.tags?.endDocument();
    this.builder.endDocument();
  }

  private withLayout(depth: number, element: AnyElement): AnyElement {
    const layout = this.layoutBefore(
      depth,
      element.attributes.map(({ name }) => name),
    );
    this.onSameLine = needRoundTrip(element).layout = layout;
    return element;
  }

  private layoutBefore(depth: number, attributes: string[]): Layout {
    const layout: Layout = this.pending.length > 0 ? { before: this.take() } : {};
    this.onSameLine = undefined;
    if (!this.keepsWhitespace) return layout;
    layout.isVerbatim = true;
    if (attributes.length > 1) layout.attributes = attributes;
    const outer = this.indents[depth - 1];
    if (outer !== undefined) layout.outerIndent = outer;
    this.indents[depth] = outer === undefined ? "" : (indentAfter(layout.before) ?? outer);
    return layout;
  }

  private take(): LayoutNode[] {
    const nodes = this.pending;
    this.pending = [];
    return nodes;
  }
}

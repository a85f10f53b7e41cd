import { quote, type ReadContext, type XsdVersion } from "@xsdbind/datatypes";
import {
  detach,
  type EventSource,
  isWhitespace,
  type Position,
  type StartTag,
  type TagAttribute,
  type XmlHandler,
} from "@xsdbind/xml";
import type { IssueCode } from "../issues/issue.js";
import type { IssueLog } from "../issues/issue-log.js";
import type { AnyComment, AnyInstruction } from "../model/any-element.js";
import { needNote } from "../model/note.js";
import { limitOf, type ParseOptions } from "../options.js";
import type { RootPlan } from "../plan/root-plan.js";
import { AnyRecorder } from "./any-recorder.js";
import { assess } from "./assess.js";
import { readAttributes } from "./attributes.js";
import { finishContent } from "./finish-content.js";
import { Frame } from "./frame.js";
import { IdTable } from "./id-table.js";
import { LayoutKeeper } from "./layout-keeper.js";
import type { Observer, ObserverSource } from "./observer.js";
import { placeRoot, placeStray, remember } from "./placement.js";
import { endUsualElement, startUsualElement, takePlainElement } from "./shortcuts.js";
import type { Sink } from "./sink.js";
import { pathOf } from "../issues/path.js";

/** Validates a stream of events against descriptors in one pass, and hands typed values to a sink. */
export class Engine implements XmlHandler, ReadContext {
  ignoresWhitespace = true;
  readonly version: XsdVersion;
  readonly checksFacets: boolean;
  readonly maxNumberLength: number;
  readonly maxXPathSteps: number | undefined;
  readonly roots: RootPlan;
  readonly log: IssueLog;
  readonly ids = new IdTable(this);
  readonly observers: Observer[] = [];
  /** An observer needs the attributes of the starting element. */
  observesAttributes = false;
  unknown: NonNullable<ParseOptions["unknown"]>;
  sink: Sink | undefined = undefined;
  /** The input is part of a document, so that what it refers to may be elsewhere. */
  isFragment: boolean;
  /** Copies each string out of its chunk, so that a value which outlives the chunk does not keep it alive. */
  detachesStrings = false;
  readonly layout: LayoutKeeper | undefined;
  source!: EventSource;
  /** The innermost open element. */
  frame = new Frame(undefined);
  /** Nothing is recorded, kept or skipped where the next element would start. */
  private takesShortcuts = false;
  private readonly recorder = new AnyRecorder();
  private readonly observerKinds: ObserverSource["createObserver"][] = [];
  /** How many elements are open inside a skipped one. */
  private skippedDepth = 0;
  /** Whether the skipped element is missing from what is recorded around it. */
  private isDropping = false;

  constructor(roots: RootPlan, log: IssueLog, options: ParseOptions) {
    this.version = roots.schema?.version ?? "1.0";
    this.checksFacets = options.validate ?? roots.schema?.validates ?? true;
    this.maxNumberLength = limitOf(options, "numberLength");
    this.maxXPathSteps = options.limits?.xpathSteps ?? undefined;
    this.roots = roots;
    this.log = log;
    this.unknown = options.unknown ?? "error";
    this.isFragment = roots.anyName !== undefined;
    const [comments, whitespace] = [options.comments === "keep", options.whitespace === "keep"];
    this.layout = comments || whitespace ? new LayoutKeeper(comments, whitespace) : undefined;
  }

  startDocument(source: EventSource): void {
    this.source = source;
    this.frame.isBound = this.sink !== undefined;
    if (!this.layout?.keepsWhitespace) return;
    this.ignoresWhitespace = false;
    if (source.startsWithCrLf?.()) this.layout.document.lineEnd = "\r\n";
  }

  doctype(markup: string): void {
    this.layout?.doctype();
    this.sink?.doctype(this.own(markup));
  }

  startElement(tag: StartTag): void {
    if (this.detachesStrings) detachValues(tag);
    if (!this.takesShortcuts || !startUsualElement(this, tag)) this.startAnyElement(tag);
  }

  private startAnyElement(tag: StartTag): void {
    const parent = this.frame;
    if (parent.content === "skipped") {
      this.skippedDepth++;
      for (const observer of this.observers) observer.startSkipped?.(tag);
      if (this.isRecording) this.recorder.startElement(tag, this.source.namespaces.scope);
      return;
    }
    const { namespace, local } = tag;
    const frame = (this.frame = parent.open(namespace, local, tag.prefix));
    const takesChildren = parent.content === "elements" || parent.content === "mixed";
    const child =
      (takesChildren ? parent.cursor.step(namespace, local) : undefined) ??
      (parent.depth === 0 ? placeRoot(this, frame) : placeStray(this, parent, frame));
    frame.child = child;
    if (child) frame.ordinal = parent.siblings.count(child.repeatIndex, local);
    assess(this, frame, tag);
    if (frame.child && this.unknown !== "error") remember(parent, namespace, local, frame.child.field);
    this.bind(parent, frame, tag);
    if (frame.content !== "skipped") {
      if (frame.element?.constraints) this.observeWith(frame.element.constraints);
      if (frame.type.assertions) this.observeWith(frame.type.assertions);
      this.startObserved(frame, tag);
      readAttributes(this, frame, tag);
    } else for (const observer of this.observers) observer.startSkipped?.(tag);
    this.expectInside(frame);
  }

  plainElement(namespace: string, local: string, prefix: string, text: string): boolean {
    return this.takesShortcuts && takePlainElement(this, namespace, local, prefix, this.own(text));
  }

  text(piece: string): void {
    const text = this.own(piece);
    const { frame } = this;
    const { content } = frame;
    if (content !== "simple") for (const observer of this.observers) observer.text?.(frame, text);
    if (content === "simple") frame.text += text;
    else if (content === "mixed") {
      if (frame.element?.preset !== undefined) frame.text += text;
      if (frame.isBound) this.sink?.text(frame, text);
    } else if (content === "elements" ? !isWhitespace(text) : content === "empty" || content === "nil") {
      if (!this.keepsStrayText(frame, text)) return;
    } else if (this.layout && content !== "skipped" && frame.isBound && !this.isRecording)
      this.layout.add(text);
    if (this.isRecording) this.recorder.add(text);
  }

  endElement(): void {
    if (this.frame.isUsual) endUsualElement(this);
    else this.endAnyElement();
  }

  private endAnyElement(): void {
    const { frame } = this;
    const recorded = this.isRecording ? this.recorder.endElement() : undefined;
    if (frame.content === "skipped") for (const observer of this.observers) observer.endSkipped?.();
    if (this.skippedDepth > 0) {
      this.skippedDepth--;
      return;
    }
    const parent = frame.parent ?? frame;
    const value = frame.content === "skipped" ? undefined : finishContent(this, frame);
    if (frame.isBound) this.layout?.close(frame);
    else if (frame.layout && recorded) needNote(recorded).layout = frame.layout;
    if (frame.isBound) this.sink?.close(frame, value, frame.isCaptured ? recorded : undefined);
    else if (frame.isCaptured && recorded) {
      if (frame.child) this.sink?.any(frame, recorded);
      else this.sink?.keep(parent, recorded);
    }
    this.isDropping = false;
    this.frame = parent;
    this.expectInside(parent);
  }

  comment(comment: string): void {
    if (this.isRecording || this.layout) this.keepMarkup({ comment: this.own(comment) });
  }

  processingInstruction(target: string, data: string): void {
    if (this.isRecording || this.layout) this.keepMarkup({ target: this.own(target), data: this.own(data) });
  }

  endDocument(): void {
    if (!this.isFragment) this.ids.reportUnresolved();
  }

  resolvePrefix(prefix: string): string | undefined {
    return this.source.namespaces.resolve(prefix);
  }

  /** Reports a fault of the innermost element, or with `step` of one of its attributes. */
  report(code: IssueCode, message: string, position = this.source.elementPosition(), step = ""): void {
    this.log.report(code, message, pathOf(this.frame) + step, position);
  }

  /** Reports a fault of the innermost element that the work cannot go on after. */
  abort(code: IssueCode, message: string): never {
    return this.log.abort(code, message, pathOf(this.frame), this.source.elementPosition());
  }

  /** Reports something that the `unknown` option may let through. */
  reportUnknown(code: IssueCode, describe: () => string, position?: Position, step = ""): void {
    const isTolerated = this.unknown !== "error";
    // The writer must let through what the reader did.
    if (isTolerated) for (const any of this.recorder.open) needNote(any).lenient = true;
    if (isTolerated && !this.log.isWatched) return;
    const at = position ?? this.source.elementPosition();
    this.log.report(code, describe(), pathOf(this.frame) + step, at, isTolerated);
  }

  /** Tells the observers of a starting element. */
  startObserved(frame: Frame, tag: StartTag): void {
    this.observesAttributes = false;
    for (const observer of this.observers)
      if (observer.startElement(frame, tag)) this.observesAttributes = true;
  }

  /** Takes an attribute of the innermost element out of what is recorded. */
  dropAttribute({ namespace, local }: TagAttribute): void {
    const attributes = this.isRecording ? this.recorder.open.at(-1)?.attributes : undefined;
    const index =
      attributes?.findLastIndex((each) => each.name === local && (each.namespace ?? "") === namespace) ?? -1;
    if (index >= 0) attributes?.splice(index, 1);
  }

  private keepMarkup(node: AnyComment | AnyInstruction): void {
    const { frame, layout } = this;
    if (this.isRecording) this.recorder.add(node);
    else if (!layout?.keepsComments || !frame.isBound) return;
    else if (frame.content === "elements" || frame.content === "document") layout.add(node);
    else this.sink?.keep(frame, node);
  }

  private own(text: string): string {
    return this.detachesStrings ? detach(text) : text;
  }

  private get isRecording(): boolean {
    return this.recorder.open.length > 0 && !this.isDropping;
  }

  /** Decides how a starting element reaches the sink. */
  private bind(parent: Frame, frame: Frame, tag: StartTag): void {
    const { child } = frame;
    this.isDropping = !child && this.unknown !== "keep";
    if (parent.isBound && !this.isDropping && !parent.type.hasCustomContent) {
      const form = child?.form;
      frame.isBound = form === "value" || form === "object";
      frame.isCaptured =
        !frame.isBound ||
        frame.type.hasCustomContent ||
        (parent.cursor.isUndecided && parent.cursor.mayBeWildcard);
      frame.layout = this.layout?.open(tag);
    }
    if (frame.isCaptured || this.isRecording) this.recorder.startElement(tag, this.source.namespaces.scope);
    const undeclared =
      frame.content === "skipped" && child?.wildcard?.any === "strict" && this.recorder.open.at(-1);
    if (undeclared) needNote(undeclared).lenient = true;
    if (frame.isBound) this.sink?.open(frame, tag);
  }

  private observeWith({ createObserver }: ObserverSource): void {
    if (!this.checksFacets || this.observerKinds.includes(createObserver)) return;
    this.observerKinds.push(createObserver);
    this.observers.push(createObserver(this));
  }

  private expectInside(frame: Frame): void {
    const isRecording = this.recorder.open.length > 0;
    this.takesShortcuts =
      !isRecording && !this.layout && frame.content !== "skipped" && frame.content !== "nil";
    this.ignoresWhitespace = frame.content === "elements" && !isRecording && !this.layout?.keepsWhitespace;
  }

  private keepsStrayText(frame: Frame, text: string): boolean {
    const position = this.source.position();
    if (frame.content === "nil" && (this.unknown === "error" || !isWhitespace(text))) {
      this.report(
        "nil-with-content",
        `found the text ${quote(text)}, but a nil element must be empty`,
        position,
      );
      return false;
    }
    const allowed = frame.content === "elements" ? "holds only elements" : "must be empty";
    const found = isWhitespace(text) ? "white space" : `the text ${quote(text.trim())}`;
    this.reportUnknown("unexpected-text", () => `found ${found}, but <${frame.local}> ${allowed}`, position);
    if (this.unknown === "keep" && frame.isBound) this.sink?.keep(frame, text);
    return this.unknown === "keep";
  }
}

function detachValues(tag: StartTag): void {
  for (let index = 0; index < tag.attributeCount; index++) {
    const attribute = tag.attributes[index];
    if (attribute) attribute.value = detach(attribute.value);
  }
}

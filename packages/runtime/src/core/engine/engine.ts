import {
  detach,
  type EventSource,
  isWhitespace,
  type Position,
  type StartTag,
  type XmlHandler,
  XSI_NAMESPACE,
} from "@xsdbind/xml";
import { Invalid, quote, type XsdVersion } from "@xsdbind/datatypes";
import type { Child } from "../content/field.js";
import type { Edge } from "../content/state.js";
import type { IssueCode } from "../issues/issue.js";
import type { IssueLog } from "../issues/issue-log.js";
import { limitOf, type ParseOptions } from "../issues/options.js";
import { attributeStep, pathOf, UNDECLARED } from "../issues/path.js";
import type { AnyComment, AnyInstruction } from "../model/any-element.js";
import { appendNode } from "../model/recording.js";
import type { RootPlan } from "../plan/root-plan.js";
import { assess } from "./assess.js";
import { readAttributes } from "./attributes.js";
import type { ValueContext } from "./context.js";
import { usesFastPath } from "./fast-paths.js";
import { finishContent } from "./finish-content.js";
import { Frame } from "./frame.js";
import { IdTable } from "./id-table.js";
import type { ModelChecker, Standing } from "./model-checker.js";
import { Observers } from "./observers.js";
import { placeRoot, placeStray } from "./placement.js";
import { deliver, markLenient, route, sinkInside } from "./routing.js";
import type { Sink, TagListener } from "./sink.js";

/** All that an engine is told. Nothing of it changes afterwards. */
export interface EngineSetup {
  readonly roots: RootPlan;
  readonly log: IssueLog;
  readonly options: ParseOptions;
  /** Without one, the engine only validates. */
  readonly sink?: Sink | undefined;
  /** The input is part of a document. That is always so if its root is given by a type. */
  readonly isFragment?: boolean | undefined;
  /** The input comes in chunks, which a value must not keep alive. */
  readonly isChunked?: boolean | undefined;
}

/** Validates a stream of events against descriptors in one pass, and hands typed values to a sink. */
export class Engine implements XmlHandler, ModelChecker, ValueContext {
  ignoresWhitespace = true;
  readonly version: XsdVersion;
  readonly checksFacets: boolean;
  readonly maxNumberLength: number;
  readonly maxXPathSteps: number | undefined;
  readonly log: IssueLog;
  readonly isFragment: boolean;
  readonly ids = new IdTable(this);
  readonly observers = new Observers();
  refusedAttributes = 0;
  source!: EventSource;

  /** The innermost open element. */
  protected frame: Frame;
  protected readonly roots: RootPlan;
  private readonly isChunked: boolean;
  private readonly keepsWhitespace: boolean;
  private readonly tags: TagListener | undefined;
  private readonly startsExpected: boolean;
  private readonly takesTextOnly: boolean;

  constructor({ roots, log, options, sink, isFragment, isChunked = false }: EngineSetup) {
    this.version = roots.schema?.version ?? "1.0";
    this.checksFacets = options.validate ?? roots.schema?.validates ?? true;
    this.maxNumberLength = limitOf(options, "numberLength");
    this.maxXPathSteps = options.limits?.xpathSteps ?? undefined;
    this.log = log;
    this.isFragment = isFragment || roots.anyName !== undefined;
    this.frame = new Frame(undefined);
    this.frame.unknown = options.unknown ?? "error";
    this.frame.invalid = options.invalid ?? "error";
    this.frame.sink = sink;
    this.roots = roots;
    this.isChunked = isChunked;
    this.keepsWhitespace = sink?.wantsWhitespace ?? false;
    this.tags = sink?.tags;
    // To be kept, an element must be recorded before its value proves bad.
    this.startsExpected =
      !this.tags && options.invalid !== "keep" && usesFastPath(options, "expected-element");
    this.takesTextOnly = !this.tags && usesFastPath(options, "text-only-element");
  }

  /** The path of the innermost open element. */
  path(): string {
    return pathOf(this.frame);
  }

  startDocument(source: EventSource): void {
    this.source = source;
    this.ignoresWhitespace = !this.keepsWhitespace;
    this.frame.sink?.startDocument(this);
  }

  doctype(markup: string): void {
    this.frame.sink?.doctype?.(this.own(markup));
  }

  startElement(tag: StartTag, standing?: Standing): void {
    const { attributes, attributeCount } = tag;
    let isOrdinary = standing !== undefined || !this.startsExpected;
    for (let index = 0; index < attributeCount; index++) {
      const attribute = attributes[index]!;
      if (this.isChunked) attribute.value = detach(attribute.value);
      if (attribute.namespace === XSI_NAMESPACE) isOrdinary = true;
    }
    const edge = isOrdinary ? undefined : this.expectedEdge(tag.namespace, tag.local);
    if (edge === undefined) return this.startOrdinary(tag, standing);
    const { sink } = this.frame;
    const frame = this.enterExpected(edge, tag.prefix);
    const { type } = frame;
    if (sink !== undefined && sink.open(frame, tag)) frame.sink = sink;
    if (this.observers.all.length > 0) this.observers.startElement(frame, tag);
    if (attributeCount + type.requiredCount > 0 || type.hasDefaults) readAttributes(this, frame, tag);
    this.ignoresWhitespace = type.content === "elements" && !this.keepsWhitespace;
  }

  textOnlyElement(namespace: string, local: string, prefix: string, text: string): boolean {
    const parent = this.frame;
    const edge = this.takesTextOnly ? this.expectedEdge(namespace, local) : undefined;
    const type = edge?.textOnlyType;
    if (edge === undefined || type === undefined) return false;
    // Another prefix than the writer would choose is round-trip data.
    if (prefix !== parent.prefix && this.source.namespaces.hasAliases) return false;
    if (this.observers.watch(parent, namespace, local)) return false;
    const value = type.parse(this.own(text), this);
    if (value instanceof Invalid) return false;
    const { sink } = parent;
    if (sink !== undefined && !sink.textOnlyElement?.(parent, edge.child, edge.expectedType!, value))
      return false;
    this.passExpected(edge);
    return true;
  }

  canTakeValid(child: Child, hasChildren: boolean): boolean {
    const { namespace, local } = child.element!;
    if (this.expectedEdge(namespace, local)?.child !== child) return false;
    return hasChildren
      ? this.observers.all.length === 0
      : !this.observers.watch(this.frame, namespace, local);
  }

  takeValid({ element }: Child): void {
    this.passExpected(this.expectedEdge(element!.namespace, element!.local)!);
  }

  excuseGap(): void {
    this.frame.excusesGap = true;
  }

  text(piece: string): void {
    const text = this.own(piece);
    const { frame } = this;
    const { content } = frame;
    if (content !== "simple") for (const observer of this.observers.all) observer.text?.(frame, text);
    if (content === "simple") frame.text += text;
    else if (content === "mixed") {
      if (frame.element?.valueConstraint !== undefined) frame.text += text;
      sinkInside(frame)?.text(frame, text);
    } else if (content === "elements" ? !isWhitespace(text) : content === "empty" || content === "nil") {
      if (!this.keepsStrayText(frame, text)) return;
    } else if (this.keepsWhitespace) sinkInside(frame)?.whitespace?.(text);
    if (frame.recorded !== undefined) appendNode(frame.recorded, text);
  }

  endElement(): void {
    const { frame } = this;
    const parent = frame.parent!;
    this.tags?.endTag(frame);
    const isSkipped = frame.content === "skipped";
    if (isSkipped) for (const observer of this.observers.all) observer.endSkipped?.();
    deliver(parent, frame, isSkipped ? undefined : finishContent(this, frame));
    this.expectInside((this.frame = parent));
  }

  comment(comment: string): void {
    this.markup({ comment: this.own(comment) });
  }

  processingInstruction(target: string, data: string): void {
    this.markup({ target: this.own(target), data: this.own(data) });
  }

  endDocument(): void {
    if (!this.isFragment) this.ids.reportUnresolved();
    this.frame.sink?.endDocument?.();
  }

  resolvePrefix(prefix: string): string | undefined {
    return this.source.namespaces.resolve(prefix);
  }

  report(code: IssueCode, message: string, attribute?: string, index?: number): void {
    if (attribute !== undefined) this.refusedAttributes++;
    this.log.report(code, message, this.path() + attributeStep(attribute), this.positionOf(index));
  }

  reportUnknown(code: IssueCode, describe: () => string, attribute?: string, index?: number): void {
    if (this.frame.unknown === "error") this.report(code, describe(), attribute, index);
    else this.tolerate(code, describe, attribute, this.positionOf(index));
  }

  reportBad(
    code: IssueCode,
    message: string,
    isOptional: boolean,
    attribute?: string,
    index?: number,
  ): boolean {
    const isTolerated = isOptional && this.frame.invalid !== "error";
    if (isTolerated)
      this.tolerate(code, () => message, attribute, this.positionOf(index), this.frame.invalid === "keep");
    else this.report(code, message, attribute, index);
    return isTolerated;
  }

  abort(code: IssueCode, message: string): never {
    return this.log.abort(code, message, this.path(), this.source.elementPosition());
  }

  /** Finds the place and the type of a starting element. `recover` does it otherwise. */
  protected place(parent: Frame, frame: Frame, tag: StartTag, standing?: Standing): void {
    const { namespace, local } = tag;
    const child = (frame.child =
      (parent.takesChildren ? parent.cursor.step(namespace, local) : undefined) ??
      (parent.depth === 0 ? placeRoot(this, this.roots, frame) : placeStray(this, parent, frame)));
    if (child) frame.ordinal = parent.siblings.count(child.repeatIndex, local);
    if (child && standing !== "refused") assess(this, frame, tag);
    if (frame.child) parent.rememberOrder(frame.child, namespace, local);
  }

  private startOrdinary(tag: StartTag, standing: Standing | undefined): void {
    const parent = this.frame;
    const { namespace, local } = tag;
    const frame = (this.frame = parent.open(namespace, local, tag.prefix));
    frame.content = "skipped";
    if (standing === "tolerated") frame.unknown = frame.invalid = "keep";
    frame.hasKnownFault = standing === "faulty";
    if (parent.content === "skipped") frame.ordinal = parent.siblings.count(UNDECLARED, local);
    else this.place(parent, frame, tag, standing);
    route(parent, frame, tag, this.source.namespaces.scope);
    this.tags?.startTag(frame);
    const { observers } = this;
    if (frame.content === "skipped") for (const observer of observers.all) observer.startSkipped?.(tag);
    else {
      if (frame.element?.constraints) observers.add(frame.element.constraints, this);
      if (frame.type.assertions) observers.add(frame.type.assertions, this);
      observers.startElement(frame, tag);
      readAttributes(this, frame, tag);
    }
    this.expectInside(frame);
  }

  /** The edge for a child whose place alone tells its type, and how it reaches the sink. */
  private expectedEdge(namespace: string, local: string): Edge | undefined {
    const { frame } = this;
    if (frame.recorded !== undefined || !frame.takesChildren) return undefined;
    return frame.cursor.expectedEdge(namespace, local);
  }

  /** Moves past an expected child, and returns its ordinal. */
  private passExpected(edge: Edge): number {
    const { frame } = this;
    const { child, namespace, local } = edge;
    frame.cursor.take(edge);
    frame.hasChildren = true;
    frame.rememberOrder(child, namespace, local);
    return frame.siblings.count(child.repeatIndex, local);
  }

  private enterExpected(edge: Edge, prefix: string): Frame {
    const { child } = edge;
    const type = edge.expectedType!;
    const ordinal = this.passExpected(edge);
    const frame = (this.frame = this.frame.open(edge.namespace, edge.local, prefix));
    frame.child = child;
    frame.element = child.element;
    frame.ordinal = ordinal;
    frame.type = type;
    frame.content = type.content;
    frame.cursor.reset(type.start);
    return frame;
  }

  private expectInside({ content, recorded }: Frame): void {
    this.ignoresWhitespace = content === "elements" && recorded === undefined && !this.keepsWhitespace;
  }

  private markup(node: AnyComment | AnyInstruction): void {
    const { frame } = this;
    if (frame.recorded) appendNode(frame.recorded, node);
    sinkInside(frame)?.markup?.(frame, node);
  }

  private keepsStrayText(frame: Frame, text: string): boolean {
    const { content, unknown } = frame;
    const isInNil = content === "nil" && (unknown === "error" || !isWhitespace(text));
    const code = isInNil ? "nil-with-content" : "unexpected-text";
    const describe = (): string => {
      if (isInNil) return `found the text ${quote(text)}, but a nil element must be empty`;
      const found = isWhitespace(text) ? "white space" : `the text ${quote(text.trim())}`;
      return `found ${found}, but <${frame.local}> ${content === "elements" ? "holds only elements" : "must be empty"}`;
    };
    const position = this.source.position();
    if (isInNil || unknown === "error") this.log.report(code, describe(), this.path(), position);
    else this.tolerate(code, describe, undefined, position);
    if (isInNil || unknown !== "keep") return false;
    sinkInside(frame)?.keep?.(frame, text);
    return true;
  }

  private tolerate(
    code: IssueCode,
    describe: () => string,
    attribute: string | undefined,
    position: Position | undefined,
    leavesTrace = true,
  ): void {
    if (leavesTrace) markLenient(this.frame);
    if (this.log.isWatched)
      this.log.report(code, describe(), this.path() + attributeStep(attribute), position, true);
  }

  private positionOf(attributeIndex: number | undefined): Position | undefined {
    const { source } = this;
    return attributeIndex === undefined ? source.elementPosition() : source.attributePosition(attributeIndex);
  }

  private own(text: string): string {
    return this.isChunked ? detach(text) : text;
  }
}

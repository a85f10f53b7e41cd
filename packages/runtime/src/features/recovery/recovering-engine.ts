import { attributesOf, type StartTag, XSI_NAMESPACE } from "@xsdbind/xml";
import type { Child } from "../../core/content/field.js";
import { assess } from "../../core/engine/assess.js";
import { Engine, type EngineSetup } from "../../core/engine/engine.js";
import type { Frame } from "../../core/engine/frame.js";
import { placeRoot, termsOf } from "../../core/engine/placement.js";
import { sinkInside } from "../../core/engine/routing.js";
import type { IssueCode } from "../../core/issues/issue.js";
import { appendNode } from "../../core/model/recording.js";
import type { SlipKeeper } from "./slip-keeper.js";

/**
 * Binds all that has a field to go to, whatever the content model says, and has the rest kept. It runs with
 * `unknown` and `invalid` at "keep", and what it reports is not meant for users.
 */
export class RecoveringEngine extends Engine {
  private readonly slips: SlipKeeper;
  /** By depth: whether an undecided cursor has taken the open element. */
  private readonly isAwaited: boolean[] = [];

  /** The `xsi:` attributes in spite of which the starting element is read by its declared type. */
  private ignoredXsi: string[] = [];

  private saysNil = false;

  constructor(setup: EngineSetup & { readonly slips: SlipKeeper }) {
    super(setup);
    this.slips = setup.slips;
  }

  override startElement(tag: StartTag): void {
    this.isAwaited[this.frame.depth + 1] = false;
    const attributes = attributesOf(tag);
    this.saysNil = attributes.some(
      ({ namespace, local, value }) => namespace === XSI_NAMESPACE && local === "nil" && /true|1/.test(value),
    );
    this.ignoredXsi = [];
    super.startElement(tag);
    const { frame } = this;
    this.slips.rememberAttributes(frame, attributes);
    for (const attribute of attributes) {
      if (attribute.namespace === XSI_NAMESPACE && this.ignoredXsi.includes(attribute.local))
        frame.sink?.otherAttribute(frame, attribute, "unknown");
    }
  }

  override endElement(): void {
    const { frame } = this;
    // A bad text shows only at the end.
    super.endElement();
    const { parent, child, isBad, depth } = frame;
    if (this.isAwaited[depth] && (isBad || !child) && parent!.sink) this.slips.leaveGap(parent!);
  }

  /** The fast path would pass `place` by. */
  override textOnlyElement(): boolean {
    return false;
  }

  override text(text: string): void {
    const { frame } = this;
    if (frame.content !== "nil") return super.text(text);
    sinkInside(frame)?.keep?.(frame, text);
    if (frame.recorded) appendNode(frame.recorded, text);
  }

  override report(code: IssueCode, message: string, attribute?: string): void {
    if (attribute === "nil") this.ignoredXsi.push(attribute);
    // A custom class has refused its content, which nothing else holds.
    if (code === "invalid-value" && attribute === undefined && this.frame.type.hasCustomContent)
      this.abort(code, message);
  }

  /** Any member may be absent but the root. One that only differs from its fixed value has the right type, and stays. */
  override reportBad(code: IssueCode, message: string, isOptional: boolean, attribute?: string): boolean {
    // Until it has been assessed, the only bad value that an element can have is its `xsi:nil`.
    if (this.frame.content === "skipped") {
      this.ignoredXsi.push("nil");
      if (this.frame.depth === 1 || !this.saysNil) return false;
    }
    const isMember = attribute !== undefined || this.frame.depth > 1;
    return (isOptional || isMember) && code !== "fixed-value" && super.reportBad(code, message, true);
  }

  protected override place(parent: Frame, frame: Frame, tag: StartTag): void {
    if (parent.depth === 0) frame.child = placeRoot(this, this.roots, frame);
    else if (parent.takesChildren) frame.child = this.placeByName(parent, frame);
    if (frame.child) this.assess(frame, tag);
    if (frame.child) parent.rememberOrder(frame.child, tag.namespace, tag.local);
  }

  private placeByName(parent: Frame, frame: Frame): Child | undefined {
    const { cursor, runs } = parent;
    const isFree = ({ field }: Child): boolean =>
      field.isArray || !runs?.findLast((run) => run.field === field);
    const expected = cursor.step(frame.namespace, frame.local);
    // The threads of an undecided cursor must hear of each child that is bound, and of no other.
    this.isAwaited[frame.depth] = cursor.isUndecided && expected !== undefined;
    if (cursor.isUndecided) return expected;
    if (expected) return isFree(expected) ? expected : undefined;
    const terms = termsOf(parent, frame).filter(({ child }) => isFree(child));
    const later = terms.find(({ leaf }) => leaf.rank > (cursor.state.leaf?.rank ?? 0));
    if (later) cursor.jumpTo(later);
    if (terms.length > 0) parent.isDisordered = true;
    return (later ?? terms[0])?.child;
  }

  private assess(frame: Frame, tag: StartTag): void {
    const { child } = frame;
    assess(this, frame, tag);
    if (frame.child) return;
    const type = child?.element?.type;
    // An element that has no type is kept whole, which the root cannot be.
    if (!type || (frame.depth > 1 && (type.abstract || child.form !== "object"))) return;
    this.ignoredXsi.push("type");
    frame.child = child;
    frame.type = type;
    frame.hasXsiType = frame.isBad = false;
    frame.content = frame.isNil ? "nil" : type.content;
    frame.cursor.reset(type.start);
  }
}

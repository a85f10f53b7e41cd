import { type EventSource, type StartTag, type TagAttribute, XSI_NAMESPACE } from "@xsdbind/xml";
import type { SimpleType, WriteContext } from "@xsdbind/datatypes";
import type { Child } from "../content/field.js";
import type { EngineContext } from "../engine/context.js";
import type { Frame } from "../engine/frame.js";
import type { AttributeRole } from "../engine/sink.js";
import type { AnyAttribute, AnyElement, AnyNode } from "../model/any-element.js";
import { type CustomContent, describeHookFault, hasCustomContent } from "../model/custom-content.js";
import { type Fields, isObject } from "../model/fields.js";
import { setMemberRoundTrip } from "../model/member-round-trips.js";
import { copyAttribute } from "../model/recording.js";
import {
  type DocumentRoundTrip,
  mayBeDefault,
  needRoundTrip,
  type RoundTrip,
  roundTripOf,
} from "../model/round-trip.js";
import { withoutStaleHints } from "../model/schema-hints.js";
import type { RootPlan } from "../plan/root-plan.js";
import { nameOfType } from "../plan/subtypes.js";
import type { TypePlan } from "../plan/type-plan.js";
import type { AttributePlan } from "../plan/value-slot.js";
import type { BuildListener } from "./build-listener.js";
import { Draft } from "./draft.js";
import type { ModelSink } from "./model-sink.js";

/** Turns the engine's typed events into instances of the generated classes. */
export class ObjectBuilder implements ModelSink {
  /** Constructors set the defaults. */
  readonly wantsDefaults = false;
  readonly wantsWhitespace = false;
  /** What stands outside the root, which the root gets at the end. */
  readonly document: DocumentRoundTrip = {};
  private readonly roots: RootPlan;
  private readonly listener: BuildListener | undefined;
  /** The text of each value is kept to the character, and not only where the value depends on it. */
  private readonly keepsEveryText: boolean;
  private readonly drafts: Draft[] = [];
  private readonly rootHolder: Fields = {};
  /** The root's value, if that can hold round-trip data. */
  private rootObject: object | undefined = undefined;
  private readonly ownPrefixes: WriteContext;
  private context!: EngineContext;

  constructor(roots: RootPlan, listener: BuildListener | undefined, keepsEveryText: boolean) {
    this.keepsEveryText = keepsEveryText;
    this.roots = roots;
    this.listener = listener;
    this.ownPrefixes = { version: roots.schema?.version ?? "1.0", prefixFor: (_namespace, wanted) => wanted };
    this.draftAt(0).reset(this.rootHolder, false);
  }

  get result(): unknown {
    return this.rootHolder[this.roots.field.name];
  }

  /** The round-trip data of an open element, made if it has none yet. */
  roundTripAt({ depth }: Frame): RoundTrip {
    return this.draftAt(depth).needRoundTrip();
  }

  startDocument(context: EngineContext): void {
    this.context = context;
    if (context.source.xmlVersion === "1.1") this.document.xmlVersion = "1.1";
    if (context.source.standalone !== undefined) this.document.standalone = context.source.standalone;
  }

  doctype(markup: string): void {
    this.document.doctype = markup;
  }

  open(frame: Frame, tag: StartTag): boolean {
    const draft = this.draftAt(frame.depth);
    const { type, child } = frame;
    let object: Fields | undefined;
    if (child?.form === "object") {
      if (!frame.isNil) object = type.instantiate();
      else if (frame.element?.type.hasAttributes) object = type.instantiateNil(frame.element.type);
    }
    if (type.hasDefaults && object) type.setCustomDefaults(object, this.context);
    draft.reset(object, type.keepsOrder);
    if (tag.declarations !== undefined || frame.hasXsiType || this.context.source.namespaces.hasAliases)
      this.keepTag(frame, tag, draft);
    this.listener?.started?.(frame, draft);
    return true;
  }

  attribute(frame: Frame, plan: AttributePlan, value: unknown, text = ""): void {
    const draft = this.draftAt(frame.depth);
    const { object } = draft;
    if (object === undefined) {
      const { namespace, local } = plan;
      return this.otherAttribute(frame, { namespace, local, prefix: "", value: text }, "hint");
    }
    if (plan.valueConstraint !== undefined && !plan.required && mayBeDefault(value, object[plan.field]))
      (draft.needRoundTrip().given ??= []).push(plan.field);
    object[plan.field] = value;
    if (plan.keepsSpelling || this.keepsEveryText) {
      const spelling = this.ownSpelling(plan.type, plan.representation, value, text);
      if (spelling !== undefined)
        setMemberRoundTrip(draft.needRoundTrip(), plan.field, 0, { text: spelling });
    }
  }

  otherAttribute(frame: Frame, attribute: TagAttribute, role: AttributeRole): void {
    const draft = this.draftAt(frame.depth);
    const field = frame.type.anyAttribute?.field;
    let list: AnyAttribute[];
    if (role === "wildcard" && draft.object && field) list = (draft.object[field] ??= []) as AnyAttribute[];
    else list = draft.needRoundTrip()[role === "unknown" ? "unknownAttributes" : "attributes"] ??= [];
    const { move } = this.context;
    const copy = copyAttribute(attribute);
    list.push(...(move ? withoutStaleHints(copy, move) : [copy]));
  }

  text(frame: Frame, text: string): void {
    const draft = this.draftAt(frame.depth);
    if (draft.deferred) draft.deferred.push(text);
    else if (frame.type.textField) draft.addText(frame.type.textField, text);
  }

  close(frame: Frame, content: unknown): void {
    const draft = this.draftAt(frame.depth);
    const { object } = draft;
    draft.trimArray();
    const slot = frame.type.simpleContent;
    if (slot !== undefined && content !== undefined && object !== undefined) object[slot.field] = content;
    const spellingMatters =
      slot !== undefined &&
      (slot.keepsSpelling || this.keepsEveryText || frame.child!.isRepresentedOtherwise);
    if (spellingMatters && content !== undefined) this.keepSpelling(frame, draft, content);
    if (frame.takesValueConstraint) draft.needRoundTrip().wasEmpty = true;
    if (draft.roundTrip || draft.deferred || draft.loose) this.finishDraft(frame, draft);
    if (frame.recorded && frame.type.hasCustomContent && hasCustomContent(object))
      this.handContent(object, frame.recorded);
    this.deliver(frame, object ?? (frame.isNil ? null : content), object ? undefined : draft.roundTrip);
  }

  textOnlyElement(parent: Frame, child: Child, type: TypePlan, value: unknown): boolean {
    const object = type.Model === undefined ? undefined : type.instantiate();
    if (object !== undefined) object[type.simpleContent!.field] = value;
    this.draftAt(parent.depth).store(child, object ?? value, undefined);
    return true;
  }

  any(frame: Frame, element: AnyElement): void {
    const isNull = frame.isNil && frame.child?.form === "anyType";
    if (isNull) this.deliver(frame, null, roundTripOfNil(element, this.context.source));
    else this.deliver(frame, element, undefined);
  }

  keep(parent: Frame, node: AnyNode): void {
    const draft = this.draftAt(parent.depth);
    draft.keep(node);
    if (parent.content === "simple") draft.anchorLoose(undefined, parent.text.length);
  }

  endDocument(): void {
    const holder = this.rootObject ?? (this.roots.field.isTagged ? this.result : undefined);
    if (isObject(holder) && Object.keys(this.document).length > 0)
      needRoundTrip(holder).document = this.document;
  }

  private keepTag(frame: Frame, tag: StartTag, draft: Draft): void {
    const { type } = frame;
    if (tag.declarations) draft.needRoundTrip().namespaces = tag.declarations;
    if (this.context.source.namespaces.hasAliases && !this.hasWritersPrefix(frame))
      draft.needRoundTrip().prefix = tag.prefix;
    if (frame.hasXsiType && (!draft.object || type === frame.element?.type || frame.element?.alternatives)) {
      const { namespace, local = "" } = nameOfType(type.descriptor);
      draft.needRoundTrip().type = [namespace, local];
    }
  }

  private keepSpelling({ type, child, text }: Frame, draft: Draft, value: unknown): void {
    const slot = type.simpleContent!;
    const { representation } = draft.object ? slot : child!;
    const spelling = this.ownSpelling(slot.type, representation, value, text);
    if (spelling !== undefined) draft.needRoundTrip().text = spelling;
  }

  /** Stores what had to wait, and hands the round-trip data to the object. */
  private finishDraft(frame: Frame, draft: Draft): void {
    const { type } = frame;
    if (type.simpleContent && draft.roundTrip?.kept)
      draft.roundTrip.keptIn = frame.takesValueConstraint ? "" : frame.text;
    if (draft.deferred) draft.settle(frame.cursor.decide(), type.textField);
    if (draft.loose) draft.anchorLoose(undefined, 0);
    // A wrong order is not written back.
    if (frame.isDisordered) delete draft.roundTrip?.order;
    draft.attachRoundTrip(type.model.fields);
  }

  private handContent(object: CustomContent, element: AnyElement): void {
    // A hook is promised valid content, and the document is refused anyway.
    if (this.context.log.issues.length > 0) return;
    try {
      object.readContent(element);
    } catch (error) {
      this.context.report("invalid-value", describeHookFault("readContent", error));
    }
  }

  private deliver(frame: Frame, value: unknown, roundTrip: RoundTrip | undefined): void {
    const parent = frame.parent!;
    const child = frame.child!;
    const draft = this.draftAt(parent.depth);
    this.listener?.ended?.(frame, value);
    if (parent.cursor.isUndecided)
      (draft.deferred ??= []).push({ value, roundTrip, recorded: frame.recorded });
    else draft.store(child, value, roundTrip);
    if (parent.depth > 0 || child.form === "value" || !isObject(value)) return;
    this.rootObject = value;
    const { namespace, local } = frame;
    if (!this.roots.byName.get(namespace, local)) this.document.rootName = `{${namespace}}${local}`;
  }

  private draftAt(depth: number): Draft {
    return (this.drafts[depth] ??= new Draft(depth, this.listener));
  }

  /** Mirrors the writer, which takes the parent's prefix if it fits. */
  private hasWritersPrefix({ parent, namespace, prefix }: Frame): boolean {
    const { namespaces } = this.context.source;
    const fitsParent = parent && parent.depth > 0 && namespaces.resolve(parent.prefix) === namespace;
    return prefix === (fitsParent ? parent.prefix : namespaces.prefixOf(namespace, true));
  }

  /** The text of a value, if the writer would spell it otherwise. */
  private ownSpelling(
    type: SimpleType,
    representation: SimpleType,
    value: unknown,
    text: string,
  ): string | undefined {
    const spelling = this.keepsEveryText ? text : type.normalize(text);
    return representation.format(value, this.ownPrefixes) === spelling ? undefined : spelling;
  }
}

/** The markup of a nil element of `anyType`, whose value is only `null`. */
function roundTripOfNil(element: AnyElement, source: EventSource): RoundTrip | undefined {
  const { lenient: _, ...rest } = roundTripOf(element) ?? {};
  const own = Object.keys(rest).length > 0 ? rest : undefined;
  const others = element.attributes.filter(
    ({ namespace, name }) => namespace !== XSI_NAMESPACE || name !== "nil",
  );
  // Only what a QName in a value may need: a copy of every binding for each element would be quadratic.
  const prefixes = new Set(["", ...others.flatMap(({ value }) => value.match(/(?<!\S)[^\s:]+(?=:)/g) ?? [])]);
  // Its spelling lists its own declarations, which are then written again.
  if (own?.spelling?.startTag?.includes("xmlns"))
    for (const [prefix] of source.namespaces.scope.declarations) prefixes.add(prefix);
  else if (others.length === 0) return own;
  const namespaces = [...prefixes].flatMap((prefix) => {
    const namespace = prefix === "xml" ? undefined : source.namespaces.resolve(prefix);
    return namespace ? [[prefix, namespace] as const] : [];
  });
  return { ...own, attributes: others, namespaces };
}

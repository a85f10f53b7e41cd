import type { SimpleType, WriteContext } from "@xsdbind/datatypes";
import { type EventSource, type StartTag, type TagAttribute, XSI_NAMESPACE } from "@xsdbind/xml";
import { copyAttribute } from "../engine/any-recorder.js";
import type { Engine } from "../engine/engine.js";
import type { Frame } from "../engine/frame.js";
import type { AttributeRole, Sink } from "../engine/sink.js";
import type { AnyAttribute, AnyElement, AnyNode } from "../model/any-element.js";
import { type CustomContent, describeHookFault, hasCustomContent } from "../model/custom-content.js";
import { type Fields, isObject } from "../model/fields.js";
import { setMemberNote } from "../model/member-notes.js";
import { mayBeDefault, needNote, type Note } from "../model/note.js";
import type { Child } from "../plan/child.js";
import { nameOfType } from "../plan/subtypes.js";
import type { TypePlan } from "../plan/type-plan.js";
import type { AttributePlan } from "../plan/value-slot.js";
import { Draft } from "./draft.js";

/** Turns the engine's typed events into instances of the generated classes. */
export class ObjectBuilder implements Sink {
  /** Constructors set the defaults. */
  readonly wantsDefaults = false;
  protected readonly engine: Engine;
  private readonly drafts: Draft[] = [];
  private readonly document: Fields = {};
  private readonly ownPrefixes: WriteContext;
  private doctypeMarkup: string | undefined = undefined;

  constructor(engine: Engine) {
    this.engine = engine;
    this.ownPrefixes = { version: engine.version, prefixFor: (_namespace, wanted) => wanted };
    this.draftAt(0).reset(this.document, false);
  }

  /** The value of the root element, once it has ended. */
  get result(): unknown {
    return this.document[this.engine.roots.field.name];
  }

  doctype(markup: string): void {
    this.doctypeMarkup = markup;
  }

  open(frame: Frame, tag: StartTag): void {
    const draft = this.draftAt(frame.depth);
    const { type, child } = frame;
    let object: Fields | undefined;
    if (child?.form === "object") {
      if (!frame.isNil) object = type.instantiate();
      else if (frame.element?.type.hasAttributes) object = type.instantiateNil(frame.element.type);
    }
    if (type.hasPresets && object)
      for (const plan of type.unsetPresets) object[plan.field] = plan.readPreset(this.engine);
    draft.reset(object, type.keepsOrder);
    if (tag.declarations !== undefined || frame.hasXsiType || this.engine.source.namespaces.hasAliases)
      this.noteTag(frame, tag, draft);
  }

  private noteTag(frame: Frame, tag: StartTag, draft: Draft): void {
    const { type } = frame;
    if (tag.declarations) draft.needNote().namespaces = tag.declarations;
    if (this.engine.source.namespaces.hasAliases && !this.isUsualPrefix(frame))
      draft.needNote().prefix = tag.prefix;
    if (frame.hasXsiType && (!draft.object || type === frame.element?.type || frame.element?.alternatives)) {
      const { namespace, local = "" } = nameOfType(type.descriptor);
      draft.needNote().type = [namespace, local];
    }
  }

  attribute(frame: Frame, plan: AttributePlan, value: unknown, text = ""): void {
    const draft = this.draftAt(frame.depth);
    const { object } = draft;
    if (object === undefined) {
      this.otherAttribute(
        frame,
        { namespace: plan.namespace, local: plan.local, prefix: "", value: text },
        "hint",
      );
      return;
    }
    if (plan.preset !== undefined && !plan.required && mayBeDefault(value, object[plan.field])) {
      (draft.needNote().given ??= []).push(plan.field);
    }
    object[plan.field] = value;
    if (plan.keepsSpelling) {
      const spelling = this.unusualSpelling(plan.type, plan.representation, value, text);
      if (spelling !== undefined) setMemberNote(draft.needNote(), plan.field, 0, { text: spelling });
    }
  }

  otherAttribute(frame: Frame, attribute: TagAttribute, role: AttributeRole): void {
    const draft = this.draftAt(frame.depth);
    const field = frame.type.anyAttribute?.field;
    let list: AnyAttribute[];
    if (role === "wildcard" && draft.object && field) list = (draft.object[field] ??= []) as AnyAttribute[];
    else list = draft.needNote()[role === "unknown" ? "unknownAttributes" : "attributes"] ??= [];
    list.push(copyAttribute(attribute));
  }

  text(frame: Frame, text: string): void {
    if (frame.type.hasCustomContent) return;
    const draft = this.draftAt(frame.depth);
    if (draft.deferred) draft.deferred.push(text);
    else if (frame.type.textField) draft.addText(frame.type.textField, text);
  }

  close(frame: Frame, value: unknown, captured: AnyElement | undefined): void {
    const draft = this.draftAt(frame.depth);
    const { object } = draft;
    draft.trimArray();
    const slot = frame.type.simpleContent;
    if (slot !== undefined && value !== undefined && object !== undefined) object[slot.field] = value;
    if (frame.isUsual && !slot?.keepsSpelling && !draft.note && !draft.deferred && !draft.loose)
      return this.draftAt(frame.depth - 1).store(frame.child!, object ?? value, undefined);
    this.finishDraft(frame, draft, value, captured);
    this.deliver(frame, object ?? (frame.isNil ? null : value), object ? undefined : draft.note, captured);
  }

  /** Notes what the fields cannot hold, and stores what had to wait. */
  private finishDraft(frame: Frame, draft: Draft, value: unknown, captured: AnyElement | undefined): void {
    const { object } = draft;
    const slot = frame.type.simpleContent;
    if (slot && value !== undefined) {
      const representation = object || !frame.child ? slot.representation : frame.child.representation;
      if (slot.type.spellingMatters || slot.type !== representation) {
        const spelling = this.unusualSpelling(slot.type, representation, value, frame.text);
        if (spelling !== undefined) draft.needNote().text = spelling;
      }
    }
    if (frame.layout) draft.needNote().layout = frame.layout;
    if (frame.takesPreset) draft.needNote().wasEmpty = true;
    if (slot && draft.note?.kept) draft.note.keptIn = frame.takesPreset ? "" : frame.text;
    if (draft.deferred) this.settle(frame);
    if (draft.loose) draft.anchorLoose(undefined, 0);
    // A wrong order is not written back.
    if (frame.isDisordered) delete draft.note?.order;
    draft.attachNote(frame.type.model.fields);
    if (captured && hasCustomContent(object)) this.handContent(object, captured);
  }

  plainElement(parent: Frame, child: Child, type: TypePlan, value: unknown): boolean {
    const object = type.Model === undefined ? undefined : type.instantiate();
    if (object !== undefined) object[type.simpleContent!.field] = value;
    this.draftAt(parent.depth).store(child, object ?? value, undefined);
    return true;
  }

  any(frame: Frame, element: AnyElement): void {
    if (frame.isNil && frame.child?.form === "anyType") {
      const note = noteOfNil(element, this.engine.source);
      this.deliver(frame, null, frame.layout ? { ...note, layout: frame.layout } : note, element);
    } else this.deliver(frame, element, undefined, element);
  }

  keep(parent: Frame, node: AnyNode): void {
    const draft = this.draftAt(parent.depth);
    (draft.loose ??= []).push(node);
    if (parent.content === "simple") draft.anchorLoose(undefined, parent.text.length);
  }

  /** Stores the children of an ending element whose fields depended on their later siblings. */
  protected settle(frame: Frame): void {
    const draft = this.draftAt(frame.depth);
    if (draft.deferred) draft.settle(frame.cursor.decide(), frame.type.textField);
  }

  private handContent(object: CustomContent, element: AnyElement): void {
    // A hook is promised valid content, and the document is refused anyway.
    if (this.engine.log.issues.length > 0) return;
    try {
      object.readContent(element);
    } catch (error) {
      this.engine.report("invalid-value", describeHookFault("readContent", error));
    }
  }

  private deliver(
    frame: Frame,
    value: unknown,
    note: Note | undefined,
    captured: AnyElement | undefined,
  ): void {
    const { parent, child } = frame;
    if (!parent || !child) return;
    const draft = this.draftAt(parent.depth);
    if (parent.cursor.isUndecided) (draft.deferred ??= []).push({ value, note, captured });
    else draft.store(child, value, note);
    if (parent.depth === 0) this.noteDocument(child.form !== "value" && isObject(value) ? value : undefined);
  }

  private noteDocument(rootObject: Fields | undefined): void {
    const isVersion11 = this.engine.source.xmlVersion === "1.1";
    const holder = rootObject ?? (this.engine.roots.field.isTagged ? this.result : undefined);
    if (!isObject(holder) || (this.doctypeMarkup === undefined && !isVersion11 && !this.engine.layout))
      return;
    needNote(holder).document = {
      ...this.engine.layout?.document,
      ...(isVersion11 && { xmlVersion: "1.1" }),
      ...(this.doctypeMarkup !== undefined && { doctype: this.doctypeMarkup }),
    };
  }

  protected draftAt(depth: number): Draft {
    return (this.drafts[depth] ??= new Draft());
  }

  /** Mirrors the writer, which takes the parent's prefix if it fits. */
  private isUsualPrefix({ parent, namespace, prefix }: Frame): boolean {
    const { namespaces } = this.engine.source;
    const fitsParent = parent && parent.depth > 0 && namespaces.resolve(parent.prefix) === namespace;
    return prefix === (fitsParent ? parent.prefix : namespaces.prefixOf(namespace, true));
  }

  private unusualSpelling(
    type: SimpleType,
    representation: SimpleType,
    value: unknown,
    text: string,
  ): string | undefined {
    const spelling = type.normalize(text);
    return representation.format(value, this.ownPrefixes) === spelling ? undefined : spelling;
  }
}

/** The markup of a nil element of `anyType`, whose value is only `null`. */
function noteOfNil({ attributes }: AnyElement, source: EventSource): Note | undefined {
  const others = attributes.filter(({ namespace, name }) => namespace !== XSI_NAMESPACE || name !== "nil");
  if (others.length === 0) return undefined;
  // Only what a QName in a value may need: a copy of every binding for each element would be quadratic.
  const prefixes = new Set(["", ...others.flatMap(({ value }) => value.match(/(?<!\S)[^\s:]+(?=:)/g) ?? [])]);
  const declarations = [...prefixes].flatMap((prefix) => {
    const namespace = prefix === "xml" ? undefined : source.namespaces.resolve(prefix);
    return namespace ? [[prefix, namespace] as const] : [];
  });
  return { attributes: others, namespaces: declarations };
}

import type { TagAttribute } from "@xsdbind/xml";
import type { Child } from "../../core/content/field.js";
import type { CallbackDefinition } from "../../core/descriptors/definitions.js";
import type { EngineContext } from "../../core/engine/context.js";
import type { Frame } from "../../core/engine/frame.js";
import type { AttributeRole, Sink } from "../../core/engine/sink.js";
import type { IssueLog } from "../../core/issues/issue-log.js";
import type { AnyElement } from "../../core/model/any-element.js";
import { copyAttribute } from "../../core/model/recording.js";
import type { AttributePlan } from "../../core/plan/value-slot.js";
import { type CallbackTable, callbackTableOf } from "./callback-table.js";
import { chooseParser, typeServedBy } from "./choose-parser.js";
import type { Callbacks, Skeleton } from "./skeleton.js";
import { type Wire, wireOf } from "./wiring.js";

/** An open element. One serves all the elements at its depth. */
class Listener {
  /** Undefined for a simple value. */
  parser: Skeleton | undefined = undefined;
  table: CallbackTable | undefined = undefined;
  /** The parent's callback. */
  callback: CallbackDefinition | undefined = undefined;
  /** Mixed text waits for its end, so that the chunks of the input do not show. */
  text = "";
}

/** What the dispatcher asks of the document. */
interface Roots {
  wireFor(kind: string): Wire | undefined;
  finish(kind: string, result: unknown): void;
  /** Throws if the user has stopped the work. */
  checkStopped(): void;
}

/** Turns the engine's typed events into calls of the user's parsers. */
export class Dispatcher implements Sink {
  readonly wantsDefaults = true;
  readonly wantsWhitespace = false;
  private readonly log: IssueLog;
  private readonly roots: Roots;
  private readonly listeners: Listener[] = [];

  constructor(log: IssueLog, roots: Roots) {
    this.log = log;
    this.roots = roots;
  }

  startDocument(): void {}

  open(frame: Frame): boolean {
    const listener = this.listenerAt(frame.depth);
    const parent = this.listenerAt(frame.depth - 1);
    this.flushText(parent);
    listener.parser = listener.table = undefined;
    listener.callback = parent.table?.elements.get(frame.namespace, frame.local);
    const { descriptor } = frame.type;
    const isWanted = frame.depth === 1 || listener.callback !== undefined;
    // The engine goes on validating what nobody listens to.
    if (!isWanted || !this.isSound) return false;
    if (frame.child?.form !== "object" || descriptor.kind === "simple") return true;
    if (frame.isNil && !frame.element?.type.hasAttributes) return true;
    const parser = chooseParser(this.wireFor(frame, parent, listener), descriptor);
    const served = parser && typeServedBy(parser, descriptor);
    if (!parser || !served) {
      if (frame.depth === 1) this.roots.finish(frame.child.kind, undefined);
      return false;
    }
    listener.parser = parser;
    listener.table = callbackTableOf(served);
    parser.pre();
    this.roots.checkStopped();
    return true;
  }

  attribute(frame: Frame, { namespace, local }: AttributePlan, value: unknown): void {
    const listener = this.listenerAt(frame.depth);
    this.deliver(listener, listener.table?.attributes.get(namespace, local), value);
  }

  absent(frame: Frame, plan: AttributePlan, context: EngineContext): void {
    if (plan.valueConstraint !== undefined) this.attribute(frame, plan, plan.readConstraintValue(context));
  }

  otherAttribute(frame: Frame, attribute: TagAttribute, role: AttributeRole): void {
    const listener = this.listenerAt(frame.depth);
    if (role === "wildcard")
      this.call(listener.parser, listener.table?.others.anyAttribute, copyAttribute(attribute));
  }

  text(frame: Frame, text: string): void {
    const listener = this.listenerAt(frame.depth);
    if (listener.table?.others.text !== undefined) listener.text += text;
  }

  close(frame: Frame, value: unknown): void {
    const listener = this.listenerAt(frame.depth);
    const { parser } = listener;
    this.flushText(listener);
    if (!parser) return this.handUp(frame, listener.callback, frame.isNil ? null : value);
    if (value !== undefined) this.call(parser, listener.table?.others.value, value);
    if (!this.isSound) return;
    if (frame.isNil) parser.nil();
    const result = parser.post();
    this.roots.checkStopped();
    this.handUp(frame, listener.callback, result);
  }

  textOnlyElement(parent: Frame, { form, element, kind }: Child, _type: unknown, value: unknown): boolean {
    if (form !== "value" || !element) return false;
    const listener = this.listenerAt(parent.depth);
    const callback = listener.table?.elements.get(element.namespace, element.local);
    this.flushText(listener);
    this.deliver(listener, callback, value, callback?.ref && kind);
    return true;
  }

  any(frame: Frame, element: AnyElement): void {
    const parent = this.listenerAt(frame.depth - 1);
    this.flushText(parent);
    if (frame.child?.form === "any") this.call(parent.parser, parent.table?.others.any, element);
    else
      this.handUp(
        frame,
        parent.table?.elements.get(frame.namespace, frame.local),
        frame.isNil ? null : element,
      );
  }

  /** After an issue, parsers hear nothing more: they are promised valid content. */
  private get isSound(): boolean {
    return this.log.issues.length === 0;
  }

  private wireFor({ depth, child }: Frame, parent: Listener, { callback }: Listener): Wire | undefined {
    if (depth === 1) return child && this.roots.wireFor(child.kind);
    return parent.parser && callback && wireOf(parent.parser, callback.name);
  }

  private handUp({ depth, child }: Frame, callback: CallbackDefinition | undefined, value: unknown): void {
    if (depth > 1) this.deliver(this.listenerAt(depth - 1), callback, value, callback?.ref && child?.kind);
    else if (child) this.roots.finish(child.kind, value);
  }

  private deliver(
    { parser }: Listener,
    callback: CallbackDefinition | undefined,
    value: unknown,
    kind?: string,
  ): void {
    if (!parser || !callback) return;
    if (!callback.converts || value === null) return this.call(parser, callback.name, value, kind);
    const converter = this.isSound ? chooseParser(wireOf(parser, callback.name), undefined) : undefined;
    if (!converter) return;
    converter.pre();
    this.call(converter, "value", value);
    this.call(parser, callback.name, converter.post(), kind);
  }

  private flushText(listener: Listener): void {
    const { text } = listener;
    if (text === "") return;
    listener.text = "";
    this.call(listener.parser, listener.table?.others.text, text);
  }

  private call(parser: Skeleton | undefined, name: string | undefined, value: unknown, kind?: string): void {
    if (!parser || name === undefined || !this.isSound) return;
    (parser as unknown as Callbacks)[name]?.(value, kind);
    this.roots.checkStopped();
  }

  private listenerAt(depth: number): Listener {
    return (this.listeners[depth] ??= new Listener());
  }
}

import { type AnyElement, type Engine, type Frame, ObjectBuilder } from "@xsdbind/runtime";
import type { DomElement } from "./dom-types.js";
import { keepElement, linkAny, linkValue, nodeOf } from "./links.js";

/** Builds objects, and links each to the element that `cursor` is at when it ends. */
export class LinkingBuilder extends ObjectBuilder {
  private readonly cursor: { readonly element: DomElement | undefined };

  constructor(engine: Engine, cursor: LinkingBuilder["cursor"]) {
    super(engine);
    this.cursor = cursor;
  }

  override close(frame: Frame, value: unknown, captured: AnyElement | undefined): void {
    const { object } = this.draftAt(frame.depth);
    super.close(frame, value, captured);
    const { element } = this.cursor;
    if (!element) return;
    if (captured && frame.type.hasCustomContent) linkAny(element, captured, keepElement);
    else if (captured) keepElement(captured, element);
    if (object) keepElement(object, element);
    linkValue(element, object ?? (frame.isNil ? null : value), frame.type);
    this.linkRoot(frame, element);
  }

  override any(frame: Frame, any: AnyElement): void {
    super.any(frame, any);
    const { element } = this.cursor;
    if (!element) return;
    if (frame.isNil && frame.child?.form === "anyType") linkValue(element, null, undefined);
    else linkAny(element, any, keepElement);
    this.linkRoot(frame, element);
  }

  /** Only now is it known which of the waiting children a wildcard takes. */
  protected override settle(frame: Frame): void {
    const waiting = this.draftAt(frame.depth).deferred?.filter((entry) => typeof entry !== "string") ?? [];
    const children = waiting.length > 0 ? frame.cursor.decide() : [];
    for (const [index, { captured }] of waiting.entries()) {
      const element = captured && children[index]?.form === "any" ? nodeOf<DomElement>(captured) : undefined;
      if (element && captured) linkAny(element, captured, keepElement);
    }
    super.settle(frame);
  }

  /** The `{ kind, value }` of `anyRoot` stands for the root element too. */
  private linkRoot(frame: Frame, element: DomElement): void {
    if (frame.depth === 1 && this.engine.roots.field.isTagged && this.result)
      keepElement(this.result, element);
  }
}

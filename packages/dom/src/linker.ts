import { AnyElement, type BuildListener, type Frame, isObject } from "@xsdbind/runtime";
import type { DomElement } from "./dom-types.js";
import { keepElement, linkAny, linkValue, nodeOf } from "./links.js";

/** Links each value of a model that is being built to the element that `cursor` is at when it ends. */
export class Linker implements BuildListener {
  /** The root element, once it has ended. */
  root: DomElement | undefined = undefined;
  private readonly cursor: { readonly element: DomElement | undefined };

  constructor(cursor: Linker["cursor"]) {
    this.cursor = cursor;
  }

  ended({ child, type, recorded, depth }: Frame, value: unknown): void {
    const { element } = this.cursor;
    if (!element) return;
    if (depth === 1) this.root = element;
    if (child?.form === "any" || child?.form === "anyType") {
      if (value instanceof AnyElement) linkAny(element, value, keepElement);
      else linkValue(element, null, undefined);
      return;
    }
    if (recorded && type.hasCustomContent) linkAny(element, recorded, keepElement);
    else if (recorded) keepElement(recorded, element);
    if (child?.form === "object" && isObject(value)) keepElement(value, element);
    linkValue(element, value, type);
  }

  becameWildcard(recorded: AnyElement): void {
    const element = nodeOf<DomElement>(recorded);
    if (element) linkAny(element, recorded, keepElement);
  }
}

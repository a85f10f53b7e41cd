// Which node stands for which value. The links are weak, and the model itself holds none.
import type { Element as XmldomElement } from "@xmldom/xmldom";
import { AnyElement, isFields, type TypePlan } from "@xsdbind/runtime";
import { attributesOf, nameOf } from "./dom-names.js";
import { childrenOf, type DomElement, type DomNode, isElement, isText } from "./dom-types.js";

const elementsByObject = /* @__PURE__ */ new WeakMap<object, DomElement>();
const valuesByNode = /* @__PURE__ */ new WeakMap<DomNode, unknown>();

/**
 * The element that `parseKeepingDom` read an object from; undefined for any other object.
 * `Element` is xmldom's, unless a DOM of another kind was parsed.
 * @example
 * ```ts examples/xpath/main.ts
 * console.log(`${plant.name} came from <${nodeOf(plant)?.tagName}>`);
 * ```
 */
export function nodeOf<Element extends DomElement = XmldomElement>(object: object): Element | undefined {
  return elementsByObject.get(object) as Element | undefined;
}

/**
 * What `parseKeepingDom` made of a node: the object of an element, or the typed value of an attribute, a
 * simple element or its text. Undefined if the node has none.
 * @see {@link nodeOf}
 */
export function objectOf(node: DomNode): unknown {
  return valuesByNode.get(node);
}

export function keepElement(object: object, element: DomElement): void {
  elementsByObject.set(object, element);
}

/** Links a finished element, its attributes and its text to their values. */
export function linkValue(element: DomElement, value: unknown, type: TypePlan | undefined): void {
  valuesByNode.set(element, value);
  const object = isFields(value) && type?.descriptor.kind === "complex" ? value : undefined;
  if (object && type) {
    for (const node of attributesOf(element)) {
      const { namespace, local } = nameOf(node);
      const plan = type.attributes.find((each) => each.local === local && each.namespace === namespace);
      if (plan) valuesByNode.set(node, object[plan.field]);
    }
  }
  if (!type?.simpleContent) return;
  const content = object ? object[type.simpleContent.field] : value;
  for (const node of childrenOf(element).filter(isText)) valuesByNode.set(node, content);
}

/** Links a finished element and those inside it to an `AnyElement` and its own, and tells `onLink` each pair. */
export function linkAny(root: DomElement, rootAny: AnyElement, onLink?: typeof keepElement): void {
  const pending: [DomElement, AnyElement][] = [[root, rootAny]];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [element, any] = pair;
    const children = childrenOf(element);
    // They are typed already if only later siblings showed that a wildcard takes the element.
    for (const node of [...attributesOf(element), ...children]) valuesByNode.delete(node);
    valuesByNode.set(element, any);
    onLink?.(any, element);
    const inner = any.children.filter((child) => child instanceof AnyElement);
    let next = 0;
    for (const node of children.filter(isElement)) {
      const [candidate, { namespace, local }] = [inner[next], nameOf(node)];
      // A skipped element is only in the DOM.
      if (candidate?.name !== local || candidate.namespace !== namespace) continue;
      pending.push([node, candidate]);
      next++;
    }
  }
}

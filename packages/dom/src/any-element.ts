import type { Element as XmldomElement } from "@xmldom/xmldom";
import {
  type AnyElement,
  AnyElementOutput,
  Emitter,
  logFor,
  writeAnyElement,
  writeWhole,
} from "@xsdbind/runtime";
import { checkedOutput } from "./checked-output.js";
import { DomOutput, newDocument } from "./dom-output.js";
import { DomSource } from "./dom-source.js";
import type { DomDocument, DomElement } from "./dom-types.js";

/**
 * An `AnyElement` as an element of a new xmldom document, not yet attached.
 * @example
 * ```ts examples/biography-dom/bio.ts
 * this.dom = anyToDom(element);
 * ```
 */
export function anyToDom(element: AnyElement): XmldomElement;
/** An `AnyElement` as an element of the given document, not yet attached. */
export function anyToDom<Element extends DomElement>(
  element: AnyElement,
  document: DomDocument<Element>,
): Element;
export function anyToDom(element: AnyElement, document: DomDocument = newDocument()): DomElement | undefined {
  const output = new DomOutput(document);
  const emitter = new Emitter({
    schema: undefined,
    log: logFor({}),
    options: { pretty: false },
    output: checkedOutput(output),
  });
  writeWhole(emitter, () => writeAnyElement(emitter, element, {}));
  return output.root;
}

/**
 * A DOM element as an `AnyElement`, with the prefixes that are in scope where it stands.
 * @example
 * ```ts examples/biography-dom/bio.ts
 * return anyFromDom(this.dom);
 * ```
 */
export function anyFromDom(element: DomElement): AnyElement {
  const source = new DomSource({ depth: Infinity, attributes: Infinity, nameLength: Infinity });
  const output = new AnyElementOutput(() => source.namespaces.scope);
  source.read(element, output);
  return output.root!;
}

import type { Document as XmldomDocument } from "@xmldom/xmldom";
import {
  checkOptions,
  describeValue,
  type Descriptor,
  isObject,
  type NoInference,
  refusal,
  SERIALIZE_OPTIONS,
  type SerializeOptions,
} from "@xsdbind/runtime";
import { XMLNS_NAMESPACE } from "@xsdbind/xml";
import { declarationsAround } from "./dom-names.js";
import { DomOutput, newDocument } from "./dom-output.js";
import { type DomDocument, type DomElement, firstElementIn, isDocument, isElement } from "./dom-types.js";
import { writeDom } from "./write-dom.js";

/** The options of `serializeDom`. */
export interface SerializeDomOptions extends Omit<
  SerializeOptions,
  | "declaration"
  | "pretty"
  | "lineEnd"
  | "selfClosing"
  | "cdata"
  | "standalone"
  | "doctype"
  | "instructions"
  | "byteOrderMark"
> {
  /**
   * Indents with text nodes, though never inside mixed or wildcard content.
   * @defaultValue false
   */
  readonly pretty?: boolean | string | undefined;
}

/**
 * Writes a value as the last child of `parent`, an element or an empty document, and returns the new element.
 * @throws XsdError with every issue found; `parent` is then unchanged.
 * @example
 * ```ts examples/xpath/main.ts
 * const document = serializeDom(gardenElement, garden); // a new xmldom document
 * const element = serializeDom(gardenElement, garden, { parent: body }); // its last child
 * ```
 */
export function serializeDom<Value, Input, Element extends DomElement>(
  descriptor: Descriptor<Value, Input>,
  value: NoInference<Value | Input>,
  options: SerializeDomOptions & { readonly parent: Element | DomDocument<Element> },
): Element;
/**
 * Writes a value as a new xmldom document.
 * @throws XsdError with every issue found, up to `limits.issues`.
 */
export function serializeDom<Value, Input>(
  descriptor: Descriptor<Value, Input>,
  value: NoInference<Value | Input>,
  options?: SerializeDomOptions,
): XmldomDocument;
export function serializeDom(
  descriptor: Descriptor,
  value: unknown,
  options: SerializeDomOptions & { readonly parent?: DomElement | DomDocument } = {},
): DomElement | DomDocument | undefined {
  checkOptions(options, SERIALIZE_OPTIONS);
  const { parent = newDocument() } = options;
  const output = new DomOutput(documentOf(parent));
  writeDom(descriptor, value, output, options);
  const { root } = output;
  // Or the parent's default namespace would capture unprefixed names, in QName values too.
  if (root && isElement(parent) && declarationsAround(parent).get("") && !declarationsAround(root).has(""))
    root.setAttributeNS(XMLNS_NAMESPACE, "xmlns", "");
  output.attachTo(parent);
  return options.parent ? root : parent;
}

function documentOf(parent: DomElement | DomDocument): DomDocument {
  const document = isObject(parent) && (isElement(parent) ? parent.ownerDocument : parent);
  const isFull = document === parent && firstElementIn(parent) !== undefined;
  if (document && isDocument(document) && !isFull) return document;
  const found = isFull ? "a document that has a root" : describeValue(parent);
  throw refusal("wrong-type", `found ${found} as the parent, expected a DOM element or an empty document`);
}

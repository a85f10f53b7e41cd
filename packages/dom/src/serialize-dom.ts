import type { Document as XmldomDocument } from "@xmldom/xmldom";
import {
  describeValue,
  type Descriptor,
  Emitter,
  Engine,
  isObject,
  logFor,
  type NoInference,
  rootNoteOf,
  rootPlanOf,
  type SerializeOptions,
  walk,
  writeMember,
  XsdError,
} from "@xsdbind/runtime";
import { XMLNS_NAMESPACE } from "@xsdbind/xml";
import { checkedOutput } from "./checked-output.js";
import { DomOutput, newDocument } from "./dom-output.js";
import { declarationsAround } from "./dom-source.js";
import { childrenOf, type DomDocument, type DomElement, isDocument, isElement } from "./dom-types.js";

/** The options of `serializeDom`. */
export interface SerializeDomOptions extends Omit<SerializeOptions, "declaration" | "pretty"> {
  /**
   * Indents with text nodes, though never inside mixed or wildcard content.
   * @defaultValue false
   */
  readonly pretty?: boolean | undefined;
}

/**
 * Writes a value as the last child of `parent`, an element or an empty document, and returns the new element.
 * @throws XsdError with every issue found; `parent` is then unchanged.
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

export function writeDom(
  descriptor: Descriptor,
  value: unknown,
  dom: DomOutput<DomElement>,
  options: SerializeDomOptions,
  onValue?: Emitter["onValue"],
): void {
  const [roots, log] = [rootPlanOf(descriptor), logFor(options)];
  const { xmlVersion, prolog, epilog } = rootNoteOf(roots, value)?.document ?? {};
  const engine = options.validate === false ? undefined : new Engine(roots, log, options);
  const targets = { output: checkedOutput(dom, xmlVersion), engine, xmlVersion };
  const emitter = new Emitter(roots, log, targets, { ...options, pretty: options.pretty ?? false });
  emitter.onValue = onValue;
  walk(emitter, (walker) => {
    emitter.indenter?.outsideRoot(prolog);
    writeMember(walker, roots.field, value, 0, undefined, undefined);
    walker.finish();
    emitter.indenter?.outsideRoot(epilog);
  });
}

function documentOf(parent: DomElement | DomDocument): DomDocument {
  const document = isObject(parent) && (isElement(parent) ? parent.ownerDocument : parent);
  const isFull = document === parent && childrenOf(parent).some(isElement);
  if (document && isDocument(document) && !isFull) return document;
  const found = isFull ? "a document that has a root" : describeValue(parent);
  const message = `found ${found} as the parent, expected a DOM element or an empty document`;
  throw new XsdError([{ code: "wrong-type", message, path: "" }]);
}

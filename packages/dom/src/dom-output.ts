import { DOMImplementation } from "@xmldom/xmldom";
import { type Output, reasonOf } from "@xsdbind/runtime";
import {
  attributesOf,
  declarationName,
  qualifiedName,
  type StartTag,
  XmlError,
  XMLNS_NAMESPACE,
} from "@xsdbind/xml";
import type { DomDocument, DomElement, DomNode } from "./dom-types.js";

/** Builds DOM nodes from the events of a model. */
export class DomOutput<Element extends DomElement> implements Output {
  /** The outermost element, which is not attached to the document. */
  root: Element | undefined;
  private readonly document: DomDocument<Element>;
  private readonly open: Element[] = [];
  /** The root, and the comments and processing instructions around it. */
  private readonly outermost: DomNode[] = [];
  /** Text comes in pieces, and XPath expects one node for a run. */
  private pendingText = "";

  constructor(document: DomDocument<Element>) {
    this.document = document;
  }

  /** The innermost open element. */
  get element(): Element | undefined {
    return this.open.at(-1);
  }

  /** Appends all that was built. */
  attachTo(parent: DomElement | DomDocument): void {
    for (const node of this.outermost) parent.appendChild(node as never);
  }

  startElement(tag: StartTag): void {
    const element = createElement(this.document, tag.namespace || null, qualifiedName(tag.prefix, tag.local));
    for (const [prefix, namespace] of tag.declarations ?? []) {
      setAttribute(element, XMLNS_NAMESPACE, declarationName(prefix), namespace);
    }
    for (const { namespace, prefix, local, value } of attributesOf(tag)) {
      setAttribute(element, namespace || null, qualifiedName(prefix, local), value);
    }
    this.append(element);
    this.root ??= element;
    this.open.push(element);
  }

  text(text: string): void {
    if (this.element) this.pendingText += text;
  }

  whitespace(text: string): void {
    this.text(text);
  }

  endElement(): void {
    this.flush();
    this.open.pop();
  }

  comment(text: string): void {
    this.append(this.document.createComment(text));
  }

  processingInstruction(target: string, data: string): void {
    this.append(named(target, () => this.document.createProcessingInstruction(target, data)));
  }

  /** Makes a node of the text so far. */
  flush(): void {
    const text = this.pendingText;
    this.pendingText = "";
    if (text !== "") this.append(this.document.createTextNode(text));
  }

  private append(node: DomNode): void {
    this.flush();
    // Each DOM takes only its own nodes, which these are.
    if (this.element) this.element.appendChild(node as never);
    else this.outermost.push(node);
  }
}

export function newDocument(): DomDocument {
  return new DOMImplementation().createDocument(null, "");
}

function createElement<Element extends DomElement>(
  document: DomDocument<Element>,
  namespace: string | null,
  name: string,
): Element {
  // XML allows an element to be called "xmlns", and `createElementNS` does not. xmldom's names are plain fields.
  if (name === "xmlns") {
    const element = document.createElementNS(namespace, "_");
    if (Object.hasOwn(element, "localName"))
      return Object.assign(element, { nodeName: name, tagName: name, localName: name });
  }
  return named(name, () => document.createElementNS(namespace, name));
}

function setAttribute(element: DomElement, namespace: string | null, name: string, value: string): void {
  named(name, () => element.setAttributeNS(namespace, name, value));
}

/** Some DOMs know only the names of earlier editions of XML. */
function named<Result>(name: string, make: () => Result): Result {
  try {
    return make();
  } catch (error) {
    throw new XmlError("invalid-name", `this DOM refuses the name "${name}": ${reasonOf(error)}`);
  }
}

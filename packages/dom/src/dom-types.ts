// As much of the DOM as is used, so that xmldom's nodes and a browser's both fit.

/** A node of any DOM. */
export interface DomNode {
  readonly nodeType: number;
  readonly nodeName: string;
  readonly nodeValue: string | null;
  readonly parentNode: DomNode | null;
  readonly firstChild: DomNode | null;
  readonly nextSibling: DomNode | null;
  readonly ownerDocument: DomNode | null;
  /** From 1, where the DOM's parser recorded it. */
  readonly lineNumber?: number | undefined;
  readonly columnNumber?: number | undefined;
}

interface NamedNode extends DomNode {
  readonly namespaceURI: string | null;
  readonly prefix: string | null;
  readonly localName: string | null;
}

/** An attribute of any DOM. */
export interface DomAttribute extends NamedNode {
  readonly name: string;
  readonly value: string;
}

/** An element of any DOM. */
export interface DomElement extends NamedNode {
  readonly attributes: ArrayLike<DomAttribute>;
  setAttributeNS(namespace: string | null, name: string, value: string): void;
  appendChild(node: never): unknown;
}

/** A document of any DOM. `Element` is the type of the elements that it makes. */
export interface DomDocument<Element extends DomElement = DomElement> extends DomNode {
  createElementNS(namespace: string | null, name: string): Element;
  createTextNode(text: string): DomNode;
  createComment(text: string): DomNode;
  createProcessingInstruction(target: string, data: string): DomNode;
  appendChild(node: never): unknown;
}

export const NodeType = {
  element: 1,
  attribute: 2,
  text: 3,
  cdata: 4,
  instruction: 7,
  comment: 8,
  document: 9,
  fragment: 11,
  namespace: 13,
} as const;

export function isElement(node: DomNode): node is DomElement {
  return node.nodeType === NodeType.element;
}

export function isAttribute(node: DomNode): node is DomAttribute {
  return node.nodeType === NodeType.attribute;
}

/** Not the XML declaration, of which xmldom's parser makes one. */
export function isInstruction(node: DomNode): boolean {
  return node.nodeType === NodeType.instruction && node.nodeName !== "xml";
}

export function isDocument(node: DomNode): node is DomDocument {
  return node.nodeType === NodeType.document;
}

export function isText({ nodeType }: DomNode): boolean {
  return nodeType === NodeType.text || nodeType === NodeType.cdata;
}

export function childrenOf(parent: DomNode): DomNode[] {
  const children: DomNode[] = [];
  for (let node = parent.firstChild; node; node = node.nextSibling) children.push(node);
  return children;
}

export function firstElementIn(parent: DomNode): DomElement | undefined {
  for (let node = parent.firstChild; node; node = node.nextSibling) if (isElement(node)) return node;
  return undefined;
}

// As much of the DOM as is used, so that xmldom's nodes and a browser's both fit.

/** A node of any DOM. */
export interface DomNode {
  readonly nodeType: number;
  readonly nodeName: string;
  readonly nodeValue: string | null;
  readonly parentNode: DomNode | null;
  readonly firstChild: DomNode | null;
  readonly nextSibling: DomNode | null;
}

export interface DomAttribute {
  readonly name: string;
  readonly namespaceURI: string | null;
  readonly value: string;
}

/** An element of any DOM. */
export interface DomElement extends DomNode {
  readonly namespaceURI: string | null;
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
}

export const NodeType = { element: 1, text: 3, cdata: 4, instruction: 7, comment: 8, document: 9 } as const;

export function isElement(node: DomNode): node is DomElement {
  return node.nodeType === NodeType.element;
}

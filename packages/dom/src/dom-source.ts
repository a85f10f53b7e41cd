import {
  type EventSource,
  limitMessage,
  NamespaceStack,
  type Position,
  resolveLimits,
  type StartTag,
  type TagAttribute,
  XmlError,
  type XmlHandler,
  type XmlLimits,
} from "@xsdbind/xml";
import { attributesOf, declarationsAround, declarationsOn, nameOf } from "./dom-names.js";
import { type DomElement, type DomNode, isElement, isInstruction, isText, NodeType } from "./dom-types.js";

type ContentHandler = Pick<
  XmlHandler,
  "startElement" | "text" | "endElement" | "comment" | "processingInstruction"
>;

/** Reads a DOM element as events. */
export class DomSource implements EventSource {
  readonly namespaces = new NamespaceStack();
  readonly unparsedEntities = undefined;
  readonly xmlVersion = "1.0";
  standalone: boolean | undefined = undefined;
  /** Whether each open element has declarations. */
  private readonly declares: boolean[] = [];
  private readonly open: DomElement[] = [];
  private node: DomNode | undefined = undefined;
  private readonly limits: XmlLimits;

  constructor(limits?: Partial<XmlLimits>) {
    this.limits = resolveLimits(limits);
  }

  /** The innermost open element, which includes the one that is starting or ending. */
  get element(): DomElement | undefined {
    return this.open.at(-1);
  }

  position(): Position | undefined {
    return positionOf(this.node);
  }

  elementPosition(): Position | undefined {
    return positionOf(this.element);
  }

  attributePosition(index: number): Position | undefined {
    return positionOf(this.element && attributesOf(this.element)[index]) ?? this.elementPosition();
  }

  /** Reads a node and all that is in it. */
  read(root: DomNode, handler: ContentHandler): void {
    let node: DomNode = root;
    for (;;) {
      this.enter(node, handler, node === root);
      if (isElement(node) && node.firstChild) {
        node = node.firstChild;
        continue;
      }
      for (;;) {
        if (isElement(node)) this.leave(handler);
        if (node === root || !node.parentNode) return;
        if (node.nextSibling) break;
        node = node.parentNode;
      }
      node = node.nextSibling;
    }
  }

  private enter(node: DomNode, handler: ContentHandler, isRoot: boolean): void {
    const value = node.nodeValue ?? "";
    this.node = node;
    if (isElement(node)) handler.startElement(this.openTag(node, isRoot));
    else if (node.nodeType === NodeType.comment) handler.comment(value);
    else if (isInstruction(node)) handler.processingInstruction(node.nodeName, value);
    else if (value !== "" && isText(node)) handler.text(value);
  }

  private leave(handler: ContentHandler): void {
    this.node = this.element;
    handler.endElement();
    this.open.pop();
    if (this.declares.pop()) this.namespaces.pop();
  }

  private checkLimit(name: keyof XmlLimits, found: number): void {
    if (found > this.limits[name])
      throw new XmlError("limit", limitMessage(name, this.limits), this.position());
  }

  private openTag(element: DomElement, isRoot: boolean): StartTag {
    this.open.push(element);
    this.checkLimit("depth", this.open.length);
    this.checkLimit("attributes", element.attributes.length);
    this.checkLimit("nameLength", element.nodeName.length);
    for (const { name } of Array.from(element.attributes)) this.checkLimit("nameLength", name.length);
    const name = nameOf(element);
    const attributes: TagAttribute[] = attributesOf(element).map((each) => ({
      ...nameOf(each),
      value: each.value,
    }));
    // A fragment may use the prefixes of the elements around it.
    const declared = isRoot ? declarationsAround(element) : new Map(declarationsOn(element));
    // Nodes that were made by hand need no xmlns attributes.
    for (const { prefix, namespace } of [name, ...attributes.filter((each) => each.prefix !== "")]) {
      if ((declared.get(prefix) ?? this.namespaces.resolve(prefix)) !== namespace)
        declared.set(prefix, namespace);
    }
    const declarations = declared.size > 0 ? [...declared] : undefined;
    if (declarations) this.namespaces.push(declarations);
    this.declares.push(declarations !== undefined);
    return { ...name, attributes, attributeCount: attributes.length, declarations };
  }
}

function positionOf(node: DomNode | undefined): Position | undefined {
  return node?.lineNumber ? { line: node.lineNumber, column: node.columnNumber ?? 1 } : undefined;
}

import type { Atom } from "@xsdbind/datatypes";
import type { NamespaceScope } from "@xsdbind/xml";
import type { Atomic } from "./closures/atomic.js";

const ELEMENT = 1;
const ATTRIBUTE = 2;
const TEXT = 3;
const COMMENT = 8;

interface NodeName {
  readonly namespace: string;
  readonly local: string;
  readonly prefix?: string;
}

/** A node with just the members of the DOM that fontoxpath's facade reads, and a typed value. */
export class LightNode {
  readonly nodeType: number;
  readonly namespaceURI: string | null;
  readonly prefix: string | null;
  localName: string;
  data: string;
  parentNode: LightNode | null = null;
  previousSibling: LightNode | null = null;
  nextSibling: LightNode | null = null;
  readonly childNodes: LightNode[] = [];
  attributes: LightNode[] = [];
  /** Undefined if the node is untyped. */
  atoms: readonly Atom[] | undefined = undefined;
  /** The atoms, once a closure has read them. */
  values: readonly Atomic[] | undefined = undefined;
  scope: NamespaceScope | undefined = undefined;
  isNil = false;

  private constructor(nodeType: number, name?: NodeName, data = "") {
    this.nodeType = nodeType;
    this.namespaceURI = name?.namespace || null;
    this.prefix = name?.prefix || null;
    this.localName = name?.local ?? "";
    this.data = data;
  }

  static element(name: NodeName, scope?: NamespaceScope): LightNode {
    const element = new LightNode(ELEMENT, name);
    element.scope = scope;
    return element;
  }

  /** What `$value` is the typed value of. */
  static holding(atoms: readonly Atom[], scope: NamespaceScope | undefined): LightNode {
    const holder = LightNode.text("");
    holder.atoms = atoms;
    holder.scope = scope;
    return holder;
  }

  static attribute(name: NodeName, value: string): LightNode {
    return new LightNode(ATTRIBUTE, name, value);
  }

  static text(data: string): LightNode {
    return new LightNode(TEXT, undefined, data);
  }

  static comment(data: string): LightNode {
    return new LightNode(COMMENT, undefined, data);
  }

  get isText(): boolean {
    return this.nodeType === TEXT;
  }

  get nodeName(): string {
    return this.prefix ? `${this.prefix}:${this.localName}` : this.localName;
  }

  get name(): string {
    return this.nodeName;
  }

  get value(): string {
    return this.data;
  }

  get firstChild(): LightNode | null {
    return this.childNodes[0] ?? null;
  }

  get lastChild(): LightNode | null {
    return this.childNodes.at(-1) ?? null;
  }

  get ownerElement(): LightNode | null {
    return this.parentNode;
  }

  getAttribute(name: string): string | null {
    return this.attributes.find((each) => each.nodeName === name)?.data ?? null;
  }

  findAttribute({ namespace, local }: NodeName): LightNode | undefined {
    for (const each of this.attributes)
      if (each.localName === local && (each.namespaceURI ?? "") === namespace) return each;
    return undefined;
  }

  /** In document order. */
  descendants(): LightNode[] {
    const found: LightNode[] = [];
    for (let node = this.firstChild; node;) {
      found.push(node);
      let next = node.firstChild;
      for (let up: LightNode | null = node; !next && up && up !== this; up = up.parentNode)
        next = up.nextSibling;
      node = next;
    }
    return found;
  }

  stringValue(): string {
    let text = this.data;
    if (this.firstChild) for (const { data } of this.descendants()) text += data;
    return text;
  }

  addAttribute(name: NodeName, value: string): LightNode {
    const attribute = LightNode.attribute(name, value);
    attribute.parentNode = this;
    this.attributes.push(attribute);
    return attribute;
  }

  append(child: LightNode): void {
    const last = this.lastChild;
    if (last) last.nextSibling = child;
    child.previousSibling = last;
    child.nextSibling = null;
    child.parentNode = this;
    this.childNodes.push(child);
  }

  /** Text that arrives in pieces makes one node. */
  appendText(text: string): void {
    const last = this.lastChild;
    if (last?.nodeType === TEXT) last.data += text;
    else if (text !== "") this.append(LightNode.text(text));
  }

  /** Replaces each child by what it maps to. */
  mapChildren(map: (child: LightNode) => LightNode): void {
    for (const child of this.childNodes.splice(0)) this.append(map(child));
  }
}

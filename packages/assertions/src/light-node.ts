import type { Atom, SimpleType } from "@xsdbind/datatypes";
import { type NamespaceScope, qualifiedName } from "@xsdbind/xml";
import { spend } from "./budget.js";
import type { Atomic } from "./values/items.js";

interface NodeName {
  readonly namespace: string;
  readonly local: string;
  readonly prefix?: string;
}

/** What tests need to know of the type that a node was validated with. */
export type Annotation =
  | SimpleType
  | {
      readonly kind: "complex";
      readonly definition: {
        readonly name?: string;
        readonly namespace?: string;
        readonly base?: Annotation;
      };
    };

export const ANY_TYPE: Annotation = { kind: "complex", definition: {} };

const NO_NAME: NodeName = { namespace: "", local: "" };

let created = 0;

/** A node of the tree that a test sees. */
export class LightNode {
  readonly kind = "node";
  readonly nodeKind: "element" | "attribute" | "text";
  /** Nodes are made in document order, which this counts. */
  readonly order = created++;
  readonly namespace: string;
  readonly prefix: string;
  readonly local: string;
  data: string;
  parentNode: LightNode | undefined = undefined;
  firstChild: LightNode | undefined = undefined;
  lastChild: LightNode | undefined = undefined;
  previousSibling: LightNode | undefined = undefined;
  nextSibling: LightNode | undefined = undefined;
  readonly attributes: LightNode[] = [];
  /** Undefined if the node was not validated. */
  annotation: Annotation | undefined = undefined;
  /** Undefined if its value is untyped. */
  atoms: readonly Atom[] | undefined = undefined;
  /** The atoms, once a test has read them. */
  values: readonly Atomic[] | undefined = undefined;
  scope: NamespaceScope | undefined = undefined;
  hasOnlyElements = false;
  isNil = false;

  private constructor(nodeKind: LightNode["nodeKind"], name: NodeName, data: string) {
    this.nodeKind = nodeKind;
    this.namespace = name.namespace;
    this.prefix = name.prefix ?? "";
    this.local = name.local;
    this.data = data;
  }

  static element(name: NodeName, scope?: NamespaceScope): LightNode {
    const element = new LightNode("element", name, "");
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

  static text(data: string): LightNode {
    return new LightNode("text", NO_NAME, data);
  }

  get nodeName(): string {
    return qualifiedName(this.prefix, this.local);
  }

  children(): LightNode[] {
    const children: LightNode[] = [];
    for (let child = this.firstChild; child; child = child.nextSibling) children.push(child);
    return children;
  }

  findAttribute({ namespace, local }: NodeName): LightNode | undefined {
    for (const each of this.attributes) if (each.local === local && each.namespace === namespace) return each;
    return undefined;
  }

  /** The next node in document order, attributes aside, that is inside `bound`. */
  following(bound?: LightNode): LightNode | undefined {
    return this.firstChild ?? this.after(bound);
  }

  /** The same, past this node's descendants. */
  after(bound?: LightNode): LightNode | undefined {
    if (this === bound) return undefined;
    let next = this.nextSibling;
    for (let up = this.parentNode; !next && up && up !== bound; up = up.parentNode) {
      spend(1);
      next = up.nextSibling;
    }
    return next;
  }

  addAttribute(name: NodeName, value: string): LightNode {
    const attribute = new LightNode("attribute", name, value);
    attribute.parentNode = this;
    this.attributes.push(attribute);
    return attribute;
  }

  append(child: LightNode): void {
    const last = this.lastChild;
    if (last) last.nextSibling = child;
    else this.firstChild = child;
    child.previousSibling = last;
    child.parentNode = this;
    this.lastChild = child;
  }

  /** Text that arrives in pieces makes one node. */
  appendText(text: string): void {
    const last = this.lastChild;
    if (last?.nodeKind === "text") last.data += text;
    else if (text !== "") this.append(LightNode.text(text));
  }
}

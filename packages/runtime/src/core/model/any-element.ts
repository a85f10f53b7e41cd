import { isOfBrand, type NamespaceScope } from "@xsdbind/xml";
import type { TypeDescriptor } from "../descriptors/descriptors.js";
import { ModelObject } from "./model-object.js";

/** An attribute that a wildcard matched, or one of an `AnyElement`. */
export interface AnyAttribute {
  /** The local name. */
  name: string;
  /** Absent or empty for no namespace. */
  namespace?: string;
  /** The prefix to write, if it is free. */
  prefix?: string;
  value: string;
}

/** A comment among the children of an `AnyElement`. */
export interface AnyComment {
  comment: string;
}

/** A processing instruction among the children of an `AnyElement`. */
export interface AnyInstruction {
  target: string;
  data: string;
}

/** A child of an `AnyElement`; a string is text. */
export type AnyNode = string | AnyElement | AnyComment | AnyInstruction;

/** What an `AnyElement` is made from. */
export interface AnyElementInit {
  name: string;
  namespace?: string | undefined;
  prefix?: string | undefined;
  attributes?: AnyAttribute[] | undefined;
  children?: AnyNode[] | undefined;
  namespaces?: NamespaceScope | undefined;
}

/** An element that the schema does not type: the content of a wildcard or of `xs:anyType`. */
export class AnyElement extends ModelObject {
  /** The local name. */
  declare name: string;
  /** Empty for no namespace. */
  declare namespace: string;
  /** The prefix to write, if it is free. */
  declare prefix: string;
  declare attributes: AnyAttribute[];
  declare children: AnyNode[];
  /** The prefixes that were in scope, which text and attribute values may use. */
  declare namespaces: NamespaceScope | undefined;

  constructor(init: AnyElementInit) {
    super();
    this.name = init.name;
    this.namespace = init.namespace ?? "";
    this.prefix = init.prefix ?? "";
    this.attributes = init.attributes ?? [];
    this.children = init.children ?? [];
    this.namespaces = init.namespaces;
  }

  /** All the text inside, at any depth. Setting it replaces the children. */
  get text(): string {
    let text = "";
    const pending: AnyNode[] = [this];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      if (typeof node === "string") text += node;
      else if (node instanceof AnyElement)
        for (const child of node.children.toReversed()) pending.push(child);
    }
    return text;
  }

  set text(text: string) {
    this.children = text === "" ? [] : [text];
  }

  /** The child elements; with a local name, only those that have it. */
  elements(name?: string): AnyElement[] {
    return this.children.filter(
      (child): child is AnyElement =>
        child instanceof AnyElement && (name === undefined || child.name === name),
    );
  }

  /** The value of an attribute. */
  attribute(name: string, namespace = ""): string | undefined {
    return this.attributes.find((each) => each.name === name && (each.namespace ?? "") === namespace)?.value;
  }

  /** The brand by which another copy of the package knows an instance. */
  get [Symbol.species](): string {
    return "xsdbind.AnyElement";
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return isOfBrand(this, value);
  }
}

export function isAnyType(type: TypeDescriptor): boolean {
  return type.kind === "complex" && type.definition.class.prototype instanceof AnyElement;
}

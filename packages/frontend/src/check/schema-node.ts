import { splitQName } from "@xsdbind/xml";
import type { Named, SchemaDocument, SourceLocation } from "../graph/graph.js";

/** An element of a schema document, with only what the grammar allows there and without annotations. */
export interface SchemaNode {
  /** The local name. */
  readonly tag: string;
  /** Valid, with white space collapsed except in literals. A missing required one has been reported. */
  readonly attributes: ReadonlyMap<string, string>;
  readonly children: readonly SchemaNode[];
  readonly prefixes: ReadonlyMap<string, string>;
  /** Its own `xml:base`. */
  readonly base?: string | undefined;
  readonly location: SourceLocation;
  readonly documentation: string | undefined;
  readonly source: SchemaSource;
}

/** What the nodes of one document share. A chameleon has its own nodes in each namespace. */
export interface SchemaSource {
  readonly document: SchemaDocument;
  readonly isChameleon: boolean;
  /** The elements whose defaults apply, once the document has been checked. */
  schema?: SchemaNode | undefined;
  defaultOpenContent?: SchemaNode | undefined;
  readonly importedNamespaces: Set<string>;
}

export function childOf(node: SchemaNode, ...tags: string[]): SchemaNode | undefined {
  return node.children.find((child) => tags.includes(child.tag));
}

export function childrenOf(node: SchemaNode, ...tags: string[]): SchemaNode[] {
  return node.children.filter((child) => tags.includes(child.tag));
}

export function flagOf(node: SchemaNode, attribute: string): boolean {
  const value = node.attributes.get(attribute);
  return value === "true" || value === "1";
}

/** An attribute of the `schema` element that governs the node. */
export function defaultOf(node: SchemaNode, attribute: string): string | undefined {
  return node.source.schema?.attributes.get(attribute);
}

export function tokensOf(text: string): string[] {
  return text.split(/[ \t\r\n]+/).filter(Boolean);
}

/** The name that a top-level node defines. */
export function globalName(node: SchemaNode): Named {
  return { name: node.attributes.get("name") ?? "", namespace: node.source.document.targetNamespace };
}

/** The name that a QName refers to. A chameleon's references to no namespace move with it (part 1, 4.2.1). */
export function expandName(node: SchemaNode, qName: string): Named {
  const { isChameleon, document } = node.source;
  const [prefix, name] = splitQName(qName);
  return { name, namespace: node.prefixes.get(prefix) || (isChameleon ? document.targetNamespace : "") };
}

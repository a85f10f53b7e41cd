// What the rewritings of a WSDL's schemas share.
import { expandName, type SchemaNode } from "../check/schema-node.js";
import type { Named } from "../graph/graph.js";

/** The name that an attribute refers to. */
export function nameIn(node: SchemaNode, attribute: string): Named | undefined {
  const qName = node.attributes.get(attribute);
  return qName === undefined ? undefined : expandName(node, qName);
}

/** A new node with the place and the prefixes of `model`. */
export function nodeLike(
  model: SchemaNode,
  tag: string,
  attributes: Iterable<readonly [string, string]>,
  children: readonly SchemaNode[] = [],
): SchemaNode {
  return { ...model, tag, attributes: new Map(attributes), children, documentation: undefined };
}

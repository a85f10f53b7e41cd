import type { SchemaNode } from "../check/schema-node.js";

/**
 * Makes "lax" the default of element wildcards. Toolkits write a bare `<any/>` for XML that they pass through and
 * do not describe; taken strictly, it could hold nothing that the service expects or sends.
 */
export function withLaxWildcards(node: SchemaNode): SchemaNode {
  if (node.tag === "any")
    return { ...node, attributes: new Map([["processContents", "lax"], ...node.attributes]) };
  return node.children.length === 0 ? node : { ...node, children: node.children.map(withLaxWildcards) };
}

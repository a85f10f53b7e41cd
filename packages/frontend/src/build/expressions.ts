// XSD 1.1 part 1, 3.13.2: assertions, and the static context of an XPath expression.
import { childrenOf, defaultOf, type SchemaNode } from "../check/schema-node.js";
import type { Assertion, XPathExpression } from "../graph/graph.js";
import { componentOf } from "./properties.js";

/** The member `assertions` of a type, if it has any. */
export function assertionsOf(
  parent: SchemaNode,
  tag: "assert" | "assertion",
): { assertions?: readonly Assertion[] } {
  const assertions = childrenOf(parent, tag).flatMap((node) => {
    const test = testOf(node);
    return test ? [{ ...componentOf(node), test }] : [];
  });
  return assertions.length > 0 ? { assertions } : {};
}

export function testOf(node: SchemaNode): XPathExpression | undefined {
  const source = node.attributes.get("test");
  if (source === undefined) return undefined;
  return {
    source,
    location: node.location,
    prefixes: [...node.prefixes].filter(([prefix, namespace]) => prefix !== "" && namespace !== ""),
    defaultNamespace: xpathNamespaceOf(node),
  };
}

/** The namespace of the element names without a prefix in the node's expression. */
export function xpathNamespaceOf(node: SchemaNode): string {
  const value = node.attributes.get("xpathDefaultNamespace") ?? defaultOf(node, "xpathDefaultNamespace");
  if (value === "##defaultNamespace") return node.prefixes.get("") ?? "";
  if (value === "##targetNamespace") return node.source.document.targetNamespace;
  return value === undefined || value === "##local" ? "" : value;
}

// Part 1, 3.10.2 and 3.10.6. Constraints are plain sets, so every union and intersection has a result.
import { type SchemaNode, tokensOf } from "../check/schema-node.js";
import type { NamespaceConstraint, Wildcard } from "../graph.js";
import { allowsNamespace } from "../queries.js";
import { componentOf } from "./properties.js";

export function buildWildcard(node: SchemaNode): Wildcard {
  const processContents = (node.attributes.get("processContents") ?? "strict") as Wildcard["processContents"];
  return { kind: "wildcard", ...componentOf(node), namespaces: constraintOf(node), processContents };
}

function constraintOf(node: SchemaNode): NamespaceConstraint {
  const { targetNamespace } = node.source.document;
  const value = node.attributes.get("namespace") ?? "##any";
  if (value === "##any") return { kind: "not", list: [] };
  if (value === "##other") return { kind: "not", list: [...new Set([targetNamespace, ""])] };
  const list = tokensOf(value).map((token) =>
    token === "##local" ? "" : token === "##targetNamespace" ? targetNamespace : token,
  );
  return { kind: "only", list: [...new Set(list)] };
}

/** All but the namespaces come from the first wildcard. */
export function intersectWildcards(a: Wildcard | undefined, b: Wildcard | undefined): Wildcard | undefined {
  return a && b ? combine(a, b, (inA, inB) => inA && inB) : (a ?? b);
}

/** All but the namespaces come from the first wildcard. */
export function uniteWildcards(a: Wildcard | undefined, b: Wildcard | undefined): Wildcard | undefined {
  return a && b ? combine(a, b, (inA, inB) => inA || inB) : (a ?? b);
}

function combine(
  first: Wildcard,
  second: Wildcard,
  allows: (inA: boolean, inB: boolean) => boolean,
): Wildcard {
  const [a, b] = [first.namespaces, second.namespaces];
  const allowsUnlisted = allows(a.kind === "not", b.kind === "not");
  const list = [...new Set([...a.list, ...b.list])].filter(
    (namespace) => allows(allowsNamespace(a, namespace), allowsNamespace(b, namespace)) !== allowsUnlisted,
  );
  return { ...first, namespaces: { kind: allowsUnlisted ? "not" : "only", list } };
}

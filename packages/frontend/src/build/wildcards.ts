// Part 1, 3.10.2 and 3.10.6. Constraints are plain sets, so every union and intersection has a result.
import { expandName, type SchemaNode, tokensOf } from "../check/schema-node.js";
import { describeNamespace } from "../diagnostics/wording.js";
import type { Named, NamespaceConstraint, Wildcard } from "../graph/graph.js";
import { nameKey } from "../graph/name-key.js";
import { allowsName, allowsNamespace } from "../graph/queries.js";
import type { BuildContext } from "./build-context.js";
import { componentOf } from "./properties.js";

export function buildWildcard(node: SchemaNode, { report }: BuildContext): Wildcard {
  const { tag, attributes, location } = node;
  if (attributes.has("namespace") && attributes.has("notNamespace")) {
    report.error(
      "conflicting-attributes",
      location,
      `<${tag}> has both "namespace" and "notNamespace"; expected at most one`,
    );
  }
  const tokens = tokensOf(attributes.get("notQName") ?? "");
  const names = tokens.filter((token) => !token.startsWith("##")).map((qName) => expandName(node, qName));
  const namespaces = excluding(
    constraintOf(node),
    names,
    tokens.includes("##defined"),
    tokens.includes("##definedSibling"),
  );
  for (const { name, namespace } of names) {
    if (allowsNamespace(namespaces, namespace)) continue;
    const message = `notQName has "${name}" in ${describeNamespace(namespace)}; expected a namespace that the wildcard allows`;
    report.violation("needless-exclusion", location, message);
  }
  const processContents = (attributes.get("processContents") ?? "strict") as Wildcard["processContents"];
  return { kind: "wildcard", ...componentOf(node), namespaces, processContents };
}

function constraintOf(node: SchemaNode): NamespaceConstraint {
  const { targetNamespace } = node.source.document;
  const excluded = node.attributes.get("notNamespace");
  const value = excluded ?? node.attributes.get("namespace") ?? "##any";
  if (value === "##any") return { kind: "not", list: [] };
  if (value === "##other") return { kind: "not", list: [...new Set([targetNamespace, ""])] };
  const list = tokensOf(value).map((token) =>
    token === "##local" ? "" : token === "##targetNamespace" ? targetNamespace : token,
  );
  return { kind: excluded === undefined ? "only" : "not", list: [...new Set(list)] };
}

function excluding(
  constraint: NamespaceConstraint,
  names: readonly Named[],
  notDefined: boolean,
  notSiblings: boolean,
): NamespaceConstraint {
  const notNames = [...new Map(names.map((name) => [nameKey(name), name])).values()].filter(({ namespace }) =>
    allowsNamespace(constraint, namespace),
  );
  return {
    ...constraint,
    ...(notNames.length > 0 && { notNames }),
    ...(notDefined && { notDefined }),
    ...(notSiblings && { notSiblings }),
  };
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
  const namespaces = excluding(
    { kind: allowsUnlisted ? "not" : "only", list },
    [...(a.notNames ?? []), ...(b.notNames ?? [])].filter(
      (name) => !allows(allowsName(a, name), allowsName(b, name)),
    ),
    !allows(!a.notDefined, !b.notDefined),
    !allows(!a.notSiblings, !b.notSiblings),
  );
  return { ...first, namespaces };
}

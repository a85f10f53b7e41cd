// Part 1, 3.11.2.
import { childOf, childrenOf, expandName, globalName, type SchemaNode } from "../check/schema-node.js";
import { describeLocation } from "../diagnostics/wording.js";
import type { IdentityConstraint, IdentityXPath } from "../graph/graph.js";
import { nameKey } from "../graph/name-key.js";
import type { BuildContext } from "./build-context.js";
import { xpathNamespaceOf } from "./expressions.js";
import { parseIdentityXPath } from "./identity-xpath.js";
import { componentOf } from "./properties.js";
import { checkImported, reportUnresolved } from "./references.js";

export function buildIdentityConstraint(
  node: SchemaNode,
  context: BuildContext,
): IdentityConstraint | undefined {
  if (!node.attributes.has("name")) return undefined;
  const constraint: IdentityConstraint = {
    kind: node.tag as IdentityConstraint["kind"],
    ...componentOf(node),
    ...globalName(node),
    selector: buildXPath(childOf(node, "selector"), context),
    fields: childrenOf(node, "field").map((field) => buildXPath(field, context)),
    refer: undefined,
  };
  context.identityConstraints.set(node, constraint);
  context.components.identityConstraints.push(constraint);
  return constraint;
}

/** After an error there are no paths, but the constraint keeps its name for those that refer to it. */
function buildXPath(node: SchemaNode | undefined, { report }: BuildContext): IdentityXPath {
  const source = node?.attributes.get("xpath");
  if (!node || source === undefined) return { source: "", paths: [] };
  const result = parseIdentityXPath(source, node.tag === "field", {
    prefixes: node.prefixes,
    defaultNamespace: xpathNamespaceOf(node),
  });
  if (typeof result !== "string") return result;
  report.error("invalid-xpath", node.location, `the ${node.tag} "${source}" is not valid: ${result}`);
  return { source, paths: [] };
}

/** Runs last: the names are global, but they are declared inside elements at any depth. */
export function resolveKeyReferences(context: BuildContext): void {
  const byName = new Map<string, IdentityConstraint>();
  for (const constraint of context.identityConstraints.values()) {
    const first = byName.get(nameKey(constraint));
    if (first) {
      const message = `identity constraint "${constraint.name}" is already defined at ${describeLocation(first.location)}`;
      context.report.violation("duplicate-definition", constraint.location, message);
    } else {
      byName.set(nameKey(constraint), constraint);
    }
  }
  const find = (node: SchemaNode, attribute: string, kind: string): IdentityConstraint | undefined => {
    const qName = node.attributes.get(attribute);
    if (qName === undefined) return undefined;
    const target = byName.get(nameKey(expandName(node, qName)));
    if (target) checkImported(node, qName, context);
    else reportUnresolved(node, qName, kind, [...byName.values()], context);
    return target;
  };
  for (const [node, keyref] of context.identityConstraints) keyref.refer = find(node, "refer", "key");
  for (const [parent, element] of context.elements) {
    for (const node of childrenOf(parent, "unique", "key", "keyref")) {
      const target = find(node, "ref", node.tag);
      if (!target) continue;
      if (target.kind !== node.tag) {
        const message = `"${target.name}" is a <${target.kind}>; expected a <${node.tag}>`;
        context.report.error("unresolved-reference", node.location, message);
      }
      element.identityConstraints = [...new Set([...element.identityConstraints, target])];
    }
  }
}

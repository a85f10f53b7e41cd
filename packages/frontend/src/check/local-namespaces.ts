// XSD 1.1 part 1, 3.2.3 clause 6 and 3.3.3 clause 4: `targetNamespace` on a local declaration.
import { XSD_NAMESPACE } from "@xsdbind/xml";
import type { Reporter } from "../diagnostics/reporter.js";
import { expandName, type SchemaNode } from "./schema-node.js";

export function checkLocalNamespaces(parent: SchemaNode, report: Reporter, isInRestriction = false): void {
  for (const node of parent.children) {
    const { tag, attributes, location, source } = node;
    const namespace = attributes.get("targetNamespace");
    if (namespace !== undefined && attributes.has("form")) {
      const message = `<${tag}> has both "targetNamespace" and "form"; expected at most one`;
      report.error("conflicting-attributes", location, message);
    }
    if (namespace !== undefined && namespace !== source.document.targetNamespace && !isInRestriction) {
      const message = `<${tag}> has targetNamespace="${namespace}"; expected that of the schema, except in a restriction of a type other than anyType`;
      report.violation("foreign-declaration", location, message);
    }
    checkLocalNamespaces(node, report, tag !== "complexType" && (isInRestriction || isRestriction(node)));
  }
}

function isRestriction(node: SchemaNode): boolean {
  if (node.tag !== "restriction") return false;
  const { namespace, name } = expandName(node, node.attributes.get("base") ?? "");
  return namespace !== XSD_NAMESPACE || name !== "anyType";
}

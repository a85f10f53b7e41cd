// .NET sends a data set as a schema and then data that only this schema declares, so neither can be validated.
import { XSD_NAMESPACE } from "@xsdbind/xml";
import { flagOf, type SchemaNode } from "../check/schema-node.js";
import { nameIn, nodeLike } from "./schema-nodes.js";

/** The namespaces of the schemas that describe a typed data set. */
export function dataSetNamespacesOf(schemas: readonly SchemaNode[]): Set<string> {
  const describing = schemas.filter(({ children }) => children.some((node) => flagOf(node, "IsDataSet")));
  return new Set(describing.map(({ source }) => source.document.targetNamespace));
}

/** Gives each data set the content that is really sent: the element `schema`, and any other. */
export function withDataSets(node: SchemaNode, typed: ReadonlySet<string>): SchemaNode {
  const [first, second] = node.children;
  if (!first) return node;
  // A typed one is described as a wildcard for its namespace, but is sent like the others.
  if (
    node.tag === "sequence" &&
    first.tag === "any" &&
    !second &&
    typed.has(first.attributes.get("namespace") ?? "##any")
  )
    return { ...node, children: [schemaElement(first, []), skipped(first, [])] };
  if (!node.children.some(isSchemaReference))
    return { ...node, children: node.children.map((child) => withDataSets(child, typed)) };
  const children = node.children.map((child) => {
    const kept = [...child.attributes].filter(([name]) => name !== "ref");
    if (child.tag === "any") return skipped(child, kept);
    return isSchemaReference(child) ? schemaElement(child, kept) : withDataSets(child, typed);
  });
  return { ...node, children };
}

function isSchemaReference(node: SchemaNode): boolean {
  const name = node.tag === "element" ? nameIn(node, "ref") : undefined;
  return name?.name === "schema" && name.namespace === XSD_NAMESPACE;
}

type Attributes = readonly (readonly [string, string])[];

function schemaElement(model: SchemaNode, occurrence: Attributes): SchemaNode {
  return nodeLike(model, "element", [...occurrence, ["name", "schema"], ["targetNamespace", XSD_NAMESPACE]]);
}

function skipped(model: SchemaNode, attributes: Attributes): SchemaNode {
  return nodeLike(model, "any", [...attributes, ["processContents", "skip"]]);
}

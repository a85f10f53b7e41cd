// SOAP 1.1, 5: the types of the SOAP encoding become ordinary ones, so that its schema is never needed.
import { childOf, type SchemaNode } from "../check/schema-node.js";
import type { Named } from "../graph/graph.js";
import { ENCODING_NAMESPACES, WSDL_NAMESPACE } from "../read/namespaces.js";
import { nameIn, nodeLike } from "./schema-nodes.js";

/** Rewrites the arrays, and drops the imports and attributes that only served the encoding. */
export function withoutEncoding(schema: SchemaNode): SchemaNode {
  const importsEncoding = schema.children.some((node) => isEncoding(importedBy(node)));
  const children = schema.children.filter(
    (node) => !isEncoding(importedBy(node)) && !(importsEncoding && importedBy(node) === WSDL_NAMESPACE),
  );
  return rewrite({ ...schema, children });
}

/** The built-in type that a type of the SOAP encoding would stand for (SOAP 1.1, 5.2). */
export function builtinNameOf({ namespace, name }: Named): string | undefined {
  if (!isEncoding(namespace)) return undefined;
  return name === "base64" ? "base64Binary" : name;
}

function isEncoding(namespace: string | undefined): boolean {
  return namespace !== undefined && ENCODING_NAMESPACES.includes(namespace);
}

function importedBy({ tag, attributes }: SchemaNode): string | undefined {
  return tag === "import" ? attributes.get("namespace") : undefined;
}

function rewrite(node: SchemaNode): SchemaNode {
  if (node.children.length === 0) return node;
  const derivation = node.tag === "complexType" ? childOf(node, "complexContent")?.children[0] : undefined;
  const base = derivation && nameIn(derivation, "base");
  const baseName = isEncoding(base?.namespace) ? base?.name : undefined;
  // An array that restricts another one states its members' type again.
  if (derivation && (baseName === "Array" || derivation.children.some(statedTypeOf)))
    return arrayOf(node, memberOf(derivation));
  // Every complex type is a struct.
  const { children } = derivation && baseName === "Struct" ? derivation : node;
  return { ...node, children: children.filter((child) => !isEncodingAttribute(child)).map(rewrite) };
}

function statedTypeOf({ attributes }: SchemaNode): string | undefined {
  return attributes.get("arrayType") ?? attributes.get("itemType");
}

/** Such as `soapenc:arrayType`, which belongs to the message and not to the data. */
function isEncodingAttribute(node: SchemaNode): boolean {
  return node.tag.startsWith("attribute") && isEncoding(nameIn(node, "ref")?.namespace);
}

/** A node whose `type` or child gives the type of an array's members (WSDL 1.1, 2.2). */
function memberOf(derivation: SchemaNode): SchemaNode {
  for (const node of derivation.children) {
    const stated = statedTypeOf(node);
    if (!stated) continue;
    // The last pair of brackets is the array's own, and each other one makes its members arrays.
    const [type = "", ...ranks] = stated.split("[");
    return ranks
      .slice(1)
      .reduce(
        (member) => nodeLike(node, "element", [], [arrayOf(nodeLike(node, "complexType", []), member)]),
        nodeLike(node, "element", [["type", type.trim()]]),
      );
  }
  const group = childOf(derivation, "sequence", "all", "choice");
  const element = group?.children.length === 1 ? childOf(group, "element") : undefined;
  return element ? rewrite(element) : nodeLike(derivation, "element", []);
}

function arrayOf(complexType: SchemaNode, member: SchemaNode): SchemaNode {
  const attributes = Object.entries({
    name: "item",
    form: "unqualified",
    nillable: "true",
    minOccurs: "0",
    maxOccurs: "unbounded",
  });
  const type = [...member.attributes].filter(([name]) => name === "type");
  const item = nodeLike(member, "element", [...attributes, ...type], member.children);
  return {
    ...complexType,
    attributes: new Map([...complexType.attributes, ["encodedArray", "true"]]),
    children: [nodeLike(complexType, "sequence", [], [item])],
  };
}

// WSDL 1.1, 2.1 and 2.2: a WSDL file, as far as it brings in other documents.
import { XML_NAMESPACE, XSD_NAMESPACE } from "@xsdbind/xml";
import type { SchemaNode, SchemaSource } from "../check/schema-node.js";
import { documentationAmong } from "../read/documentation.js";
import { WSDL_NAMESPACE } from "../read/namespaces.js";
import { attributeOf, type XmlElement } from "../read/xml-tree.js";

/** An element of a WSDL, and the document that it stands in. */
export interface WsdlNode {
  readonly element: XmlElement;
  readonly source: SchemaSource;
}

export function isDefinitions({ namespace, local }: Pick<XmlElement, "local" | "namespace">): boolean {
  return local === "definitions" && namespace === WSDL_NAMESPACE;
}

export function childrenIn(parent: WsdlNode, local: string, namespace = WSDL_NAMESPACE): WsdlNode[] {
  return parent.element.children
    .filter((element) => element.local === local && element.namespace === namespace)
    .map((element) => ({ element, source: parent.source }));
}

export function valueOf(node: WsdlNode | undefined, attribute: string, namespace = ""): string | undefined {
  return node && attributeOf(node.element, attribute, namespace)?.trim();
}

export function nameOf(node: WsdlNode): string {
  return valueOf(node, "name") ?? "";
}

export function namespaceOf({ source }: WsdlNode): string {
  return source.document.targetNamespace;
}

export function documentationIn(node: WsdlNode | undefined): string | undefined {
  return node && documentationAmong(node.element.children);
}

/** What an element of a WSDL amounts to in a schema. Attributes that are undefined are left out. */
export function schemaNodeAt(
  at: WsdlNode,
  tag: string,
  attributes: Readonly<Record<string, string | undefined>>,
  children: readonly SchemaNode[] = [],
): SchemaNode {
  const { prefixes, location } = at.element;
  return {
    tag,
    attributes: new Map(
      Object.entries(attributes).filter((entry): entry is [string, string] => entry[1] !== undefined),
    ),
    children,
    prefixes,
    base: valueOf(at, "base", XML_NAMESPACE),
    location,
    documentation: documentationIn(at),
    source: at.source,
  };
}

/** A WSDL as a schema that only imports. Some have an `xs:import` directly in `types`. */
export function schemaOfImports(definitions: WsdlNode): SchemaNode {
  const inTypes = (local: string): WsdlNode[] =>
    childrenIn(definitions, "types").flatMap((types) => childrenIn(types, local, XSD_NAMESPACE));
  const imports = [...childrenIn(definitions, "import"), ...inTypes("import"), ...inTypes("include")].map(
    (node) =>
      schemaNodeAt(node, "import", {
        namespace: valueOf(node, "namespace"),
        schemaLocation: (valueOf(node, "location") ?? valueOf(node, "schemaLocation")) || undefined,
      }),
  );
  return schemaNodeAt(definitions, "schema", {}, imports);
}

/** The `schema` elements in `types`, whatever their namespace. */
export function inlineSchemasOf(definitions: WsdlNode): XmlElement[] {
  return childrenIn(definitions, "types").flatMap(({ element }) =>
    element.children.filter(({ local }) => local === "schema"),
  );
}

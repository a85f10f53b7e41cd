// The types that SOAP toolkits know by heart, and that WSDLs therefore use without a definition.
import { XSD_NAMESPACE } from "@xsdbind/xml";
import { expandName, type SchemaNode } from "../check/schema-node.js";
import type { BuiltinSchema } from "../compose/builtin-schemas.js";
import type { SymbolTable } from "../compose/symbol-table.js";
import { ENCODING_NAMESPACES } from "../read/namespaces.js";
import { childrenIn, schemaNodeAt, valueOf, type WsdlNode } from "./definitions.js";

const MANY = 'minOccurs="0" maxOccurs="unbounded"';

function complex(name: string, content: string): [string, string] {
  return [name, `<complexType name="${name}">${content}</complexType>`];
}

const ANY_ELEMENTS = `<sequence><any processContents="lax" ${MANY}/></sequence>`;
const ANY_ARRAY = '<complexContent><restriction base="enc:Array"/></complexContent>';
const PAIR = '<all><element name="key" nillable="true"/><element name="value" nillable="true"/></all>';

const ENCODING_TYPES = new Map([complex("Array", ANY_ARRAY), complex("Struct", ANY_ELEMENTS)]);
const APACHE_TYPES = new Map([
  complex(
    "Map",
    `<sequence><element name="item" ${MANY}><complexType>${PAIR}</complexType></element></sequence>`,
  ),
  complex("Vector", `<sequence><element name="item" nillable="true" ${MANY}/></sequence>`),
  complex("Document", ANY_ELEMENTS),
  complex("Element", ANY_ELEMENTS),
  ["DataHandler", '<simpleType name="DataHandler"><restriction base="base64Binary"/></simpleType>'],
]);

const STAND_INS = [
  ...ENCODING_NAMESPACES.map((namespace) => ({
    namespace,
    path: "soap-encoding.xsd",
    types: ENCODING_TYPES,
  })),
  { namespace: "http://xml.apache.org/xml-soap", path: "apache-soap.xsd", types: APACHE_TYPES },
];

/** Schemas for just those of the types that are used and not defined. */
export function standInsFor(
  schemas: readonly SchemaNode[],
  wsdls: readonly WsdlNode[],
  symbols: SymbolTable,
): BuiltinSchema[] {
  const parts = wsdls
    .flatMap((wsdl) => childrenIn(wsdl, "message"))
    .flatMap((message) => childrenIn(message, "part"))
    .map((part) => schemaNodeAt(part, "element", { type: valueOf(part, "type") }));
  const missing = new Map(STAND_INS.map(({ namespace }) => [namespace, new Set<string>()]));
  const visit = (node: SchemaNode): void => {
    const qName = node.attributes.get("type") ?? node.attributes.get("base");
    const used = qName === undefined ? undefined : expandName(node, qName);
    if (used && missing.has(used.namespace) && !symbols.get("type", used))
      missing.get(used.namespace)?.add(used.name);
    node.children.forEach(visit);
  };
  [...schemas, ...parts].forEach(visit);

  return STAND_INS.flatMap(({ namespace, path, types }) => {
    const body = [...types].flatMap(([name, text]) => (missing.get(namespace)?.has(name) ? text : []));
    const start = `<schema xmlns="${XSD_NAMESPACE}" xmlns:enc="${ENCODING_NAMESPACES[0]}" targetNamespace="${namespace}">`;
    return body.length > 0 ? { path, text: `${start}${body.join("")}</schema>` } : [];
  });
}

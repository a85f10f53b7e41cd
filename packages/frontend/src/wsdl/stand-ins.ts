// The types and attributes that SOAP toolkits know by heart, and that WSDLs therefore use without a definition.
import { XSD_NAMESPACE } from "@xsdbind/xml";
import type { SchemaNode } from "../check/schema-node.js";
import type { BuiltinSchema } from "../compose/builtin-schemas.js";
import type { SymbolTable } from "../compose/symbol-table.js";
import { nameKey } from "../graph/name-key.js";
import { ENCODING_NAMESPACES } from "../read/namespaces.js";
import { childrenIn, schemaNodeAt, valueOf, type WsdlNode } from "./definitions.js";
import { nameIn } from "./schema-nodes.js";

type Definition = readonly [name: string, text: string];

const MANY = 'minOccurs="0" maxOccurs="unbounded"';
const ANY_ELEMENTS = `<sequence><any processContents="lax" ${MANY}/></sequence>`;
const ANY_ARRAY = '<complexContent><restriction base="tns:Array"/></complexContent>';
const PAIR = '<all><element name="key" nillable="true"/><element name="value" nillable="true"/></all>';

function complex(name: string, content: string): Definition {
  return [name, `<complexType name="${name}">${content}</complexType>`];
}

function withContentType(base: string): Definition {
  const attribute = '<attribute name="contentType" form="qualified" type="string"/>';
  return complex(base, `<simpleContent><extension base="${base}">${attribute}</extension></simpleContent>`);
}

const ENCODING = [complex("Array", ANY_ARRAY), complex("Struct", ANY_ELEMENTS)];
const APACHE: readonly Definition[] = [
  complex(
    "Map",
    `<sequence><element name="item" ${MANY}><complexType>${PAIR}</complexType></element></sequence>`,
  ),
  complex("Vector", `<sequence><element name="item" nillable="true" ${MANY}/></sequence>`),
  complex("Document", ANY_ELEMENTS),
  complex("Element", ANY_ELEMENTS),
  ["DataHandler", '<simpleType name="DataHandler"><restriction base="base64Binary"/></simpleType>'],
];
const MEDIA: readonly Definition[] = [
  ["contentType", '<attribute name="contentType" type="string"/>'],
  withContentType("base64Binary"),
  withContentType("hexBinary"),
];

const STAND_INS = [
  ...ENCODING_NAMESPACES.map((namespace) => ({
    namespace,
    path: "soap-encoding.xsd",
    definitions: ENCODING,
  })),
  { namespace: "http://xml.apache.org/xml-soap", path: "apache-soap.xsd", definitions: APACHE },
  { namespace: "http://www.w3.org/2005/05/xmlmime", path: "xmlmime.xsd", definitions: MEDIA },
];

/** Schemas for just those that are used and not defined. */
export function standInsFor(
  schemas: readonly SchemaNode[],
  wsdls: readonly WsdlNode[],
  symbols: SymbolTable,
): BuiltinSchema[] {
  const parts = wsdls
    .flatMap((wsdl) => childrenIn(wsdl, "message"))
    .flatMap((message) => childrenIn(message, "part"))
    .map((part) => schemaNodeAt(part, "element", { type: valueOf(part, "type") }));
  const missing = new Set<string>();
  const visit = (node: SchemaNode): void => {
    const attribute = node.tag === "attribute" ? nameIn(node, "ref") : undefined;
    const used = attribute ?? nameIn(node, "type") ?? nameIn(node, "base");
    if (used && used.namespace !== XSD_NAMESPACE && !symbols.get(attribute ? "attribute" : "type", used))
      missing.add(nameKey(used));
    node.children.forEach(visit);
  };
  [...schemas, ...parts].forEach(visit);

  return STAND_INS.flatMap(({ namespace, path, definitions }) => {
    const body = definitions.flatMap(([name, text]) =>
      missing.has(nameKey({ namespace, name })) ? text : [],
    );
    const start = `<schema xmlns="${XSD_NAMESPACE}" xmlns:tns="${namespace}" targetNamespace="${namespace}">`;
    return body.length > 0 ? { path, text: `${start}${body.join("")}</schema>` } : [];
  });
}

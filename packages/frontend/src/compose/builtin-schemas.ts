import { XML_NAMESPACE, XSD_NAMESPACE, XSI_NAMESPACE } from "@xsdbind/xml";

export interface BuiltinSchema {
  readonly path: string;
  readonly text: string;
}

function schema(namespace: string, body: string): string {
  return `<schema xmlns="${XSD_NAMESPACE}" targetNamespace="${namespace}">${body}</schema>`;
}

const XML_ATTRIBUTES = `
<attribute name="lang">
  <simpleType>
    <union memberTypes="language">
      <simpleType><restriction base="string"><enumeration value=""/></restriction></simpleType>
    </union>
  </simpleType>
</attribute>
<attribute name="space">
  <simpleType>
    <restriction base="NCName"><enumeration value="default"/><enumeration value="preserve"/></restriction>
  </simpleType>
</attribute>
<attribute name="base" type="anyURI"/>
<attribute name="id" type="ID"/>
<attributeGroup name="specialAttrs">
  <attribute ref="xml:base"/><attribute ref="xml:lang"/><attribute ref="xml:space"/><attribute ref="xml:id"/>
</attributeGroup>`;

// Part 1, 3.2.7.
const XSI_ATTRIBUTES = `
<attribute name="type" type="QName"/>
<attribute name="nil" type="boolean"/>
<attribute name="schemaLocation"><simpleType><list itemType="anyURI"/></simpleType></attribute>
<attribute name="noNamespaceSchemaLocation" type="anyURI"/>`;

/** The attributes that are known without a file, by namespace. */
export const BUILTIN_SCHEMAS: ReadonlyMap<string, BuiltinSchema> = new Map([
  [XML_NAMESPACE, { path: "xml.xsd", text: schema(XML_NAMESPACE, XML_ATTRIBUTES) }],
  [XSI_NAMESPACE, { path: "xsi.xsd", text: schema(XSI_NAMESPACE, XSI_ATTRIBUTES) }],
]);

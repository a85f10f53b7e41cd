// Small WSDLs for tests. All prefixes are declared on `definitions`, and `t` is the target namespace.

const PREFIXES = [
  'xmlns="http://schemas.xmlsoap.org/wsdl/"',
  'xmlns:wsdl="http://schemas.xmlsoap.org/wsdl/"',
  'xmlns:soap="http://schemas.xmlsoap.org/wsdl/soap/"',
  'xmlns:soap12="http://schemas.xmlsoap.org/wsdl/soap12/"',
  'xmlns:enc="http://schemas.xmlsoap.org/soap/encoding/"',
  'xmlns:xs="http://www.w3.org/2001/XMLSchema"',
  'xmlns:o="urn:other"',
].join(" ");

/** A WSDL whose content starts on line 2. */
export function wsdl(content: string, namespace = "urn:shop"): string {
  return `<definitions ${PREFIXES} xmlns:t="${namespace}" targetNamespace="${namespace}">\n${content}</definitions>`;
}

export function inline(content: string, namespace = "urn:shop"): string {
  return `<xs:schema targetNamespace="${namespace}" elementFormDefault="qualified">${content}</xs:schema>`;
}

export function types(content: string): string {
  return `<types>${inline(content)}</types>`;
}

/** A global element with a sequence. */
export function wrapper(name: string, content = ""): string {
  return `<xs:element name="${name}"><xs:complexType><xs:sequence>${content}</xs:sequence></xs:complexType></xs:element>`;
}

/** Each part is its name and then `=ELEMENT` or `:TYPE`, as in "order=t:order" and "count:xs:int". */
export function message(name: string, ...parts: string[]): string {
  const elements = parts.map((part) => {
    const [, partName, sign, target] = /^(.*?)([=:])(.*)$/.exec(part)!;
    return `<part name="${partName}" ${sign === "=" ? "element" : "type"}="${target}"/>`;
  });
  return `<message name="${name}">${elements.join("")}</message>`;
}

interface Operation {
  name: string;
  /** The names of messages. */
  input: string;
  output?: string;
  /** More content for the operation of the port type, and for the `input` of the binding. */
  abstract?: string;
  concrete?: string;
  /** The attributes of each `soap:body`. */
  body?: string;
}

export function portType(operations: readonly Operation[], name = "Shop"): string {
  const content = operations.map(
    (each) =>
      `<operation name="${each.name}"><input message="t:${each.input}"/>${each.output ? `<output message="t:${each.output}"/>` : ""}${each.abstract ?? ""}</operation>`,
  );
  return `<portType name="${name}">${content.join("")}</portType>`;
}

export function binding(
  operations: readonly Operation[],
  { name = "Shop", type = "t:Shop", style = "document", soap = "soap" } = {},
): string {
  const content = operations.map((each) => {
    const body = `<${soap}:body ${each.body ?? 'use="literal"'}/>`;
    return `<operation name="${each.name}"><input>${body}${each.concrete ?? ""}</input>${each.output ? `<output>${body}</output>` : ""}</operation>`;
  });
  return `<binding name="${name}" type="${type}"><${soap}:binding style="${style}"/>${content.join("")}</binding>`;
}

/** The port type `Shop` with a binding of that name. */
export function service(operations: readonly Operation[], style = "document"): string {
  return portType(operations) + binding(operations, { style });
}

const OPERATIONS: readonly Operation[] = [
  {
    name: "Total",
    input: "totalIn",
    output: "totalOut",
    abstract: '<documentation>Adds up an order.</documentation><fault name="Stock" message="t:stock"/>',
    concrete: '<soap:header message="t:headers" part="SessionHeader"/>',
  },
  { name: "Pay", input: "payIn" },
  { name: "Compare", input: "compareIn", output: "empty" },
];

/** Document style in both versions of SOAP, and rpc: a header, a fault, a subtype and a body of two parts. */
export const SHOP = wsdl(
  types(`
    ${wrapper("total", '<xs:element name="price" type="xs:decimal" maxOccurs="unbounded"/>')}
    ${wrapper("totalResponse", '<xs:element name="sum" type="xs:decimal"/>')}
    ${wrapper("session", '<xs:element name="user" type="xs:string"/>')}
    ${wrapper("OutOfStock", '<xs:element name="left" type="xs:int"/>')}
    <xs:element name="pay" type="t:Payment"/>
    <xs:complexType name="Payment"><xs:attribute name="amount" type="xs:decimal"/></xs:complexType>
    <xs:complexType name="Voucher"><xs:complexContent><xs:extension base="t:Payment"/></xs:complexContent></xs:complexType>`) +
    message("totalIn", "parameters=t:total") +
    message("totalOut", "parameters=t:totalResponse") +
    message("headers", "SessionHeader=t:session") +
    message("stock", "fault=t:OutOfStock") +
    message("payIn", "payment=t:pay") +
    message("compareIn", "order=t:total", "payment=t:pay") +
    message("empty") +
    message("addIn", "a:xs:int", "b:xs:int") +
    message("addOut", "sum:xs:long") +
    service(OPERATIONS) +
    binding(OPERATIONS, { name: "Shop12", soap: "soap12" }) +
    portType([{ name: "add", input: "addIn", output: "addOut" }], "Till") +
    binding([{ name: "add", input: "addIn", output: "addOut", body: 'use="literal" namespace="urn:till"' }], {
      name: "TillBinding",
      type: "t:Till",
      style: "rpc",
    }) +
    '<service name="Shop"><port name="Main" binding="t:Shop"><soap:address location="http://shop.invalid/"/></port></service>',
);

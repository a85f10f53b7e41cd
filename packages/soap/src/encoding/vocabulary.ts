// The names of the SOAP encodings, and those of the drafts of XML Schema that SOAP 1.1 was written against.
import type { AnyAttribute, AnyElement, ExpandedName } from "@xsdbind/runtime";
import { splitQName, XSD_NAMESPACE, XSI_NAMESPACE } from "@xsdbind/xml";

export const ENCODING_1_1 = "http://schemas.xmlsoap.org/soap/encoding/";
export const ENCODING_1_2 = "http://www.w3.org/2003/05/soap-encoding";
export const RPC_1_2 = "http://www.w3.org/2003/05/soap-rpc";

const DRAFT_NAMESPACE = /^http:\/\/www\.w3\.org\/(?:1999|2000\/10)\/XMLSchema(-instance)?$/;

const RENAMED_TYPES: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ["base64", "base64Binary"],
  ["timeInstant", "dateTime"],
  ["timeDuration", "duration"],
  ["uriReference", "anyURI"],
  ["ur-type", "anyType"],
]);

export function isEncoding(namespace: string | undefined): boolean {
  return namespace === ENCODING_1_1 || namespace === ENCODING_1_2;
}

/** An attribute of either version of the encoding. */
export function encodingAttribute({ attributes }: AnyElement, local: string): string | undefined {
  return attributes.find(({ name, namespace }) => name === local && isEncoding(namespace))?.value.trim();
}

/** Whether an attribute is `xsi:type`, or `xsi:nil`, which the drafts call `null`. */
export function isInstanceAttribute({ name, namespace = "" }: AnyAttribute, local: "type" | "nil"): boolean {
  return (name === "null" ? "nil" : name) === local && finalNamespace(namespace) === XSI_NAMESPACE;
}

export function isNil({ attributes }: AnyElement): boolean {
  const value = attributes.find((each) => isInstanceAttribute(each, "nil"))?.value.trim();
  return value === "true" || value === "1";
}

/** What `xsi:type` says. */
export function typeNameOf(element: AnyElement): ExpandedName | undefined {
  const attribute = element.attributes.find((each) => isInstanceAttribute(each, "type"));
  return attribute && typeNamed(attribute.value, element);
}

/** The type that a QName stands for at an element. The encoding's simple types are those of XML Schema. */
export function typeNamed(qName: string, { namespaces }: AnyElement): ExpandedName {
  const [prefix, local] = splitQName(qName.trim());
  const namespace = finalNamespace(namespaces?.resolve(prefix) ?? "");
  const isBuiltIn = isEncoding(namespace)
    ? local !== "Array" && local !== "Struct"
    : namespace === XSD_NAMESPACE;
  return isBuiltIn
    ? { namespace: XSD_NAMESPACE, local: RENAMED_TYPES.get(local) ?? local }
    : { namespace, local };
}

/** The namespace of XML Schema for that of a draft; any other as it is. */
function finalNamespace(namespace: string): string {
  const draft = DRAFT_NAMESPACE.exec(namespace);
  return draft ? (draft[1] ? XSI_NAMESPACE : XSD_NAMESPACE) : namespace;
}

// WSDL 1.1, 3 and 5: the elements of the SOAP and MIME bindings.
import { MIME_NAMESPACE, SOAP_VERSIONS } from "../read/namespaces.js";
import { childrenIn, valueOf, type WsdlNode } from "./definitions.js";

export function soapChildrenOf(node: WsdlNode | undefined, local: string): WsdlNode[] {
  return withMimeParts(node).flatMap((holder) =>
    [...SOAP_VERSIONS.keys()].flatMap((namespace) => childrenIn(holder, local, namespace)),
  );
}

export function soapChildOf(node: WsdlNode | undefined, local: string): WsdlNode | undefined {
  return soapChildrenOf(node, local)[0];
}

export function mimeContentsOf(node: WsdlNode | undefined): WsdlNode[] {
  return withMimeParts(node).flatMap((holder) => childrenIn(holder, "content", MIME_NAMESPACE));
}

/** Whether a `body`, `header` or `fault` is in the SOAP encoding. */
export function usesEncoding(extension: WsdlNode | undefined): boolean {
  return valueOf(extension, "use") === "encoded";
}

/** The extensions of a MIME message stand in its parts. */
function withMimeParts(node: WsdlNode | undefined): WsdlNode[] {
  if (!node) return [];
  const related = childrenIn(node, "multipartRelated", MIME_NAMESPACE);
  return [node, ...related.flatMap((each) => childrenIn(each, "part", MIME_NAMESPACE))];
}

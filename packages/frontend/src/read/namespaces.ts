// The namespaces that a WSDL is written in.
import type { SoapVersion } from "../graph/graph.js";

export const WSDL_NAMESPACE = "http://schemas.xmlsoap.org/wsdl/";
export const MIME_NAMESPACE = "http://schemas.xmlsoap.org/wsdl/mime/";
export const DATA_SET_NAMESPACE = "urn:schemas-microsoft-com:xml-msdata";

/** The namespaces of the SOAP bindings' extension elements. */
export const SOAP_VERSIONS: ReadonlyMap<string, SoapVersion> = new Map([
  ["http://schemas.xmlsoap.org/wsdl/soap/", "1.1"],
  ["http://schemas.xmlsoap.org/wsdl/soap12/", "1.2"],
]);

/** Those of the SOAP encoding, in SOAP 1.1 and 1.2. */
export const ENCODING_NAMESPACES: readonly string[] = [
  "http://schemas.xmlsoap.org/soap/encoding/",
  "http://www.w3.org/2003/05/soap-encoding",
];

/** Those in which a port type may state an `Action`. */
export const ADDRESSING_NAMESPACES: readonly string[] = [
  "http://www.w3.org/2007/05/addressing/metadata",
  "http://www.w3.org/2006/05/addressing/wsdl",
  "http://www.w3.org/2006/02/addressing/wsdl",
  "http://schemas.xmlsoap.org/ws/2004/08/addressing",
];

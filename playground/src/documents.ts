import type { LoadedSchema } from "@xsdbind/compiler";
import { XsdError } from "@xsdbind/runtime";
import { SoapFault } from "@xsdbind/soap";
import { decodeAnyMessage, operationsIn } from "@xsdbind/soap/any-message";

const SCHEMA_ROOTS = [
  "http://www.w3.org/2001/XMLSchema schema",
  "http://schemas.xmlsoap.org/wsdl/ definitions",
];

/** A WSDL that was saved from a browser has any name, so its root element tells. */
export function isSchemaText(text: string): boolean {
  const { namespaceURI, localName } = new DOMParser().parseFromString(text, "text/xml").documentElement;
  return SCHEMA_ROOTS.includes(`${namespaceURI} ${localName}`);
}

/**
 * What parsing returns for a document, or decoding for a SOAP message.
 * @throws XsdError if it is not valid.
 */
export function valueOf(text: string, schema: LoadedSchema): unknown {
  const operations = operationsIn(schema.soapBindings ?? []).map(({ operation }) => operation);
  try {
    return schema.parseAnyRoot(text).value;
  } catch (error) {
    const issue = error instanceof XsdError ? error.issues[0] : undefined;
    const isEnvelope = issue?.code === "unexpected-root" && issue.path.endsWith("Envelope");
    if (!isEnvelope || operations.length === 0) throw error;
  }
  try {
    const { headers, body } = decodeAnyMessage(operations, text);
    return { headers, body };
  } catch (error) {
    if (!(error instanceof SoapFault)) throw error;
    return { fault: { code: error.code, reason: error.reason, detail: error.detail } };
  }
}

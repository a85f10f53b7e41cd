// The faults that a handler answers with by itself.
import { AnyElement, inNamespace, NamespaceScope, type SoapVersion, type XsdError } from "@xsdbind/runtime";
import { writableText } from "../envelope/writable-text.js";
import { SoapFault } from "../fault.js";
import { VERSIONS } from "../versions.js";

/** Of the detail entry that lists the issues. */
const ISSUES_NAMESPACE = "urn:xsdbind:issues";

export function invalidRequest({ message, issues }: XsdError): SoapFault {
  const children = issues.map(({ message: text, ...facts }) => {
    const attributes = Object.entries(facts).map(([name, value]) => ({
      name,
      value: writableText(`${value}`),
    }));
    return new AnyElement({
      name: "issue",
      namespace: ISSUES_NAMESPACE,
      attributes,
      children: [writableText(text)],
    });
  });
  const value = new AnyElement({ name: "issues", namespace: ISSUES_NAMESPACE, children });
  return new SoapFault({ code: "Client", reason: message, detail: [{ kind: "#any", value }] });
}

/** SOAP 1.2 Part 1, 5.4.7. */
export function versionMismatch(found: string, version: SoapVersion): SoapFault {
  const { namespace } = VERSIONS[version];
  const supported = naming("SupportedEnvelope", namespace, "Envelope");
  const upgrade = new AnyElement({
    name: "Upgrade",
    namespace: supported.namespace,
    prefix: "env",
    children: [supported],
  });
  const reason = `found <Envelope> ${inNamespace(found)}, expected SOAP ${version}, which is ${inNamespace(namespace)}`;
  return new SoapFault({ code: "VersionMismatch", reason, headers: version === "1.2" ? [upgrade] : [] });
}

/** SOAP 1.2 Part 1, 5.4.8. */
export function notUnderstood(blocks: readonly AnyElement[], version: SoapVersion): SoapFault {
  const { name, namespace } = blocks[0]!;
  const reason = `the header <${name}> ${inNamespace(namespace)} must be understood, and this service does not know it`;
  const headers =
    version === "1.2" ? blocks.map((each) => naming("NotUnderstood", each.namespace, each.name)) : [];
  return new SoapFault({ code: "MustUnderstand", reason, headers });
}

/** An element of SOAP 1.2 that names another in its attribute `qname`. */
function naming(name: string, namespace: string, local: string): AnyElement {
  return new AnyElement({
    name,
    namespace: VERSIONS["1.2"].namespace,
    prefix: "env",
    attributes: [{ name: "qname", value: namespace ? `named:${local}` : local }],
    namespaces: new NamespaceScope(namespace ? [["named", namespace]] : []),
  });
}

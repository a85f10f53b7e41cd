// WSDL 1.1, 2.5 to 2.7 and 3.3.
import type { BuildContext } from "../build/build-context.js";
import type { ServiceBinding, ServiceDescription, SoapVersion } from "../graph/graph.js";
import { SOAP_VERSIONS } from "../read/namespaces.js";
import { childrenIn, documentationIn, nameOf, namespaceOf, valueOf, type WsdlNode } from "./definitions.js";
import { soapChildOf } from "./extensions.js";
import type { WsdlContext } from "./messages.js";
import { buildOperations } from "./operations.js";
import { PartElements } from "./parts.js";
import { unlessFaulty } from "./wsdl-fault.js";
import { WsdlSymbols } from "./wsdl-symbols.js";

/** Builds the SOAP bindings of a set's WSDLs, and tells of what else they describe. */
export function buildService(build: BuildContext): ServiceDescription {
  const { report, composition } = build;
  const symbols = new WsdlSymbols(composition.wsdls, report);
  const context: WsdlContext = { symbols, parts: new PartElements(build), report };
  const addresses = addressesOf(composition.wsdls, context);
  const unbound = new Set(symbols.all("portType"));
  const others: WsdlNode[] = [];

  const bindings = symbols.all("binding").flatMap((binding): ServiceBinding | [] => {
    const name = nameOf(binding);
    const portType = unlessFaulty(`the binding "${name}"`, report, () =>
      symbols.resolve(binding, "type", "portType"),
    );
    if (!portType) return [];
    unbound.delete(portType);
    const soapVersion = soapVersionOf(binding);
    if (!soapVersion) {
      others.push(binding);
      return [];
    }
    return {
      name,
      namespace: namespaceOf(binding),
      document: binding.source.document,
      location: binding.element.location,
      documentation: documentationIn(binding) ?? documentationIn(portType),
      soapVersion,
      address: addresses.get(binding),
      operations: buildOperations(binding, portType, context),
    };
  });

  const leaveOut = (nodes: readonly WsdlNode[], reason: string): void => {
    const names = nodes.map((each) => `"${nameOf(each)}"`).join(", ");
    if (nodes[0]) report.notice("unsupported-wsdl", nodes[0].element.location, `${reason}: ${names}`);
  };
  leaveOut(others, "bindings to anything but SOAP are left out");
  leaveOut([...unbound], "port types without a binding are left out; name the WSDL that binds them too");
  return { bindings };
}

/** Some WSDLs lack `soap:binding`, and say it only for each operation. */
function soapVersionOf(binding: WsdlNode): SoapVersion | undefined {
  const [operation] = childrenIn(binding, "operation");
  const extension = soapChildOf(binding, "binding") ?? soapChildOf(operation, "operation");
  return extension && SOAP_VERSIONS.get(extension.element.namespace);
}

/** For each binding, the address of the first port that has one. */
function addressesOf(wsdls: readonly WsdlNode[], { symbols, report }: WsdlContext): Map<WsdlNode, string> {
  const addresses = new Map<WsdlNode, string>();
  const services = wsdls.flatMap((wsdl) => childrenIn(wsdl, "service"));
  for (const port of services.flatMap((service) => childrenIn(service, "port"))) {
    const address = valueOf(soapChildOf(port, "address"), "location");
    if (!address) continue;
    const binding = unlessFaulty(`the port "${nameOf(port)}"`, report, () =>
      symbols.resolve(port, "binding", "binding"),
    );
    if (binding && !addresses.has(binding)) addresses.set(binding, address);
  }
  return addresses;
}

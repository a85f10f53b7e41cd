// WSDL 1.1, 3.5 to 3.7 and 5: how the parts of a message go into an envelope.
import { isNCName } from "@xsdbind/xml";
import { tokensOf } from "../check/schema-node.js";
import type { Reporter } from "../diagnostics/reporter.js";
import { suggestion } from "../diagnostics/wording.js";
import type { ServiceMessage, ServiceOperation, ServicePart } from "../graph/graph.js";
import { MIME_NAMESPACE, SOAP_VERSIONS } from "../read/namespaces.js";
import { childrenIn, nameOf, valueOf, type WsdlNode } from "./definitions.js";
import type { PartElements } from "./parts.js";
import { namespaceOf, unlessFaulty, WsdlFault, type WsdlSymbols } from "./wsdl-symbols.js";

/** What the reading of all WSDLs of a set shares. */
export interface WsdlContext {
  readonly symbols: WsdlSymbols;
  readonly parts: PartElements;
  readonly report: Reporter;
}

/** The `input`, `output` or `fault` of an operation: in the port type, and in the binding if that has it. */
export interface BoundMessage {
  readonly abstract: WsdlNode;
  readonly concrete: WsdlNode | undefined;
}

/** The SOAP extension elements of one name, also those in the parts of a MIME message. */
export function soapChildrenOf(node: WsdlNode | undefined, local: string): WsdlNode[] {
  const holders = node ? [node, ...mimePartsOf(node)] : [];
  return holders.flatMap((holder) =>
    [...SOAP_VERSIONS.keys()].flatMap((namespace) => childrenIn(holder, local, namespace)),
  );
}

function mimePartsOf(node: WsdlNode): WsdlNode[] {
  return childrenIn(node, "multipartRelated", MIME_NAMESPACE).flatMap((related) =>
    childrenIn(related, "part", MIME_NAMESPACE),
  );
}

export function buildMessage(
  { abstract, concrete }: BoundMessage,
  { name, style, isEncoded }: Pick<ServiceOperation, "name" | "style" | "isEncoded">,
  context: WsdlContext,
): ServiceMessage {
  const message = context.symbols.resolve(abstract, "message", "message");
  const [soapBody] = soapChildrenOf(concrete, "body");
  const headers = headersOf(concrete, context);
  const elsewhere = new Set([
    ...headers.flatMap((header) => (header.message === message ? header.name : [])),
    ...attachmentsOf(concrete, context),
  ]);
  const listed = valueOf(soapBody, "parts");
  const chosen = listed === undefined ? undefined : tokensOf(listed);
  for (const each of chosen ?? []) partOf(message, each, soapBody ?? abstract);
  const parts = childrenIn(message, "part").filter(
    (part) => chosen?.includes(nameOf(part)) ?? !elsewhere.has(nameOf(part)),
  );
  const isResponse = abstract.element.local === "output";
  const wrapped = {
    headers: headers.map(({ message: _message, ...header }) => header),
    isUnwrapped: false,
  };

  if (style === "rpc") {
    if (!isNCName(name)) throw new WsdlFault(abstract, `"${name}" cannot be the name of an element`);
    const namespace = valueOf(soapBody, "namespace") ?? namespaceOf(abstract);
    const wrapper = { name: isResponse ? `${name}Response` : name, namespace };
    return { ...wrapped, body: context.parts.wrapperOf(wrapper, message, parts, isEncoded) };
  }
  const [first, second] = parts;
  if (!first) return { ...wrapped, body: undefined };
  const element = !second && valueOf(first, "element") ? context.parts.elementOf(first, "") : undefined;
  // An abstract one needs a field, which can hold any of its substitutes.
  if (element && !element.abstract) return { ...wrapped, body: element };
  const wrapper = { name: name + (isResponse ? "Response" : "Request"), namespace: "" };
  return { ...wrapped, body: context.parts.wrapperOf(wrapper, message, parts, isEncoded), isUnwrapped: true };
}

/** An entry for each part of the fault's message, which should have just one. */
export function buildFault({ abstract, concrete }: BoundMessage, context: WsdlContext): ServicePart[] {
  const name = nameOf(abstract);
  const [soapFault] = soapChildrenOf(concrete, "fault");
  const namespace = valueOf(soapFault, "namespace") ?? "";
  const entries = unlessFaulty(`the fault "${name}"`, context.report, () =>
    childrenIn(context.symbols.resolve(abstract, "message", "message"), "part").map((part) => ({
      name,
      element: context.parts.elementOf(part, namespace),
      isEncoded: valueOf(soapFault, "use") === "encoded",
    })),
  );
  return entries ?? [];
}

function headersOf(
  concrete: WsdlNode | undefined,
  { symbols, parts, report }: WsdlContext,
): (ServicePart & { readonly message: WsdlNode })[] {
  return soapChildrenOf(concrete, "header").flatMap((header) => {
    const name = valueOf(header, "part") ?? "";
    const found = unlessFaulty(`the header "${name}"`, report, () => {
      const message = symbols.resolve(header, "message", "message");
      const element = parts.elementOf(partOf(message, name, header), valueOf(header, "namespace") ?? "");
      return { name, message, element, isEncoded: valueOf(header, "use") === "encoded" };
    });
    return found ?? [];
  });
}

/** The names of the parts that travel as MIME attachments. */
function attachmentsOf(concrete: WsdlNode | undefined, { report }: WsdlContext): string[] {
  const holders = concrete ? [concrete, ...mimePartsOf(concrete)] : [];
  return holders
    .flatMap((holder) => childrenIn(holder, "content", MIME_NAMESPACE))
    .map((content) => {
      const name = valueOf(content, "part") ?? "";
      const message = `the part "${name}" is left out: it is a MIME attachment, and only MTOM is supported`;
      report.notice("unsupported-wsdl", content.element.location, message);
      return name;
    });
}

function partOf(message: WsdlNode, name: string, from: WsdlNode): WsdlNode {
  const parts = childrenIn(message, "part");
  const part = parts.find((each) => nameOf(each) === name);
  if (part) return part;
  const hint = suggestion(name, parts.map(nameOf)) ?? "";
  throw new WsdlFault(from, `the message "${nameOf(message)}" has no part "${name}"${hint}`);
}

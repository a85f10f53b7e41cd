// WSDL 1.1, 3.5 to 3.7 and 5: how the parts of a message go into an envelope.
import { isNCName } from "@xsdbind/xml";
import { tokensOf } from "../check/schema-node.js";
import type { Reporter } from "../diagnostics/reporter.js";
import { suggestion } from "../diagnostics/wording.js";
import type { ServiceMessage, ServiceOperation, ServicePart } from "../graph/graph.js";
import { childrenIn, nameOf, namespaceOf, valueOf, type WsdlNode } from "./definitions.js";
import { mimeContentsOf, soapChildOf, soapChildrenOf, usesEncoding } from "./extensions.js";
import type { PartElements } from "./parts.js";
import { unlessFaulty, WsdlFault } from "./wsdl-fault.js";
import type { WsdlSymbols } from "./wsdl-symbols.js";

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

export function buildMessage(
  { abstract, concrete }: BoundMessage,
  { name, style, isEncoded }: Pick<ServiceOperation, "name" | "style" | "isEncoded">,
  context: WsdlContext,
): ServiceMessage {
  const message = context.symbols.resolve(abstract, "message", "message");
  const soapBody = soapChildOf(concrete, "body");
  const bound = headersOf(concrete, context);
  const headers = bound.map(({ header }) => header);
  const parts = bodyPartsOf(message, soapBody, [
    ...bound.flatMap((each) => (each.message === message ? each.header.name : [])),
    ...attachmentsOf(concrete, context),
  ]);
  const isResponse = abstract.element.local === "output";

  if (style === "rpc") {
    if (!isNCName(name)) throw new WsdlFault(abstract, `"${name}" cannot be the name of an element`);
    const namespace = valueOf(soapBody, "namespace") ?? namespaceOf(abstract);
    const wrapper = { name: isResponse ? `${name}Response` : name, namespace };
    return { headers, body: context.parts.wrapperOf(wrapper, message, parts, isEncoded), isUnwrapped: false };
  }
  const [first, second] = parts;
  const element =
    first && !second && valueOf(first, "element") ? context.parts.elementOf(first, "") : undefined;
  // An abstract one needs a field, which can hold any of its substitutes.
  if (!first || (element && !element.abstract)) return { headers, body: element, isUnwrapped: false };
  const wrapper = { name: name + (isResponse ? "Response" : "Request"), namespace: "" };
  return { headers, body: context.parts.wrapperOf(wrapper, message, parts, isEncoded), isUnwrapped: true };
}

/** Those that `soap:body` lists, else all that are not sent elsewhere; in the order of the message. */
function bodyPartsOf(
  message: WsdlNode,
  soapBody: WsdlNode | undefined,
  elsewhere: readonly string[],
): WsdlNode[] {
  const parts = childrenIn(message, "part");
  const listed = valueOf(soapBody, "parts");
  if (!soapBody || listed === undefined) return parts.filter((part) => !elsewhere.includes(nameOf(part)));
  const chosen = tokensOf(listed).map((name) => nameOf(partOf(message, name, soapBody)));
  return parts.filter((part) => chosen.includes(nameOf(part)));
}

/** An entry for each part of the fault's message, which should have just one. */
export function buildFault({ abstract, concrete }: BoundMessage, context: WsdlContext): ServicePart[] {
  const name = nameOf(abstract);
  const soapFault = soapChildOf(concrete, "fault");
  const namespace = valueOf(soapFault, "namespace") ?? "";
  const entries = unlessFaulty(`the fault "${name}"`, context.report, () =>
    childrenIn(context.symbols.resolve(abstract, "message", "message"), "part").map((part) => ({
      name,
      element: context.parts.elementOf(part, namespace),
      isEncoded: usesEncoding(soapFault),
    })),
  );
  return entries ?? [];
}

function headersOf(
  concrete: WsdlNode | undefined,
  { symbols, parts, report }: WsdlContext,
): { message: WsdlNode; header: ServicePart }[] {
  return soapChildrenOf(concrete, "header").flatMap((header) => {
    const name = valueOf(header, "part") ?? "";
    const found = unlessFaulty(`the header "${name}"`, report, () => {
      const message = symbols.resolve(header, "message", "message");
      const element = parts.elementOf(partOf(message, name, header), valueOf(header, "namespace") ?? "");
      return { message, header: { name, element, isEncoded: usesEncoding(header) } };
    });
    return found ?? [];
  });
}

/** The names of the parts that travel as MIME attachments. */
function attachmentsOf(concrete: WsdlNode | undefined, { report }: WsdlContext): string[] {
  return mimeContentsOf(concrete).map((content) => {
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

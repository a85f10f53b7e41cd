// WSDL 1.1, 2.4 and 3.4: an operation of a binding, joined with that of its port type.
import { suggestion } from "../diagnostics/wording.js";
import type { ServiceOperation } from "../graph/graph.js";
import { ADDRESSING_NAMESPACES, WSDL_NAMESPACE } from "../read/namespaces.js";
import { childrenIn, documentationIn, nameOf, namespaceOf, valueOf, type WsdlNode } from "./definitions.js";
import { soapChildOf, usesEncoding } from "./extensions.js";
import { type BoundMessage, buildFault, buildMessage, type WsdlContext } from "./messages.js";
import { unlessFaulty, WsdlFault } from "./wsdl-fault.js";

/** The operations of a binding that can be used, in its order. */
export function buildOperations(
  binding: WsdlNode,
  portType: WsdlNode,
  context: WsdlContext,
): ServiceOperation[] {
  const { report } = context;
  const unbound = new Map<string, WsdlNode[]>();
  for (const each of childrenIn(portType, "operation"))
    unbound.set(nameOf(each), [...(unbound.get(nameOf(each)) ?? []), each]);
  const style = valueOf(soapChildOf(binding, "binding"), "style");
  const operations = childrenIn(binding, "operation").flatMap(
    (concrete) =>
      unlessFaulty(`the operation "${nameOf(concrete)}"`, report, () => {
        const abstract = takeCounterpart(concrete, unbound, portType);
        return buildOperation({ abstract, concrete, portType, style }, context);
      }) ?? [],
  );
  for (const each of [...unbound.values()].flat()) {
    const message = `the operation "${nameOf(each)}" is left out: the binding "${nameOf(binding)}" lacks it`;
    report.violation("invalid-wsdl", each.element.location, message);
  }
  return operations;
}

/** Overloads are told apart by the names of their messages (2.5), else by their order. */
function takeCounterpart(concrete: WsdlNode, unbound: Map<string, WsdlNode[]>, portType: WsdlNode): WsdlNode {
  const name = nameOf(concrete);
  const overloads = unbound.get(name);
  const signatureOf = (operation: WsdlNode): string =>
    ["input", "output"].map((side) => valueOf(childrenIn(operation, side)[0], "name")).join(" ");
  const index = overloads?.findIndex((each) => signatureOf(each) === signatureOf(concrete)) ?? 0;
  const [taken] = overloads?.splice(Math.max(index, 0), 1) ?? [];
  if (taken) return taken;
  if (overloads) throw new WsdlFault(concrete, "this binding has it already");
  const hint = suggestion(name, unbound.keys()) ?? "";
  throw new WsdlFault(concrete, `the port type "${nameOf(portType)}" has none of that name${hint}`);
}

interface BoundOperation {
  readonly abstract: WsdlNode;
  readonly concrete: WsdlNode;
  readonly portType: WsdlNode;
  /** The binding's default. */
  readonly style: string | undefined;
}

function buildOperation(bound: BoundOperation, context: WsdlContext): ServiceOperation | undefined {
  const { abstract, concrete } = bound;
  const name = nameOf(abstract);
  const [input, output] = ["input", "output"].map((side): BoundMessage | undefined => {
    const [message] = childrenIn(abstract, side);
    return message && { abstract: message, concrete: childrenIn(concrete, side)[0] };
  });
  const first = abstract.element.children.find(
    ({ namespace, local }) => namespace === WSDL_NAMESPACE && (local === "input" || local === "output"),
  );
  if (first?.local === "output") {
    const message = `the operation "${name}" is left out: the service sends first, for which SOAP has no binding`;
    context.report.notice("unsupported-wsdl", abstract.element.location, message);
    return undefined;
  }
  if (!input) throw new WsdlFault(abstract, "it needs an <input>");

  const soap = soapChildOf(concrete, "operation");
  const soapAction = valueOf(soap, "soapAction") ?? "";
  const facts = {
    name,
    style: (valueOf(soap, "style") ?? bound.style) === "rpc" ? "rpc" : "document",
    isEncoded: [input, output].some((side) => usesEncoding(soapChildOf(side?.concrete, "body"))),
  } as const;
  const concreteFaults = childrenIn(concrete, "fault");
  const inputName = valueOf(input.abstract, "name") ?? (output ? `${name}Request` : name);
  return {
    ...facts,
    document: concrete.source.document,
    location: concrete.element.location,
    documentation: documentationIn(abstract) ?? documentationIn(concrete),
    soapAction,
    addressingAction:
      statedActionOf(input.abstract) ?? (soapAction || defaultAction(bound.portType, inputName)),
    input: buildMessage(input, facts, context),
    output: output && buildMessage(output, facts, context),
    faults: childrenIn(abstract, "fault").flatMap((fault) =>
      buildFault(
        { abstract: fault, concrete: concreteFaults.find((each) => nameOf(each) === nameOf(fault)) },
        context,
      ),
    ),
  };
}

function statedActionOf(input: WsdlNode): string | undefined {
  return ADDRESSING_NAMESPACES.map((namespace) => valueOf(input, "Action", namespace)).find(Boolean);
}

/** WS-Addressing 1.0 Metadata, 4.4.4. */
function defaultAction(portType: WsdlNode, inputName: string): string {
  const namespace = namespaceOf(portType);
  const delimiter = /^urn:/i.test(namespace) ? ":" : "/";
  const stem = delimiter === "/" ? namespace.replace(/\/$/, "") : namespace;
  return [stem, nameOf(portType), inputName].join(delimiter);
}

import { splitQName } from "@xsdbind/xml";
import type { Reporter } from "../diagnostics/reporter.js";
import { describeNamespace, suggestion } from "../diagnostics/wording.js";
import { childrenIn, nameOf, namespaceOf, valueOf, type WsdlNode } from "./definitions.js";
import { WsdlFault } from "./wsdl-fault.js";

type Kind = "message" | "portType" | "binding";

/**
 * The messages, port types and bindings of all WSDLs of a set. Services often share a namespace and names such as
 * "Request", so a file's own definition comes before those of the others.
 */
export class WsdlSymbols {
  private readonly wsdls: readonly WsdlNode[];
  private readonly report: Reporter;
  private readonly byLocalName = new Map<Kind, Map<string, WsdlNode[]>>();

  constructor(wsdls: readonly WsdlNode[], report: Reporter) {
    this.wsdls = wsdls;
    this.report = report;
  }

  all(kind: Kind): WsdlNode[] {
    return [...this.tableOf(kind).values()].flat();
  }

  /** What an attribute of `from` names. Toolkits overlook a wrong namespace, so published WSDLs have some. */
  resolve(from: WsdlNode, attribute: string, kind: Kind): WsdlNode {
    const qName = valueOf(from, attribute);
    if (!qName) throw new WsdlFault(from, `this <${from.element.local}> needs the attribute "${attribute}"`);
    const [prefix, local] = splitQName(qName);
    const namespace = from.element.prefixes.get(prefix) ?? "";
    const table = this.tableOf(kind);
    const namesakes = table.get(local) ?? [];
    const exact = namesakes.filter((each) => namespaceOf(each) === namespace);
    if (exact[0]) return nearest(exact, from) ?? exact[0];
    const fault = `${kind} "${qName}" is not defined in ${describeNamespace(namespace)}`;
    const [only, another] = namesakes;
    if (!only) throw new WsdlFault(from, fault + (suggestion(local, table.keys()) ?? ""));
    if (another) throw new WsdlFault(from, fault);
    const message = `${fault}; the one in ${describeNamespace(namespaceOf(only))} is used`;
    this.report.violation("invalid-wsdl", from.element.location, message);
    return only;
  }

  private tableOf(kind: Kind): Map<string, WsdlNode[]> {
    let table = this.byLocalName.get(kind);
    if (table) return table;
    this.byLocalName.set(kind, (table = new Map<string, WsdlNode[]>()));
    for (const node of this.wsdls.flatMap((wsdl) => childrenIn(wsdl, kind))) {
      const namesakes = table.get(nameOf(node)) ?? [];
      if (namesakes.some(({ source }) => source === node.source)) {
        const message = `${kind} "${nameOf(node)}" is already defined in this file; the first one is used`;
        this.report.violation("invalid-wsdl", node.element.location, message);
      } else table.set(nameOf(node), [...namesakes, node]);
    }
    return table;
  }
}

/** The candidate in the file of `from`, else in the closest that this imports. */
function nearest(candidates: readonly WsdlNode[], from: WsdlNode): WsdlNode | undefined {
  const reached = new Set([from.source.document]);
  for (const document of reached) {
    const found = candidates.find(({ source }) => source.document === document);
    if (found) return found;
    for (const reference of document.references) reached.add(reference.document);
  }
  return undefined;
}

// Part 1, 3.15.3: QName resolution.
import { XSD_NAMESPACE, XSI_NAMESPACE } from "@xsdbind/xml";
import { expandName, globalName, type SchemaNode } from "../check/schema-node.js";
import type { SymbolSpace } from "../compose/symbol-table.js";
import { describeNamespace, suggestion } from "../diagnostics/wording.js";
import type { Named } from "../graph/graph.js";
import type { BuildContext } from "./build-context.js";

const SPACES: readonly SymbolSpace[] = ["type", "element", "attribute", "group", "attributeGroup"];

/** The top-level node that a QName in `node` refers to. */
export function resolve(
  node: SchemaNode,
  qName: string | undefined,
  space: SymbolSpace,
  context: BuildContext,
): SchemaNode | undefined {
  if (qName === undefined) return undefined;
  const { symbols } = context.composition;
  const name = expandName(node, qName);
  const target = context.originals.get(node) ?? symbols.get(space, name);
  if (target) {
    checkImported(node, qName, context);
    return target;
  }
  reportUnresolved(node, qName, space, namesIn(space, context), context);
  return undefined;
}

export function namesIn(space: SymbolSpace, { composition, builtins }: BuildContext): Named[] {
  const known = composition.symbols.all(space).map(globalName);
  if (space === "type")
    for (const name of builtins.byName.keys()) known.push({ name, namespace: XSD_NAMESPACE });
  return known;
}

export function checkImported(node: SchemaNode, qName: string, { report }: BuildContext): void {
  const { namespace } = expandName(node, qName);
  const { document, importedNamespaces } = node.source;
  if (namespace === document.targetNamespace || importedNamespaces.has(namespace)) return;
  if (namespace === XSD_NAMESPACE || namespace === XSI_NAMESPACE) return;
  // SOAP toolkits let everything in a WSDL see all of its schemas.
  if (document.wsdl) return;
  report.violation(
    "missing-import",
    node.location,
    `"${qName}" is in ${describeNamespace(namespace)}, for which this file has no <import>`,
  );
}

export function reportUnresolved(
  node: SchemaNode,
  qName: string,
  kind: string,
  known: readonly Named[],
  context: BuildContext,
): void {
  context.report.error(
    "unresolved-reference",
    node.location,
    describeUnresolved(node, qName, kind, known, context),
  );
}

/** Why a QName in `node` refers to none of the `known` names. */
export function describeUnresolved(
  node: SchemaNode,
  qName: string,
  kind: string,
  known: readonly Named[],
  context: BuildContext,
): string {
  const name = expandName(node, qName);
  const message = `${kind} "${qName}" is not defined in ${describeNamespace(name.namespace)}`;
  return message + missingCause(name, context) + hint(name, known, context);
}

function missingCause({ namespace }: Named, { composition }: BuildContext): string {
  const missing = composition.missing.filter((entry) => entry.namespace === namespace);
  const unread = missing.find(({ location }) => location !== undefined);
  if (unread) return ` ("${unread.location}" could not be read)`;
  const isSupplied = composition.documents.some(
    (document) => document.targetNamespace === namespace && document.wsdl !== "definitions",
  );
  if (isSupplied || missing.length === 0) return "";
  return " (its import has no schemaLocation: name a file with --namespace-location)";
}

function hint(wanted: Named, known: readonly Named[], { composition }: BuildContext): string {
  const namesake = known.find(({ name }) => name === wanted.name);
  if (namesake) return `; there is one in ${describeNamespace(namesake.namespace)}`;
  const otherSpace = SPACES.find((space) => composition.symbols.get(space, wanted));
  if (otherSpace) return `; there is only the ${otherSpace} of that name`;
  const neighbours = known.filter(({ namespace }) => namespace === wanted.namespace);
  return (
    suggestion(
      wanted.name,
      neighbours.map(({ name }) => name),
    ) ?? ""
  );
}

import type { XsdVersion } from "@xsdbind/datatypes";
import { XML_NAMESPACE } from "@xsdbind/xml";
import { expandName, type SchemaNode } from "../check/schema-node.js";
import type { Reporter } from "../diagnostics/reporter.js";
import type { SchemaDocument } from "../graph/graph.js";
import type { FrontendOptions } from "../options.js";
import { dataSetNamespacesOf, withDataSets } from "../wsdl/data-sets.js";
import type { WsdlNode } from "../wsdl/definitions.js";
import { standInsFor } from "../wsdl/stand-ins.js";
import { BUILTIN_SCHEMAS } from "./builtin-schemas.js";
import { declareGlobals } from "./declare-globals.js";
import { DocumentLoader, type MissingDocument } from "./document-loader.js";
import { DocumentSet } from "./document-set.js";
import { applyOverrides, resolveOverrides } from "./overrides.js";
import { applyRedefine, type Redefinition } from "./redefinitions.js";
import { SymbolTable } from "./symbol-table.js";

/** All documents of a set, with each global name bound to one node. */
export interface Composition {
  readonly documents: readonly SchemaDocument[];
  /** The `schema` element of each document. */
  readonly schemas: readonly SchemaNode[];
  readonly symbols: SymbolTable;
  readonly redefinitions: readonly Redefinition[];
  readonly missing: readonly MissingDocument[];
  /** The `definitions` element of each WSDL. */
  readonly wsdls: readonly WsdlNode[];
}

/** Undefined if an error kept a document out: every reference into it would be a false fault. */
export function compose(
  roots: readonly string[],
  options: FrontendOptions,
  version: XsdVersion,
  report: Reporter,
): Composition | undefined {
  const set = new DocumentSet(version, report);
  const loader = new DocumentLoader(set, options, report);
  loader.loadRoots(roots);
  if (!loader.isComplete) return undefined;

  const symbols = new SymbolTable();
  const overrides = resolveOverrides(set.documents, report);
  const schemas = set.documents.map(({ schema }) => applyOverrides(schema, overrides));
  const dataSets = set.wsdls.length > 0 ? dataSetNamespacesOf(schemas) : undefined;
  for (const schema of schemas)
    declareGlobals(dataSets ? withDataSets(schema, dataSets) : schema, symbols, report);
  addBuiltinSchemas(set, symbols, report);
  if (set.wsdls.length > 0) addStandIns(set, symbols, report);
  return {
    documents: set.documents.map(({ document }) => document),
    schemas: set.documents.map(({ schema }) => schema),
    symbols,
    redefinitions: loader.redefines.flatMap(({ node, target }) =>
      applyRedefine({ node: applyOverrides(node, overrides), target }, symbols, report),
    ),
    missing: loader.missing,
    wsdls: set.wsdls,
  };
}

/** Adds a built-in schema only where some document needs what no file supplies. */
function addBuiltinSchemas(set: DocumentSet, symbols: SymbolTable, report: Reporter): void {
  for (const [namespace, builtin] of BUILTIN_SCHEMAS) {
    const isSupplied = set.documents.some(({ document }) => document.targetNamespace === namespace);
    // An import alone makes the xml: attributes known to wildcards; the xsi: ones never reach those.
    const importSuffices = namespace === XML_NAMESPACE && !isSupplied;
    const users = set.documents.filter(
      ({ schema }) =>
        (importSuffices && schema.source.importedNamespaces.has(namespace)) ||
        lacksAttribute(schema, namespace, symbols),
    );
    const loaded = users.length > 0 && set.addBuiltin(builtin);
    if (!loaded) continue;
    declareGlobals(loaded.schema, symbols, report);
    for (const { references } of users) references.push({ kind: "import", document: loaded.document });
  }
}

function addStandIns(set: DocumentSet, symbols: SymbolTable, report: Reporter): void {
  const schemas = set.documents.map(({ schema }) => schema);
  for (const standIn of standInsFor(schemas, set.wsdls, symbols)) {
    const loaded = set.addBuiltin(standIn);
    if (!loaded) continue;
    declareGlobals(loaded.schema, symbols, report);
    for (const { source } of schemas) source.importedNamespaces.add(loaded.document.targetNamespace);
  }
}

function lacksAttribute(node: SchemaNode, namespace: string, symbols: SymbolTable): boolean {
  const { tag } = node;
  const reference = node.attributes.get("ref");
  if (reference !== undefined && (tag === "attribute" || tag === "attributeGroup")) {
    const name = expandName(node, reference);
    return name.namespace === namespace && !symbols.get(tag, name);
  }
  return node.children.some((child) => lacksAttribute(child, namespace, symbols));
}

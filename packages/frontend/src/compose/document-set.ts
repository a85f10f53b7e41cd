import type { XsdVersion } from "@xsdbind/datatypes";
import { XSD_NAMESPACE } from "@xsdbind/xml";
import { checkDocument } from "../check/check-document.js";
import { childOf, type SchemaNode, type SchemaSource } from "../check/schema-node.js";
import type { Reporter } from "../diagnostics/reporter.js";
import { describeNamespace } from "../diagnostics/wording.js";
import type { SchemaDocument, SchemaReference } from "../graph/graph.js";
import { documentationOf } from "../read/documentation.js";
import { attributeOf, readXmlTree, type XmlElement } from "../read/xml-tree.js";
import { inlineSchemasOf, isDefinitions, schemaOfImports, type WsdlNode } from "../wsdl/definitions.js";
import { withLaxWildcards } from "../wsdl/lax-wildcards.js";
import { withoutEncoding } from "../wsdl/soap-encoding.js";
import type { BuiltinSchema } from "./builtin-schemas.js";

export interface LoadedDocument {
  readonly document: SchemaDocument;
  readonly schema: SchemaNode;
  /** The same array as the document's. */
  readonly references: SchemaReference[];
  /** The document that each `include`, `import`, `redefine` and `override` led to. */
  readonly targets: Map<SchemaNode, LoadedDocument>;
}

type Place = Pick<SchemaDocument, "path" | "location" | "targetNamespace" | "isRoot" | "wsdl">;

/** Makes checked documents of parsed files: of each file once for each namespace that it serves. */
export class DocumentSet {
  readonly documents: LoadedDocument[] = [];
  /** The `definitions` element of each WSDL. */
  readonly wsdls: WsdlNode[] = [];
  /** The conventions of a WSDL hold in the schemas that are read from now on: in all, if the WSDL is a named file. */
  servesWsdl = false;

  private readonly version: XsdVersion;
  private readonly report: Reporter;
  private readonly byNamespaceAndPath = new Map<string, LoadedDocument>();

  constructor(version: XsdVersion, report: Reporter) {
    this.version = version;
    this.report = report;
  }

  addBuiltin({ path, text }: BuiltinSchema): LoadedDocument | undefined {
    const root = readXmlTree(text, path, this.report);
    return root && this.instantiate(path, root, path, namespaceOf(root), false);
  }

  instantiate(
    path: string,
    root: XmlElement,
    location: string,
    targetNamespace: string,
    isRoot: boolean,
  ): LoadedDocument {
    const key = JSON.stringify([targetNamespace, path]);
    const known = this.byNamespaceAndPath.get(key);
    if (known) return known;
    const place = { path, location, targetNamespace, isRoot };
    const loaded = isDefinitions(root) ? this.addWsdl(root, place) : this.add(root, place);
    this.byNamespaceAndPath.set(key, loaded);
    return loaded;
  }

  private addWsdl(root: XmlElement, place: Place): LoadedDocument {
    this.servesWsdl = true;
    const wsdl = this.add(root, { ...place, targetNamespace: namespaceOf(root), wsdl: "definitions" });
    const definitions = { element: root, source: wsdl.schema.source };
    this.wsdls.push(definitions);
    for (const schema of inlineSchemasOf(definitions)) {
      if (schema.namespace !== XSD_NAMESPACE) {
        const message = `this <schema> in ${describeNamespace(schema.namespace)} is not read; expected "${XSD_NAMESPACE}"`;
        this.report.notice("skipped-schema", schema.location, message);
        continue;
      }
      const inline: Place = { ...place, targetNamespace: namespaceOf(schema), isRoot: false, wsdl: "types" };
      wsdl.references.push({ kind: "import", document: this.add(schema, inline).document });
    }
    return wsdl;
  }

  private add(root: XmlElement, place: Place): LoadedDocument {
    const references: SchemaReference[] = [];
    const prefixes = [...root.prefixes].filter(([prefix, namespace]) => prefix !== "xml" && namespace !== "");
    const documentation = documentationOf(root);
    const document = { ...place, prefixes, references, documentation };
    const isChameleon = place.targetNamespace !== namespaceOf(root);
    const source: SchemaSource = { document, isChameleon, importedNamespaces: new Set() };
    const schema = isDefinitions(root)
      ? schemaOfImports({ element: root, source })
      : this.check(root, source);
    source.schema = schema;
    source.defaultOpenContent = childOf(schema, "defaultOpenContent");
    const loaded: LoadedDocument = { document, schema, references, targets: new Map() };
    this.documents.push(loaded);
    return loaded;
  }

  private check(root: XmlElement, source: SchemaSource): SchemaNode {
    const schema = checkDocument(root, source, this.version, this.report);
    // Only a file without a namespace is read again, as a chameleon; other trees would burden the collector.
    if (namespaceOf(root) !== "") root.children = [];
    if (!this.servesWsdl) return schema;
    return withoutEncoding(source.document.wsdl ? withLaxWildcards(schema) : schema);
  }
}

export function namespaceOf(root: XmlElement): string {
  return attributeOf(root, "targetNamespace")?.trim() ?? "";
}

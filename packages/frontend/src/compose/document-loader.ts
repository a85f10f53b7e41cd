import { XSD_NAMESPACE } from "@xsdbind/xml";
import { childrenOf, type SchemaNode } from "../check/schema-node.js";
import type { Reporter } from "../diagnostics/reporter.js";
import { describeNamespace } from "../diagnostics/wording.js";
import type { SchemaDocument, SchemaReference } from "../graph/graph.js";
import type { FrontendOptions } from "../options.js";
import { isDefinitions } from "../wsdl/definitions.js";
import { BUILTIN_SCHEMAS } from "./builtin-schemas.js";
import { type DocumentSet, type LoadedDocument, namespaceOf } from "./document-set.js";
import { type RemoteLocation, SchemaFiles } from "./schema-files.js";

/** A `redefine` element, with the document that it names. */
export interface Redefine {
  readonly node: SchemaNode;
  readonly target: SchemaDocument;
}

/** A location that gave no document, and so may be why a name of the namespace is missing. */
export interface MissingDocument {
  readonly namespace: string;
  readonly location: string | undefined;
}

/** Fills a set with the named files and all that their references lead to. */
export class DocumentLoader {
  /** Those of a redefined document come before the one that redefines it. */
  readonly redefines: Redefine[] = [];
  readonly missing: MissingDocument[] = [];

  private readonly set: DocumentSet;
  private readonly options: FrontendOptions;
  private readonly report: Reporter;
  private readonly files: SchemaFiles;
  /** They wait until all else is loaded, which may supply their namespaces. */
  private readonly remoteImports: RemoteLocation[] = [];

  constructor(set: DocumentSet, options: FrontendOptions, report: Reporter) {
    this.set = set;
    this.options = options;
    this.report = report;
    this.files = new SchemaFiles(options, report);
  }

  /** False once an error has kept a document out. */
  get isComplete(): boolean {
    return this.files.isComplete;
  }

  loadRoots(roots: readonly string[]): void {
    const named = roots.map((location) => ({ location, file: this.files.openNamed(location, undefined) }));
    this.set.servesWsdl = named.some(({ file }) => file?.root && isDefinitions(file.root));
    for (const { location, file } of named) {
      if (file?.root) this.set.instantiate(file.path, file.root, location, namespaceOf(file.root), true);
    }
    const visited = new Set<LoadedDocument>();
    for (const root of this.set.documents) if (!visited.has(root)) this.traverse(root, visited);
    this.settleRemoteImports();
  }

  /** The location of an import is only a hint (Part 1, 4.2.3), so any schema for its namespace will do. */
  private settleRemoteImports(): void {
    const noticed = new Set<string>();
    for (const remote of this.remoteImports) {
      const { url, location, node } = remote;
      const namespace = node.attributes.get("namespace") ?? "";
      const importer = this.set.documents.find(({ document }) => document === node.source.document)!;
      const target = this.set.documents.find(({ document }) =>
        canStandIn(document, namespace, importer.document),
      );
      if (!target || this.options.downloads) {
        this.files.refuseRemote(remote);
        continue;
      }
      importer.references.push({ kind: "import", document: target.document });
      importer.targets.set(node, target);
      if (noticed.has(url)) continue;
      noticed.add(url);
      this.missing.push({ namespace, location });
      const kind = target.document.wsdl === "definitions" ? "WSDL" : "schema";
      const message = `"${url}" is not read, since "${target.document.location}" is a ${kind} for ${describeNamespace(namespace)}`;
      this.report.notice("skipped-schema", node.location, message);
    }
  }

  /** Depth first, with an explicit stack: a chain of includes may be of any length. */
  private traverse(start: LoadedDocument, visited: Set<LoadedDocument>): void {
    const stack: { loaded: LoadedDocument; pending: SchemaNode[]; redefines: Redefine[] }[] = [];
    const enter = (loaded: LoadedDocument): void => {
      visited.add(loaded);
      const pending = childrenOf(loaded.schema, "include", "import", "redefine", "override").toReversed();
      stack.push({ loaded, pending, redefines: [] });
    };
    enter(start);
    for (let frame = stack.at(-1); frame; frame = stack.at(-1)) {
      const node = frame.pending.pop();
      if (!node) {
        this.redefines.push(...frame.redefines);
        stack.pop();
        continue;
      }
      const kind = node.tag as SchemaReference["kind"];
      const target = kind === "import" ? this.followImport(node) : this.followInclude(node);
      if (!target) continue;
      frame.loaded.references.push({ kind, document: target.document });
      frame.loaded.targets.set(node, target);
      if (kind === "redefine") frame.redefines.push({ node, target: target.document });
      if (!visited.has(target)) enter(target);
    }
  }

  /** Part 1, 4.2.1 and 4.2.2. */
  private followInclude(node: SchemaNode): LoadedDocument | undefined {
    const location = node.attributes.get("schemaLocation");
    if (location === undefined) return this.files.refuse();
    const namespace = node.source.document.targetNamespace;
    const file = this.files.openLocation(node, location);
    if (typeof file === "string") return this.skip(node, location, namespace, file);
    if (!file?.root) return undefined;
    const found = namespaceOf(file.root);
    // A WSDL often has a schema without a namespace only to include another.
    if (namespace === "" && node.source.document.wsdl)
      return this.set.instantiate(file.path, file.root, location, found, false);
    if (found !== "" && found !== namespace) {
      return this.refuseNamespace(
        node,
        location,
        found,
        `${describeNamespace(namespace)}, as here; use <import> for another`,
      );
    }
    return this.set.instantiate(file.path, file.root, location, namespace, false);
  }

  /** Part 1, 4.2.3. */
  private followImport(node: SchemaNode): LoadedDocument | undefined {
    const namespace = node.attributes.get("namespace") ?? "";
    const { importedNamespaces, document, isChameleon } = node.source;
    importedNamespaces.add(namespace);
    const isOfWsdl = document.wsdl === "definitions";
    if (!isOfWsdl && namespace === (isChameleon ? "" : document.targetNamespace)) {
      const message = `a schema for ${describeNamespace(namespace)} cannot import the same; expected <include>`;
      this.report.violation("self-import", node.location, message);
    }

    let location = node.attributes.get("schemaLocation");
    const fallback = this.options.locateNamespace?.(namespace);
    const isKnown = BUILTIN_SCHEMAS.has(namespace) || namespace === XSD_NAMESPACE;
    const onRemote = (remote: RemoteLocation): void => {
      if (fallback === undefined && !isKnown) this.remoteImports.push(remote);
    };
    let file = location === undefined ? undefined : this.files.openLocation(node, location, onRemote);
    if (typeof file !== "object" && fallback !== undefined) {
      file = this.files.openNamed(fallback, node.location);
      // Names are made from the location, and a link is not to change them.
      location = file?.name === fallback ? file.path : fallback;
    }
    if (location === undefined || (typeof file !== "object" && isKnown)) {
      this.missing.push({ namespace, location });
      return undefined;
    }
    if (typeof file === "string") return this.skip(node, location, namespace, file);
    if (!file?.root) return undefined;
    const found = namespaceOf(file.root);
    if (found !== namespace && !isOfWsdl && !isDefinitions(file.root)) {
      return this.refuseNamespace(
        node,
        location,
        found,
        `${describeNamespace(namespace)}, as the import says`,
      );
    }
    return this.set.instantiate(file.path, file.root, location, found, false);
  }

  /** A location need not resolve, unless something in it is redefined or a WSDL imports it. */
  private skip(node: SchemaNode, location: string, namespace: string, reason: string): undefined {
    const message = `cannot read "${location}": ${reason}`;
    if (node.children.length > 0 || node.source.document.wsdl === "definitions") {
      this.report.error("unreadable-schema", node.location, message);
      return this.files.refuse();
    }
    this.report.notice("skipped-schema", node.location, message);
    this.missing.push({ namespace, location });
    return undefined;
  }

  private refuseNamespace(node: SchemaNode, location: string, found: string, expected: string): undefined {
    const message = `"${location}" is a schema for ${describeNamespace(found)}; expected ${expected}`;
    this.report.error("namespace-mismatch", node.location, message);
    return this.files.refuse();
  }
}

/** Whether a loaded document can take the place of one that `importer` names by a URL. */
function canStandIn(document: SchemaDocument, namespace: string, importer: SchemaDocument): boolean {
  if (document.targetNamespace !== namespace) return false;
  // A WSDL may import its own namespace, and no inline schema has what another WSDL would define.
  if (importer.wsdl === "definitions") return document.isRoot && document !== importer;
  return document.wsdl !== "definitions" && namespace !== importer.targetNamespace;
}

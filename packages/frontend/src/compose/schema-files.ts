import { reasonOf } from "@xsdbind/datatypes";
import { wrongRootHint, XSD_NAMESPACE } from "@xsdbind/xml";
import type { SchemaNode } from "../check/schema-node.js";
import type { Reporter } from "../diagnostics/reporter.js";
import { describeNamespace } from "../diagnostics/wording.js";
import type { SourceLocation } from "../graph/graph.js";
import { howToRaise, resolveLimits } from "../limits.js";
import type { FrontendOptions } from "../options.js";
import { WSDL_NAMESPACE } from "../read/namespaces.js";
import { readXmlTree, type XmlElement } from "../read/xml-tree.js";
import { isDefinitions } from "../wsdl/definitions.js";
import { candidatePaths, isRemote, withBase, withoutDotSegments } from "./locations.js";

const WSDL_2_NAMESPACE = /^http:\/\/www\.w3\.org\/(?:ns|\d+\/\d+)\/wsdl$/;
const REMEDIES = "name a local copy with --catalog, or download it with --fetch DIR";

/** A `schemaLocation` that leads to no local file, but to a URL. */
export interface RemoteLocation {
  readonly url: string;
  /** As it is written. */
  readonly location: string;
  readonly node: SchemaNode;
}

interface SchemaFile {
  readonly path: string;
  /** The absolute path by which it was first reached, with its links as they are. */
  readonly name: string;
  /** Undefined if the file is neither a schema nor a WSDL, which has been reported. */
  readonly root: XmlElement | undefined;
}

/** Finds and parses the files that locations name, each once. */
export class SchemaFiles {
  /** False once an error has kept a file out. */
  isComplete = true;
  private readonly options: FrontendOptions;
  private readonly report: Reporter;
  private readonly files = new Map<string, SchemaFile>();
  private readonly refusedUrls = new Set<string>();

  constructor(options: FrontendOptions, report: Reporter) {
    this.options = options;
    this.report = report;
  }

  /** Gives the file, or why a local one is unreadable; undefined for a remote one, or after an error. */
  openLocation(
    node: SchemaNode,
    location: string,
    onRemote = (remote: RemoteLocation): void => this.refuseRemote(remote),
  ): SchemaFile | string | undefined {
    const { path } = node.source.document;
    const name = this.files.get(path)?.name ?? path;
    const outerBase = node.source.schema?.base;
    const base = node.base === undefined ? outerBase : withBase(node.base, outerBase);
    const redirected = this.options.redirect?.(location, { path, name, base });
    if (redirected !== undefined && !isRemote(redirected)) return this.openNamed(redirected, node.location);
    const reference = redirected ?? withBase(location, base);
    // Published schemas keep their `xml:base` when they are copied, so a neighbour is the last resort.
    const locals = redirected === undefined ? [reference, location].filter((each) => !isRemote(each)) : [];
    const file = this.open(
      locals.flatMap((local) => [
        ...(name === path ? [] : candidatePaths(local, name).map(withoutDotSegments)),
        ...candidatePaths(local, path),
      ]),
    );
    if (typeof file !== "string" || !isRemote(reference)) return file;
    onRemote({ url: reference, location, node });
    return undefined;
  }

  /** Opens a file that the user named, and that therefore must be there. */
  openNamed(location: string, at: SourceLocation | undefined): SchemaFile | undefined {
    if (isRemote(location)) return this.refuseUrl(location, at, () => REMEDIES);
    const file = this.open(/^file:/i.test(location) ? candidatePaths(location) : [location]);
    if (typeof file !== "string") return file;
    this.report.error("unreadable-schema", at, `cannot read "${location}": ${file}`);
    return this.refuse();
  }

  /** Gives the first file that can be read, else the reason why the first cannot. */
  private open(candidates: readonly string[]): SchemaFile | string {
    const { host } = this.options;
    let reason: string | undefined;
    for (const candidate of new Set(candidates)) {
      let path: string;
      let content: string | Uint8Array;
      try {
        path = host.resolve(candidate);
        const known = this.files.get(path);
        if (known) return known;
        content = host.read(path);
      } catch (error) {
        reason ??= reasonOf(error);
        continue;
      }
      const file = { path, name: host.nameOf?.(candidate) ?? path, root: this.readSchema(content, path) };
      this.files.set(path, file);
      return file;
    }
    return reason ?? "";
  }

  private readSchema(content: string | Uint8Array, path: string): XmlElement | undefined {
    const { files } = resolveLimits(this.options.limits);
    if (this.files.size === files) {
      const message = `the schemas have more than ${files} files; ${howToRaise("files")}`;
      this.report.error("limit", { file: path, line: 1, column: 1 }, message);
    }
    if (this.files.size >= files) return this.refuse();
    const root = readXmlTree(content, path, this.report);
    if (!root) return this.refuse();
    if (isSchemaOrWsdl(root)) return root;
    if (root.local === "description" && WSDL_2_NAMESPACE.test(root.namespace)) {
      const message =
        "this is WSDL 2.0, and only WSDL 1.1 is supported; most services offer that too, at ?wsdl";
      this.report.error("not-a-schema", root.location, message);
      return this.refuse();
    }
    const found = `<${root.local}> in ${describeNamespace(root.namespace)}`;
    const expected =
      root.local === "definitions"
        ? `the <definitions> of a WSDL, in ${describeNamespace(WSDL_NAMESPACE)}`
        : `<schema> in ${describeNamespace(XSD_NAMESPACE)}, or the <definitions> of a WSDL`;
    const message = `the root element is ${found}; expected ${expected}`;
    this.report.error("not-a-schema", root.location, message + wrongRootHint(root.local));
    return this.refuse();
  }

  refuseRemote({ url, location, node }: RemoteLocation): void {
    this.refuseUrl(url, node.location, () => {
      const namespace = node.tag === "import" ? (node.attributes.get("namespace") ?? "") : undefined;
      const name = /([^/?#]*)\/*(?:[?#].*)?$/s.exec(url)?.[1] ?? "";
      const copy = this.options.findCopy?.({ name, namespace, referrer: node.source.document.path });
      const option = `--location-map ${shellWord(`${location}=${copy ?? "FILE"}`)}`;
      const remedy =
        copy === undefined ? `name a local copy with ${option}` : `"${copy}" may be a copy, so try ${option}`;
      return `${remedy}; else use --namespace-location or --catalog, or download it with --fetch DIR`;
    });
  }

  /** Reports each URL once, however many files name it. */
  private refuseUrl(url: string, at: SourceLocation | undefined, remedies: () => string): undefined {
    if (!this.refusedUrls.has(url))
      this.report.error("remote-location", at, `"${url}" is not a local file; ${remedies()}`);
    this.refusedUrls.add(url);
    return this.refuse();
  }

  /** Notes that a file was kept out by an error that has been reported. */
  refuse(): undefined {
    this.isComplete = false;
    return undefined;
  }
}

/** Whether a file with this root element can be read. */
export function isSchemaOrWsdl(root: Pick<XmlElement, "local" | "namespace">): boolean {
  return (root.local === "schema" && root.namespace === XSD_NAMESPACE) || isDefinitions(root);
}

function shellWord(text: string): string {
  return /^[\w@%+=:,./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

import { type EventSource, type StartTag, wrongRootHint, XML_NAMESPACE, XmlError } from "@xsdbind/xml";
import { readElements } from "./read-elements.js";
import { absoluteUrl, fileUrlOf } from "./urls.js";

const CATALOG_NAMESPACE = "urn:oasis:names:tc:entity:xmlns:xml:catalog";

export interface CatalogEntry {
  readonly kind: "exact" | "prefix" | "suffix" | "delegate" | "next";
  /** In its normal form. */
  readonly key: string;
  /** An absolute URL. */
  readonly target: string;
}

/** By element: its kind of entry, and the attributes with the key and the target (XML Catalogs 1.1, 6.5). */
const ENTRIES = new Map<string, readonly [CatalogEntry["kind"], string, string]>([
  ["system", ["exact", "systemId", "uri"]],
  ["uri", ["exact", "name", "uri"]],
  ["public", ["exact", "publicId", "uri"]],
  ["rewriteSystem", ["prefix", "systemIdStartString", "rewritePrefix"]],
  ["rewriteURI", ["prefix", "uriStartString", "rewritePrefix"]],
  ["systemSuffix", ["suffix", "systemIdSuffix", "uri"]],
  ["uriSuffix", ["suffix", "uriSuffix", "uri"]],
  ["delegateSystem", ["delegate", "systemIdStartString", "catalog"]],
  ["delegateURI", ["delegate", "uriStartString", "catalog"]],
  ["delegatePublic", ["delegate", "publicIdStartString", "catalog"]],
  ["nextCatalog", ["next", "catalog", "catalog"]],
]);

/** The entries of one catalog file, in order. Throws an `XmlError` if it is malformed. */
export function readCatalog(content: Uint8Array | string, absolutePath: string): CatalogEntry[] {
  const entries: CatalogEntry[] = [];
  // The base URL of each open element; undefined inside foreign ones, which are to be ignored (6.2).
  const bases: (string | undefined)[] = [fileUrlOf(absolutePath)];

  function startElement(tag: StartTag, source: EventSource | undefined): void {
    const refuse = (message: string): never => {
      throw new XmlError("not-well-formed", message, source?.elementPosition());
    };
    const isOurs = tag.namespace === CATALOG_NAMESPACE;
    if (bases.length === 1 && !(isOurs && tag.local === "catalog")) {
      refuse(
        `the root element is <${tag.local}>; expected <catalog> in the namespace "${CATALOG_NAMESPACE}"${wrongRootHint(tag.local)}`,
      );
    }
    const attributes = tag.attributes.slice(0, tag.attributeCount);
    const find = (local: string, namespace = ""): string | undefined =>
      attributes.find((each) => each.local === local && each.namespace === namespace)?.value.trim();
    const required = (local: string): string =>
      find(local) ?? refuse(`<${tag.local}> lacks the attribute "${local}"`);

    const outer = isOurs ? bases.at(-1) : undefined;
    const base = outer && absoluteUrl(find("base", XML_NAMESPACE) ?? "", outer);
    bases.push(base);
    const form = ENTRIES.get(tag.local);
    if (base === undefined || form === undefined) return;
    entries.push({
      kind: form[0],
      key: normalized(required(form[1])),
      target: absoluteUrl(required(form[2]), base),
    });
  }

  readElements(content, startElement, () => void bases.pop());
  return entries;
}

/** Identifiers are compared with their spaces and other unsafe characters escaped (XML Catalogs 1.1, 6.3). */
export function normalized(identifier: string): string {
  return identifier
    .replace(/[^!-~\p{Cs}]|["<>^`{|}]/gu, encodeURIComponent)
    .replace(/%[\da-f]{2}/gi, (escape) => escape.toUpperCase());
}

import {
  attributesOf,
  type EventSource,
  type StartTag,
  wrongRootHint,
  XML_NAMESPACE,
  XmlError,
} from "@xsdbind/xml";
import { normalized, normalizedPublicId } from "./catalog-identifiers.js";
import { readElements } from "./read-elements.js";
import { absoluteUrl, fileUrlOf } from "./urls.js";

const CATALOG_NAMESPACE = "urn:oasis:names:tc:entity:xmlns:xml:catalog";

/** The kinds of identifier, each of which has entries of its own. */
export type IdentifierKind = "system" | "uri" | "public";

export interface CatalogEntry {
  readonly role: "exact" | "prefix" | "suffix" | "delegate" | "next";
  /** Undefined for `nextCatalog`, which serves all kinds. */
  readonly kind: IdentifierKind | undefined;
  /** In its normal form. */
  readonly key: string;
  /** An absolute URL for each path of the catalog. */
  readonly targets: readonly string[];
}

type EntrySyntax = readonly [
  CatalogEntry["role"],
  CatalogEntry["kind"],
  keyAttribute: string,
  targetAttribute: string,
];

/** By element (XML Catalogs 1.1, 6.5). */
const FORMS = new Map<string, EntrySyntax>([
  ["system", ["exact", "system", "systemId", "uri"]],
  ["uri", ["exact", "uri", "name", "uri"]],
  ["public", ["exact", "public", "publicId", "uri"]],
  ["rewriteSystem", ["prefix", "system", "systemIdStartString", "rewritePrefix"]],
  ["rewriteURI", ["prefix", "uri", "uriStartString", "rewritePrefix"]],
  ["systemSuffix", ["suffix", "system", "systemIdSuffix", "uri"]],
  ["uriSuffix", ["suffix", "uri", "uriSuffix", "uri"]],
  ["delegateSystem", ["delegate", "system", "systemIdStartString", "catalog"]],
  ["delegateURI", ["delegate", "uri", "uriStartString", "catalog"]],
  ["delegatePublic", ["delegate", "public", "publicIdStartString", "catalog"]],
  ["nextCatalog", ["next", undefined, "catalog", "catalog"]],
]);

/**
 * The entries of one catalog file, in order. Throws an `XmlError` if it is malformed.
 *
 * @param absolutePaths - The file's path, and after it that of its target if it is a link.
 */
export function readCatalog(content: Uint8Array | string, absolutePaths: readonly string[]): CatalogEntry[] {
  const entries: CatalogEntry[] = [];
  // The base URLs of each open element; undefined inside foreign ones, which are to be ignored (6.2).
  const bases: (readonly string[] | undefined)[] = [absolutePaths.map(fileUrlOf)];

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
    const attributes = attributesOf(tag);
    const find = (local: string, namespace = ""): string | undefined =>
      attributes.find((each) => each.local === local && each.namespace === namespace)?.value.trim();
    const required = (local: string): string =>
      find(local) ?? refuse(`<${tag.local}> lacks the attribute "${local}"`);

    const outer = isOurs ? bases.at(-1) : undefined;
    const inner = outer?.map((base) => absoluteUrl(find("base", XML_NAMESPACE) ?? "", base));
    bases.push(inner);
    const form = FORMS.get(tag.local);
    if (inner === undefined || form === undefined) return;
    const [role, kind, keyAttribute, targetAttribute] = form;
    const key = (kind === "public" ? normalizedPublicId : normalized)(required(keyAttribute));
    entries.push({
      role,
      kind,
      key,
      targets: inner.map((base) => absoluteUrl(required(targetAttribute), base)),
    });
  }

  readElements(content, startElement, () => void bases.pop());
  return entries;
}

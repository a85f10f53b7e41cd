import { statSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { attributesOf, type StartTag, XML_NAMESPACE, XSI_NAMESPACE } from "@xsdbind/xml";
import { nodeHost } from "../host/node-host.js";

/** Where a document says that the schema of a namespace is (Part 1, 4.3.2). */
export interface Hint {
  readonly namespace: string;
  readonly location: string;
  /** The `xml:base` of its element. */
  readonly base: string | undefined;
}

export function hintsOf(tag: StartTag): Hint[] {
  const attributes = attributesOf(tag);
  const base = attributes.find(
    ({ namespace, local }) => namespace === XML_NAMESPACE && local === "base",
  )?.value;
  return attributes.flatMap(({ namespace, local, value }) => {
    if (namespace !== XSI_NAMESPACE) return [];
    if (local === "noNamespaceSchemaLocation") return [{ namespace: "", location: value.trim(), base }];
    const pairs = local === "schemaLocation" ? [...value.matchAll(/(\S+)\s+(\S+)/g)] : [];
    return pairs.map(([, name = "", location = ""]) => ({ namespace: name, location, base }));
  });
}

/**
 * The plain file on this machine that a hint names, seen from a document or from the working directory. The places
 * are tried as for a `schemaLocation` in a schema.
 */
export function localFileOf({ location, base = "" }: Hint, documentPath = "-"): string | undefined {
  const paths = [documentPath, nodeHost.resolve(documentPath)];
  return [base, ""].flatMap((each) => paths.flatMap((path) => fileAt(location, each, path) ?? []))[0];
}

function fileAt(location: string, base: string, documentPath: string): string | undefined {
  try {
    const url = new URL(location, new URL(base, pathToFileURL(documentPath)));
    // Windows would take a host, or two slashes, for a share on the network.
    if (url.protocol !== "file:" || url.host !== "" || url.pathname.startsWith("//")) return undefined;
    const path = fileURLToPath(url);
    return statSync(path).isFile() ? path : undefined;
  } catch {
    return undefined;
  }
}

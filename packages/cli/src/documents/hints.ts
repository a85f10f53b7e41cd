import { statSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { type StartTag, XSI_NAMESPACE } from "@xsdbind/xml";

/** Where a document says that the schema of a namespace is (Part 1, 4.3.2). */
export interface Hint {
  readonly namespace: string;
  readonly location: string;
}

export function hintsOf({ attributes, attributeCount }: StartTag): Hint[] {
  return attributes.slice(0, attributeCount).flatMap(({ namespace, local, value }) => {
    if (namespace !== XSI_NAMESPACE) return [];
    if (local === "noNamespaceSchemaLocation") return [{ namespace: "", location: value.trim() }];
    const pairs = local === "schemaLocation" ? [...value.matchAll(/(\S+)\s+(\S+)/g)] : [];
    return pairs.map(([, name = "", location = ""]) => ({ namespace: name, location }));
  });
}

/** The plain file on this machine that a location names, seen from a document or from the working directory. */
export function localFileOf(location: string, documentPath = "-"): string | undefined {
  try {
    const url = new URL(location, pathToFileURL(documentPath));
    // Windows would take a host, or two slashes, for a share on the network.
    if (url.protocol !== "file:" || url.host !== "" || url.pathname.startsWith("//")) return undefined;
    const path = fileURLToPath(url);
    return statSync(path).isFile() ? path : undefined;
  } catch {
    return undefined;
  }
}

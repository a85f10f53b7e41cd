import { existsSync, readFileSync } from "node:fs";
import { dirname, relative } from "node:path";
import {
  closeBuffer,
  openBuffer,
  ParseOption,
  readBuffer,
  xmlCleanupInputProvider,
  XmlDocument,
  XmlLibError,
  xmlRegisterInputProvider,
  XsdValidator,
} from "libxml2-wasm";
import type { Vocabulary } from "./vocabulary.js";

const OFFLINE = ParseOption.XML_PARSE_NONET | ParseOption.XML_PARSE_NO_XXE;

/** Compiles a vocabulary from local files only. Undefined if libxml2 refuses the schema. */
export function compileValidator({ roots, locationMap }: Vocabulary): XsdValidator | undefined {
  const locate = (location: string): string => locationMap[location] ?? location;
  xmlCleanupInputProvider();
  xmlRegisterInputProvider({
    match: (location) => existsSync(locate(location)),
    open: (location) => openBuffer(readFileSync(locate(location))),
    read: readBuffer,
    close: (descriptor) => (closeBuffer(descriptor), true),
  });
  // libxml2 takes one schema document, so several roots need one that brings them together.
  const folder = dirname(roots[0] ?? ".");
  const references = roots.map((root) => {
    const schema = XmlDocument.fromBuffer(readFileSync(root), { option: OFFLINE });
    const namespace = schema.root.attr("targetNamespace")?.value;
    schema.dispose();
    const reference = namespace ? `import namespace="${namespace}"` : "include";
    return `<${reference} schemaLocation="${relative(folder, root)}"/>`;
  });
  const all = `<schema xmlns="http://www.w3.org/2001/XMLSchema">${references.join("")}</schema>`;
  try {
    return XsdValidator.fromDoc(XmlDocument.fromString(all, { url: `${folder}/all-roots.xsd` }));
  } catch (error) {
    if (error instanceof XmlLibError) return undefined;
    throw error;
  }
}

/** Parses and validates. The tree lives in WebAssembly memory, only for as long as `inspect` runs. */
export function readWithLibxml2(
  bytes: Uint8Array,
  validator: XsdValidator | undefined,
  inspect?: (document: XmlDocument) => unknown,
): unknown {
  const document = XmlDocument.fromBuffer(bytes, { option: OFFLINE });
  try {
    validator?.validate(document);
    return inspect?.(document);
  } finally {
    document.dispose();
  }
}

import type { SchemaDocument } from "@xsdbind/frontend";
import { allocateNames } from "../names/allocate.js";

export const INDEX_MODULE = "index";
/** Holds what belongs to the set as a whole. */
export const SET_MODULE = "schema-set.binding";
export const GROUP_FOLDER = "namespaces";

const WINDOWS_DEVICE = /^(?:con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;
/** Endings that the layout gives to modules, and the one that would make a declaration file. */
const OWN_ENDING = /\.(binding|part\d+|d)(?=\.|$)/gi;

/** One step of a path, which can lead nowhere else and is legal on every disk. */
export function safeFileName(name: string): string {
  const safe = name
    .normalize("NFC")
    .replace(/[^\p{L}\p{M}\p{N}._-]+/gu, "_")
    .replace(/^[.-]|\.$/g, "_");
  return (safe.replace(OWN_ENDING, "_$1").replace(WINDOWS_DEVICE, "$&_") || "schema").slice(0, 80);
}

/** Equal for names that a case-insensitive disk takes for the same. */
export function foldFileName(name: string): string {
  return name.toUpperCase().toLowerCase();
}

/** The path of each schema's model module: its file's name, on a clash with its folder's or namespace's. */
export function pathDocuments(
  documents: readonly SchemaDocument[],
  groups: ReadonlyMap<string, string>,
): Map<SchemaDocument, string> {
  const requests = documents.map((document) => {
    const [file = "", folder = ""] = document.path.split("/").toReversed();
    const name = file.replace(/\.(?:xsd|xml)$/i, "");
    const group = groups.get(document.targetNamespace) ?? "";
    // Only a folder that the schemas themselves name, so that the output is the same wherever they are.
    const inFolder =
      !document.isRoot && document.location.includes(`${folder}/`) ? [`${folder}-${name}`] : [];
    return {
      key: document,
      candidates: [name, ...inFolder, `${name}-${group}`, name].map(safeFileName),
      rank: document.isRoot ? 0 : 1,
      tieBreak: `${document.path} ${document.targetNamespace}`,
    };
  });
  return allocateNames(requests, new Set([INDEX_MODULE, "schema-set", GROUP_FOLDER]), foldFileName);
}

export function bindingModuleOf(modelModule: string): string {
  return `${modelModule}.binding`;
}

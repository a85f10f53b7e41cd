// The one place where text from a schema or a regex becomes a path, so that none leaves the output folder.
import { allocateNames, type NameRequest } from "../names/allocate.js";

export const GROUP_FOLDER = "namespaces";

const WINDOWS_DEVICE = /^(?:con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;
/** Endings that the layout gives to modules, and those that would make a declaration file or another's name. */
const OWN_ENDING = /\.(binding|part\d+|derived\d*|d|[jt]s)(?=\.|$)/gi;
/** Disks count bytes, of which a letter outside ASCII takes up to four. */
const LONGEST_NAME = /^(?:\p{ASCII}{0,100}$|\p{ASCII}{100}|.{0,50})/u;

/** One step of a path, which can lead nowhere else and is legal on every disk. */
export function safeFileName(name: string): string {
  const legal = name.normalize("NFC").replace(/[^\p{L}\p{M}\p{N}._-]+/gu, "_");
  const safe = (LONGEST_NAME.exec(legal)?.[0] ?? "").replace(/^[.-]|\.$/g, "_");
  return safe.replace(OWN_ENDING, "_$1").replace(WINDOWS_DEVICE, "$&_") || "schema";
}

/** Equal for names that a case-insensitive disk takes for the same. */
function foldFileName(name: string): string {
  return name.toUpperCase().toLowerCase();
}

/** Whether a path, taken as it is, would lead out of the folder that it starts in. */
export function leadsOutside(path: string): boolean {
  return /^(?:[\\/]|[a-z]:)|(?:^|[\\/])\.\.(?:[\\/]|$)/i.test(path);
}

/** Gives each request a path of its own inside the output folder, apart from those in `used`. */
export function allocatePaths<Key>(
  requests: readonly NameRequest<Key>[],
  used: readonly string[],
): Map<Key, string> {
  const spellings = new Map<string, string>();
  const safePath = (path: string): string => {
    const steps = path.split(/[\\/]/).filter((step) => !/^\.{0,2}$/.test(step));
    const file = safeFileName(steps.pop() ?? "");
    let folder = "";
    for (const step of steps) {
      folder += safeFileName(step);
      if (foldFileName(folder) === GROUP_FOLDER) folder += "_";
      // Folders that differ only in case are one on some disks, so all take the first spelling.
      folder = spellings.get(foldFileName(folder)) ?? folder;
      spellings.set(foldFileName(folder), folder);
      folder += "/";
    }
    return folder + file;
  };
  const taken = new Set(used.map((path) => foldFileName(safePath(path))));
  const safe = requests.map((request) => ({ ...request, candidates: request.candidates.map(safePath) }));
  return allocateNames(safe, taken, foldFileName);
}

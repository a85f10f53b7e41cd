// From the text of a `schemaLocation` to the files that it may mean.

const ABSOLUTE = /^(?:\/|[A-Za-z]:\/)/;

/** Whether the location is a URL of something other than a file. One letter is a drive, not a scheme. */
export function isRemote(location: string): boolean {
  return /^(?!file:)[a-z][a-z\d+.-]+:/i.test(location);
}

/**
 * The paths to try for a local location: as a URI reference, then as a plain file name, since a name may
 * itself hold "%" or "#". A relative one starts from the folder of `from`, else the working directory.
 */
export function candidatePaths(location: string, from?: string): string[] {
  const written = location
    .replaceAll("\\", "/")
    .replace(/^file:(?:\/\/(?:localhost)?(?=\/|[a-z]:))?(?:\/(?=[a-z]:))?/i, "");
  const folder = from === undefined || ABSOLUTE.test(written) ? "" : from.slice(0, from.lastIndexOf("/") + 1);
  const decoded = written.replace(/#.*/, "").replace(/(?:%[\da-f]{2})+/gi, decodeEscapes);
  return [...new Set([decoded, written])].map((path) => (path === "" && from ? from : folder + path));
}

function decodeEscapes(escapes: string): string {
  try {
    return decodeURIComponent(escapes);
  } catch {
    return escapes;
  }
}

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

/** A reference as seen from an `xml:base`, which may itself be relative (XML Base, 4.3). */
export function withBase(reference: string, base: string | undefined): string {
  if (base === undefined || /^[a-z][a-z\d+.-]*:/i.test(reference)) return reference;
  if (/^[a-z][a-z\d+.-]+:/i.test(base))
    return URL.canParse(reference, base) ? new URL(reference, base).href : reference;
  if (/^[\\/]/.test(reference)) return reference;
  if (reference === "") return base;
  const path = base.replaceAll("\\", "/").replace(/[?#].*/, "");
  return /(?:^|\/)\.\.$/.test(path) ? `${path}/${reference}` : path.replace(/[^/]*$/, "") + reference;
}

/** An absolute path as a URL would have it: ".." undoes the step before it, even a link (RFC 3986, 5.2.4). */
export function withoutDotSegments(absolutePath: string): string {
  const steps: string[] = [];
  for (const step of absolutePath.split("/")) {
    if (step === ".." && steps.length > 1) steps.pop();
    else if (step !== ".." && step !== ".") steps.push(step);
  }
  return steps.join("/");
}

function decodeEscapes(escapes: string): string {
  try {
    return decodeURIComponent(escapes);
  } catch {
    return escapes;
  }
}

/** A `Content-Type`, with its media type and the names of its parameters in lower case. */
export interface ContentType {
  readonly mediaType: string;
  readonly parameters: ReadonlyMap<string, string>;
}

const PARAMETER = /;\s*([^\s;="]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^;]*))/g;

export function parseContentType(header: string | null | undefined): ContentType {
  const text = header ?? "";
  const parameters = new Map<string, string>();
  for (const [, name, quoted, bare] of text.matchAll(PARAMETER))
    parameters.set(name!.toLowerCase(), quoted?.replace(/\\(.)/g, "$1") ?? bare!.trim());
  return { mediaType: text.split(";", 1)[0]!.trim().toLowerCase(), parameters };
}

/** A URI as a quoted string. What could end the string or the header is percent-encoded, as a URI has it anyway. */
export function quoteUri(uri: string): string {
  const encoder = new TextEncoder();
  const escape = (text: string): string =>
    Array.from(encoder.encode(text), (byte) => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`).join(
      "",
    );
  return `"${uri.replace(/[^ !#-[\]-~]+/g, escape)}"`;
}

// The forms in which a catalog compares identifiers (XML Catalogs 1.1, 6.2 to 6.4).

const PUBLIC_URN = /^urn:publicid:/i;
const TRANSCRIPTIONS: Readonly<Record<string, string>> = { "+": " ", ":": "//", ";": "::" };

/** A system identifier or a URI, with its spaces and other unsafe characters escaped. */
export function normalized(identifier: string): string {
  return identifier
    .replace(/[^!-~\p{Cs}]|["<>^`{|}]/gu, encodeURIComponent)
    .replace(/%[\da-f]{2}/gi, (escape) => escape.toUpperCase());
}

/** A public identifier, taken out of its URN if it has one, and with its white space collapsed. */
export function normalizedPublicId(identifier: string): string {
  const unwrapped = isPublicUrn(identifier)
    ? identifier
        .replace(PUBLIC_URN, "")
        .replace(/[+:;]|%(?:2[357BF]|3[ABF])/gi, (code) => TRANSCRIPTIONS[code] ?? decodeURIComponent(code))
    : identifier;
  return normalized(unwrapped.replace(/[ \t\r\n]+/g, " ").trim());
}

export function isPublicUrn(identifier: string): boolean {
  return PUBLIC_URN.test(identifier);
}

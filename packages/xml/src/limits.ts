/** Bounds on what a document may demand. Lengths count UTF-16 code units. */
export interface XmlLimits {
  /** How deep elements may nest. */
  readonly depth: number;
  /** How much text all references to declared entities may stand for together. */
  readonly entityExpansion: number;
  /** How many attributes an element may have, namespace declarations included. */
  readonly attributes: number;
  /** How long the name of an element or an attribute may be. */
  readonly nameLength: number;
  /** How much of an unfinished text, tag or comment may wait for the next chunk. */
  readonly bufferedText: number;
}

/** The limits that hold unless an option changes them. */
export const DEFAULT_XML_LIMITS: XmlLimits = {
  depth: 10_000,
  entityExpansion: 5_000_000,
  attributes: 10_000,
  nameLength: 10_000,
  bufferedText: 100_000_000,
};

export function resolveLimits(limits: Partial<XmlLimits> | undefined): XmlLimits {
  if (!limits) return DEFAULT_XML_LIMITS;
  // Not a spread: an explicit undefined would switch a limit off.
  return {
    depth: limits.depth ?? DEFAULT_XML_LIMITS.depth,
    entityExpansion: limits.entityExpansion ?? DEFAULT_XML_LIMITS.entityExpansion,
    attributes: limits.attributes ?? DEFAULT_XML_LIMITS.attributes,
    nameLength: limits.nameLength ?? DEFAULT_XML_LIMITS.nameLength,
    bufferedText: limits.bufferedText ?? DEFAULT_XML_LIMITS.bufferedText,
  };
}

const EXCESSES: Record<keyof XmlLimits, string> = {
  depth: "elements are nested too deeply",
  entityExpansion: "the DOCTYPE's declarations expand to too much text",
  attributes: "an element has too many attributes",
  nameLength: "a name is too long",
  bufferedText: "a text, tag or comment is too long to buffer",
};

export function limitMessage(name: keyof XmlLimits, limits: XmlLimits): string {
  return `${EXCESSES[name]}: limits.${name} is ${limits[name]}; raise it if the document is trusted`;
}

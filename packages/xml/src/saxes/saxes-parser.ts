import { SaxesParser } from "saxes";
import type { XmlVersion } from "../characters.js";
import { isName } from "../names.js";
import { referencedCharacter } from "../references.js";

/** Stands on both sides of an entity's name in text from saxes. No document can hold U+FFFF. */
export const ENTITY_MARK = "\uffff";

/**
 * A saxes parser that leaves namespaces alone (its own processing is quadratic in depth), and that marks
 * a reference to an entity instead of replacing it, since the entity may hold markup.
 */
export function createSaxesParser(version: XmlVersion, isDeclared: (name: string) => boolean): SaxesParser {
  const parser = new SaxesParser({
    xmlns: false,
    position: false,
    defaultXMLVersion: version,
    forceXMLVersion: true,
  });
  const lookUp = (_: object, name: string): string | undefined =>
    referencedCharacter(name, version) ??
    (isName(name) && isDeclared(name) ? ENTITY_MARK + name + ENTITY_MARK : undefined);
  parser.ENTITIES = new Proxy({}, { get: lookUp });
  return parser;
}

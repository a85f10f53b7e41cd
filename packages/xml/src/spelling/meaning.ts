// What kept pieces of a document's text mean, so that none is written in place of something else.
import { normalizeLineEnds, type XmlVersion } from "../characters.js";
import type { DocumentState } from "../document-state.js";
import type { Dtd } from "../dtd/dtd.js";
import { XmlError } from "../error.js";
import type { XmlHandler } from "../events.js";
import { DEFAULT_XML_LIMITS } from "../limits.js";
import { readXml } from "../reader.js";
import { referencedCharacter } from "../references.js";
import { instructionMarkup } from "../writer/markup.js";

/** Each opener matches up to its closer or to the end, so that no text is searched twice. */
const RUN_PART =
  /<!\[CDATA\[([^]*?)(]]>|$)|<!--[^]*?(-->|$)|<\?([^ \t\n?]*)[ \t\n]*([^]*?)(\?>|$)|&([^&;]*)(;?)|]]>|[<>]/g;
const VALUE_PART = /&([^&;]*)(;?)|[<\t\n\r]/g;
const ATTRIBUTE = /([ \t\r\n]+([^\s=]+)[ \t\r\n]*=[ \t\r\n]*)("[^"]*"|'[^']*')/gy;
const MOST_NESTED_ENTITIES = 16;

/** Stands for a part that is not well-formed. No text of XML holds it. */
const MALFORMED = "\0";

/** One attribute of a start tag as it was written. */
export interface SpeltAttribute {
  /** White space, the name and "=". */
  readonly lead: string;
  readonly name: string;
  /** With its quotes. */
  readonly literal: string;
}

/** The attributes of a start tag, and what stands between them and its ">". Undefined if it is no start tag. */
export function splitTag(tag: string): { attributes: SpeltAttribute[]; tail: string } | undefined {
  const rest = tag.replace(/^<[^\s/>]+/, "");
  const attributes = Array.from(
    rest.matchAll(ATTRIBUTE),
    ([, lead, name, literal]) => ({ lead, name, literal }) as SpeltAttribute,
  );
  const tail = /^([ \t\r\n]*\/?)>$/.exec(rest.replace(ATTRIBUTE, ""))?.[1];
  return tail === undefined || rest === tag ? undefined : { attributes, tail };
}

/** The white space in an end tag. Undefined if it is no end tag. */
export function spaceInEndTag(tag: string): string | undefined {
  return /^<\/[^\s<>]+([ \t\r\n]*)>$/.exec(tag)?.[1];
}

/** Text in the form in which meanings are compared, which tells it from comments and processing instructions. */
export function meaningOfText(text: string): string {
  return text.replace(/[&<]/g, (found) => (found === "&" ? "&amp;" : "&lt;"));
}

/** The declarations of a DOCTYPE; undefined unless the markup is just one, and well-formed. */
export function dtdOf(markup: string, xmlVersion: XmlVersion = "1.0"): Dtd | undefined {
  let state: DocumentState | undefined;
  let isWhole = false;
  const ignore = (): void => {};
  const handler: XmlHandler = {
    ignoresWhitespace: true,
    startDocument: (source) => (state = source as DocumentState),
    doctype: (found) => (isWhole = found === markup),
    startElement: ignore,
    text: ignore,
    endElement: ignore,
    comment: ignore,
    processingInstruction: ignore,
    endDocument: ignore,
  };
  try {
    readXml(`<?xml version="${xmlVersion}"?>${markup}<_/>`, handler);
  } catch (error) {
    if (error instanceof XmlError) return undefined;
    throw error;
  }
  return isWhole ? state?.dtd : undefined;
}

/** Reads pieces of text as a reader of one document would. */
export class Meanings {
  private readonly xmlVersion: XmlVersion;
  private readonly entityText: (name: string) => string | null | undefined;
  private budget = DEFAULT_XML_LIMITS.entityExpansion;

  constructor(xmlVersion: XmlVersion, entityText: Meanings["entityText"]) {
    this.xmlVersion = xmlVersion;
    this.entityText = entityText;
  }

  /** Its text as `meaningOfText` gives it, with comments and instructions. Undefined if it holds anything else. */
  ofRun(run: string): string | undefined {
    return this.checked(run, this.expandRun(normalizeLineEnds(run), 0));
  }

  /** The value of an attribute, without its quotes. */
  ofValue(literal: string): string | undefined {
    return this.checked(literal, this.expandValue(normalizeLineEnds(literal), 0));
  }

  private checked(source: string, meaning: string): string | undefined {
    // XML 1.1 reads these as line ends, or refuses them.
    const isRespelt = this.xmlVersion === "1.1" && /[\x7f-\x9f\u2028]/.test(source);
    return isRespelt || meaning.includes(MALFORMED) ? undefined : meaning;
  }

  private expandRun(run: string, depth: number): string {
    return run.replace(RUN_PART, (part: string, ...groups: (string | undefined)[]) => {
      const [cdata, cdataEnd, commentEnd, target, data, instructionEnd, reference, semicolon] = groups;
      if (cdataEnd) return meaningOfText(cdata!);
      if (instructionEnd) return instructionMarkup(target!, data!);
      if (commentEnd || part === ">") return part;
      if (!semicolon) return MALFORMED;
      const character = referencedCharacter(reference!, this.xmlVersion);
      return character === undefined
        ? this.expandRun(this.entity(reference!, depth), depth + 1)
        : meaningOfText(character);
    });
  }

  private expandValue(literal: string, depth: number): string {
    return literal.replace(
      VALUE_PART,
      (part: string, reference: string | undefined, semicolon: string | undefined) => {
        if (!semicolon) return /^[\t\n\r]/.test(part) ? " " : MALFORMED;
        return (
          referencedCharacter(reference!, this.xmlVersion) ??
          this.expandValue(this.entity(reference!, depth), depth + 1)
        );
      },
    );
  }

  private entity(name: string, depth: number): string {
    const text = depth < MOST_NESTED_ENTITIES && this.budget > 0 ? this.entityText(name) : undefined;
    this.budget -= 1 + (text?.length ?? 0);
    return text ?? MALFORMED;
  }
}

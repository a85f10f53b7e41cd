import { codePointName, findIllegalCharacter, isCharacter, type XmlVersion } from "../characters.js";
import { XmlError } from "../error.js";
import type { StartTag } from "../events.js";
import { HYPHENS_IN_COMMENT } from "../messages.js";
import { declarationName, isNCName, qualifiedName } from "../names.js";
import { codeAt, lengthOf } from "../strings.js";
import { ByteBuffer } from "./byte-buffer.js";
import { type AttributeMarkup, type ElementMarkup, instructionMarkup } from "./markup.js";
import { decodePieces } from "./utf-8.js";

/** How a document is written. */
export interface XmlWriterOptions {
  /** "1.0" by default. */
  xmlVersion?: "1.0" | "1.1" | undefined;
  /** False writes an end tag for an empty element too. */
  selfClosing?: boolean | undefined;
  /**
   * Whether the final encoding has a character beyond ASCII. One that it lacks becomes a reference in
   * text and attribute values, and is an error elsewhere.
   */
  canEncode?: ((codePoint: number) => boolean) | undefined;
}

const SPACE = 0x20;
const QUOTE = 0x22;
const LESS = 0x3c;
const GREATER = 0x3e;

const IN_TEXT = 1;
const IN_ATTRIBUTE = 2;

/** Where each ASCII character stands for itself. A reader turns white space in an attribute into blanks. */
const LITERAL = /* @__PURE__ */ Uint8Array.from({ length: 0x80 }, (_, code) => {
  const character = String.fromCharCode(code);
  return /["\t\n]/.test(character) ? IN_TEXT : /[^ -~]|[&<>]/.test(character) ? 0 : IN_TEXT | IN_ATTRIBUTE;
});

/** ">" is among them because "]]" may have ended the text before. */
const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Matches all that may need care in text. */
const SPECIAL = /[^\t\n\x20-\x25\x27-\x3b=\x3f-\x7e\xa0-\u2027\u2029-\ud7ff\ue000-\ufffd]/;

/** From this length on, searching a text and encoding it natively beats a loop. */
const LONG_TEXT = 128;

/** Writes events as XML in UTF-8, escaped so that a reader gets every character back. */
export class XmlWriter {
  private readonly xmlVersion: XmlVersion;
  private readonly canEncode: ((codePoint: number) => boolean) | undefined;
  private readonly selfClosing: boolean;
  private readonly buffer = new ByteBuffer();
  private readonly open: string[] = [];
  /** The last start tag lacks its end, so that it can take attributes or become an empty-element tag. */
  private isInTag = false;
  /** What its source had before the ">": white space, and "/" if it was an empty-element tag. */
  private tail = "";

  constructor(options?: XmlWriterOptions) {
    this.xmlVersion = options?.xmlVersion ?? "1.0";
    this.canEncode = options?.canEncode;
    this.selfClosing = options?.selfClosing ?? true;
  }

  /** How many bytes wait to be taken. */
  get length(): number {
    return this.buffer.length;
  }

  /** Writes a whole DOCTYPE declaration, whose syntax is trusted. */
  doctype(markup: string): void {
    this.verbatim(markup, "a DOCTYPE");
  }

  /** Writes the declarations, then the attributes. The names are trusted, and nothing is kept of `tag`. */
  startElement(tag: StartTag): void {
    const name = qualifiedName(tag.prefix, tag.local);
    this.closeTag();
    this.buffer.putByte(LESS);
    this.name(name);
    this.open.push(name);
    this.isInTag = true;
    if (tag.declarations !== undefined)
      for (const [prefix, namespace] of tag.declarations) this.declare(prefix, namespace);
    for (let index = 0; index < tag.attributeCount; index++) {
      const { prefix, local, value } = tag.attributes[index]!;
      this.attribute(qualifiedName(prefix, local), value);
    }
  }

  /** Ends the start tag at hand as its source did, if it turns out empty or not as that was. */
  endTagWith(tail: string): void {
    this.tail = tail;
  }

  declare(prefix: string, namespace: string): void {
    this.attribute(declarationName(prefix), namespace);
  }

  attribute(qualified: string, value: string): void {
    this.buffer.putByte(SPACE);
    this.name(qualified);
    this.buffer.putAscii('="');
    this.characters(value, IN_ATTRIBUTE);
    this.buffer.putByte(QUOTE);
  }

  /** Writes an attribute whose white space, name and "=" are given as trusted source. */
  attributeAfter(lead: string, value: string, quote = '"'): void {
    this.checkEncoding(lead, "a name");
    this.buffer.putText(lead + quote);
    for (const [index, part] of (quote === "'" ? value.split(quote) : [value]).entries()) {
      if (index > 0) this.buffer.putAscii("&apos;");
      this.characters(part, IN_ATTRIBUTE);
    }
    this.buffer.putAscii(quote);
  }

  /** Whether each character of a source text is legal as it stands. */
  canHold(source: string): boolean {
    return findIllegalCharacter(source, this.xmlVersion) < 0 && this.unencodable(source) === undefined;
  }

  /** Writes trusted text as it is: in the start tag at hand, or else as content. */
  source(text: string, isInTag = false): void {
    if (!isInTag && text !== "") this.closeTag();
    this.buffer.putText(text);
  }

  /** Writes text as CDATA sections. What none can hold stands between them as a reference. */
  cdata(text: string): void {
    let section = "";
    const flush = (): void => {
      if (section !== "") this.source(`<![CDATA[${section.replaceAll("]]>", "]]]]><![CDATA[>")}]]>`);
      section = "";
    };
    for (const character of text) {
      if (!/[\r\x7f-\x9f\u2028]/.test(character) && this.canHold(character)) section += character;
      else {
        flush();
        this.text(character);
      }
    }
    flush();
  }

  /** Writes character data. */
  text(text: string): void {
    if (text === "") return;
    this.closeTag();
    this.characters(text, IN_TEXT);
  }

  /** Writes trusted indentation as it is. */
  whitespace(text: string): void {
    if (text === "") return;
    this.closeTag();
    this.buffer.putAscii(text);
  }

  /** Ends the innermost element: with "/>" if it is empty, unless the white space of an end tag is given. */
  endElement(space?: string): void {
    const name = this.open.pop();
    if (name === undefined) throw new XmlError("not-well-formed", "there is no open element to end");
    const { buffer, tail } = this;
    if (this.isInTag && space === undefined && this.selfClosing) {
      buffer.putAscii(tail.endsWith("/") ? `${tail}>` : "/>");
      this.isInTag = false;
      this.tail = "";
      return;
    }
    this.closeTag();
    buffer.putAscii("</");
    this.characters(name, IN_TEXT);
    buffer.putAscii(space ? `${space}>` : ">");
  }

  /** Writes a comment, which cannot hold "--" or end in "-". */
  comment(text: string): void {
    if (text.includes("--") || text.endsWith("-"))
      throw new XmlError("invalid-character", HYPHENS_IN_COMMENT);
    this.verbatim(`<!--${text}-->`, "a comment");
  }

  /** Writes a processing instruction, whose data cannot hold "?>". */
  processingInstruction(target: string, data: string): void {
    const place = "a processing instruction";
    if (!isNCName(target) || target.toLowerCase() === "xml") {
      throw new XmlError("invalid-name", `${JSON.stringify(target)} cannot be the target of ${place}`);
    }
    if (data.includes("?>")) throw new XmlError("invalid-character", `${place} cannot hold "?>"`);
    this.verbatim(instructionMarkup(target, data), place);
  }

  /** Starts an element from its prepared tags. `endPrepared` ends it. */
  startPrepared({ start, qualified }: ElementMarkup): void {
    if (this.canEncode !== undefined) this.checkName(qualified);
    this.closeTag();
    this.buffer.putMarkup(start);
    this.isInTag = true;
  }

  preparedAttribute({ start, qualified }: AttributeMarkup, value: string): void {
    if (this.canEncode !== undefined) this.checkName(qualified);
    this.buffer.putMarkup(start);
    this.characters(value, IN_ATTRIBUTE);
    this.buffer.putByte(QUOTE);
  }

  endPrepared({ end }: ElementMarkup): void {
    if (this.isInTag) this.buffer.putAscii("/>");
    else this.buffer.putMarkup(end);
    this.isInTag = false;
  }

  /** Runs work that writes only text and prepared elements. If it returns false or is refused, nothing is written. */
  attempt(work: () => boolean): boolean {
    const { length, isInTag } = this;
    try {
      if (work()) return true;
    } catch (error) {
      if (!(error instanceof XmlError)) throw error;
    }
    this.buffer.truncate(length);
    this.isInTag = isInTag;
    return false;
  }

  /** Returns what was written since the last call, which may end inside a start tag. */
  takeBytes(): Uint8Array[] {
    return this.buffer.take();
  }

  take(): string {
    return decodePieces(this.takeBytes());
  }

  private closeTag(): void {
    if (!this.isInTag) return;
    this.isInTag = false;
    if (this.tail !== "") this.buffer.putAscii(this.tail.endsWith("/") ? "" : this.tail);
    this.tail = "";
    this.buffer.putByte(GREATER);
  }

  private name(qualified: string): void {
    if (this.canEncode !== undefined) this.checkName(qualified);
    this.characters(qualified, IN_TEXT);
  }

  private characters(text: string, place: number): void {
    const { buffer } = this;
    const length = lengthOf(text);
    const hasAll = this.canEncode === undefined;
    if (length >= LONG_TEXT && hasAll && place === IN_TEXT && !SPECIAL.test(text))
      return buffer.putText(text);
    buffer.reserve(3 * length);
    let { bytes, end } = buffer;
    const literal = LITERAL;
    const asciiEnd = end + length;
    for (let index = 0; index < length; index++) {
      const code = codeAt(text, index);
      if (code < 0x80 && (literal[code]! & place) !== 0) bytes[end++] = code;
      else if (hasAll && code >= 0xa0 && code < 0xd800 && code !== 0x2028) {
        if (code < 0x800) bytes[end++] = 0xc0 | (code >> 6);
        else {
          bytes[end++] = 0xe0 | (code >> 12);
          bytes[end++] = 0x80 | ((code >> 6) & 0x3f);
        }
        bytes[end++] = 0x80 | (code & 0x3f);
      } else {
        buffer.end = end;
        const codePoint = text.codePointAt(index)!;
        this.specialCharacter(codePoint);
        if (codePoint > 0xffff) index++;
        buffer.reserve(3 * (length - index));
        ({ bytes, end } = buffer);
      }
    }
    buffer.end = end;
    if (end !== asciiEnd) buffer.endWideText();
  }

  private specialCharacter(code: number): void {
    if (!isCharacter(code, this.xmlVersion)) throw this.illegal(code, "text");
    const character = String.fromCodePoint(code);
    // A reader would change or refuse a literal control or line separator.
    if (code >= 0xa0 && code !== 0x2028 && (this.canEncode?.(code) ?? true)) this.buffer.putText(character);
    else this.buffer.putAscii(ENTITIES[character] ?? `&#x${code.toString(16).toUpperCase()};`);
  }

  /** Writes markup in which references are not recognized. */
  private verbatim(markup: string, place: string): void {
    const illegal = findIllegalCharacter(markup, this.xmlVersion);
    if (illegal >= 0) throw this.illegal(markup.codePointAt(illegal) ?? 0, place);
    this.checkEncoding(markup, place);
    this.closeTag();
    this.buffer.putText(markup);
  }

  private checkName(qualified: string): void {
    this.checkEncoding(qualified, `the name "${qualified}"`);
  }

  private checkEncoding(text: string, place: string): void {
    const code = this.unencodable(text);
    if (code === undefined) return;
    const message = `the encoding lacks the character ${codePointName(code)} in ${place}; write UTF-8 instead`;
    throw new XmlError("invalid-character", message);
  }

  /** The first character that the encoding lacks. */
  private unencodable(text: string): number | undefined {
    for (const character of this.canEncode ? text : "") {
      const code = character.codePointAt(0)!;
      if (code >= 0x80 && !this.canEncode!(code)) return code;
    }
    return undefined;
  }

  private illegal(code: number, place: string): XmlError {
    const kind = code >= 0xd800 && code <= 0xdfff ? "lone surrogate" : "character";
    return new XmlError(
      "invalid-character",
      `XML ${this.xmlVersion} cannot hold the ${kind} ${codePointName(code)} in ${place}`,
    );
  }
}

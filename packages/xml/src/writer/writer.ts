import { codePointName, findIllegalCharacter, isCharacter, type XmlVersion } from "../characters.js";
import { XmlError } from "../error.js";
import type { StartTag } from "../events.js";
import { HYPHENS_IN_COMMENT } from "../messages.js";
import { isNCName } from "../names.js";
import { codeAt, lengthOf, LONGEST_REMEMBERED } from "../strings.js";
import { markupOf, type NameMarkup, TAG_ENDS, type Unwritten } from "./name-markup.js";

/** How a document is written. */
export interface XmlWriterOptions {
  /** "1.0" by default. */
  xmlVersion?: "1.0" | "1.1" | undefined;
  /**
   * Whether the output's encoding has a character beyond ASCII. One that it lacks becomes a reference in
   * text and attribute values, and is an error elsewhere.
   */
  canEncode?: ((codePoint: number) => boolean) | undefined;
}

// Each matches what may need care; most strings hold none of it and are written as they are.
const SPECIAL_IN_TEXT = /[^\t\n\x20-\x25\x27-\x3b=\x3f-\x7e\xa0-\u2027\u2029-\ud7ff\ue000-\ufffd]/;
const SPECIAL_IN_VALUE = /[^\x20!\x23-\x25\x27-\x3b=\x3f-\x7e\xa0-\u2027\u2029-\ud7ff\ue000-\ufffd]/;
const ESCAPABLE_IN_TEXT = /[^\t\n\x20-\x25\x27-\x3b=\x3f-\x7e]/gu;
const ESCAPABLE_IN_VALUE = /[^\x20!\x23-\x25\x27-\x3b=\x3f-\x7e]/gu;

/** Short enough that the parts of a piece die in V8's young generation. */
const PIECE_LENGTH = 8192;
/** Up to this length, a loop finds what needs care sooner than a regex. */
const SHORT_TEXT = 12;

/** Writes events as XML text, escaped so that a reader gets every character back. */
export class XmlWriter {
  private readonly xmlVersion: XmlVersion;
  private readonly canEncode: ((codePoint: number) => boolean) | undefined;
  /** The flat pieces that come before `output`. */
  private pieces = "";
  private output = "";
  private readonly open: NameMarkup[] = [];
  /** Indentation that waits to be written with the next tag. */
  private space = "";
  private unwritten: Unwritten = 0;

  constructor(options?: XmlWriterOptions) {
    this.xmlVersion = options?.xmlVersion ?? "1.0";
    this.canEncode = options?.canEncode;
  }

  /** Writes the XML declaration, with no line end after it. */
  declaration(encoding: string): void {
    if (!/^[A-Za-z][\w.-]*$/.test(encoding)) {
      throw new XmlError("invalid-name", `${JSON.stringify(encoding)} is not the name of an encoding`);
    }
    this.append(`<?xml version="${this.xmlVersion}" encoding="${encoding}"?>`);
  }

  /** Writes a whole DOCTYPE declaration, whose syntax is trusted. */
  doctype(markup: string): void {
    this.append(this.verbatim(markup, "a DOCTYPE"));
  }

  /** Writes the declarations, then the attributes. The names are trusted, and nothing is kept of `tag`. */
  startElement(tag: StartTag): void {
    const name = this.markupOf(tag.prefix, tag.local);
    this.output += name.start(this.unwritten, this.space, false);
    this.open.push(name);
    this.unwritten = 1;
    this.space = "";
    if (tag.declarations !== undefined) {
      for (const [prefix, namespace] of tag.declarations)
        this.attribute(prefix === "" ? "" : "xmlns", prefix || "xmlns", namespace);
    }
    for (let index = 0; index < tag.attributeCount; index++) {
      const { prefix, local, value } = tag.attributes[index]!;
      this.attribute(prefix, local, value);
    }
  }

  /** Writes a whole element that has no attributes, and a text that is not empty. */
  plainElement(prefix: string, local: string, text: string): void {
    const name = this.markupOf(prefix, local);
    this.endWith(
      this.output + name.start(this.unwritten, this.space, true) + this.characters(text) + name.endTag,
    );
  }

  /** Writes character data. */
  text(text: string): void {
    this.append(this.characters(text));
  }

  /** Writes trusted indentation as it is. */
  whitespace(text: string): void {
    if (this.space === "" && lengthOf(text) <= LONGEST_REMEMBERED) this.space = text;
    else this.append(text);
  }

  /** Ends the innermost element, with "/>" if it is empty. */
  endElement(): void {
    const name = this.open.pop();
    if (name === undefined) throw new XmlError("not-well-formed", "there is no open element to end");
    if (this.unwritten > 0) this.append("");
    const { unwritten } = this;
    this.endWith(this.output + (unwritten === 0 ? name.end(this.space) : unwritten === 1 ? "/>" : '"/>'));
  }

  /** Writes a comment, which cannot hold "--" or end in "-". */
  comment(text: string): void {
    if (text.includes("--") || text.endsWith("-"))
      throw new XmlError("invalid-character", HYPHENS_IN_COMMENT);
    this.append(`<!--${this.verbatim(text, "a comment")}-->`);
  }

  /** Writes a processing instruction, whose data cannot hold "?>". */
  processingInstruction(target: string, data: string): void {
    const place = "a processing instruction";
    if (!isNCName(target) || target.toLowerCase() === "xml") {
      throw new XmlError("invalid-name", `${JSON.stringify(target)} cannot be the target of ${place}`);
    }
    if (data.includes("?>")) throw new XmlError("invalid-character", `${place} cannot hold "?>"`);
    this.append(`<?${this.verbatim(data === "" ? target : `${target} ${data}`, place)}?>`);
  }

  /** Returns what was written since the last call, which may end inside a start tag. */
  take(): string {
    this.append("");
    const text = this.pieces + this.output + (this.unwritten === 2 ? '"' : "");
    if (this.unwritten === 2) this.unwritten = 1;
    this.pieces = this.output = "";
    return text;
  }

  private append(markup: string): void {
    if (markup === "" && this.space === "") return;
    // Each is added to the long string, since V8 would copy a short sum character by character.
    this.output = this.output + TAG_ENDS[this.unwritten] + this.space + markup;
    this.unwritten = 0;
    this.space = "";
  }

  /** Takes the output up to the end of an element. */
  private endWith(output: string): void {
    this.unwritten = 0;
    this.space = "";
    this.output = output;
    if (lengthOf(output) < PIECE_LENGTH) return;
    // V8 keeps a sum of strings as a tree of its parts, which the collector would copy over and over.
    // Matching it makes it flat.
    /./.test(output);
    this.pieces += output;
    this.output = "";
  }

  private markupOf(prefix: string, local: string): NameMarkup {
    const markup = markupOf(prefix, local);
    if (this.canEncode) this.verbatim(markup.qualified, `the name "${markup.qualified}"`);
    return markup;
  }

  private characters(text: string): string {
    return this.isPlain(text, SPECIAL_IN_TEXT) ? text : this.escape(text, ESCAPABLE_IN_TEXT);
  }

  private attribute(prefix: string, local: string, text: string): void {
    const name = this.markupOf(prefix, local);
    const value = this.isPlain(text, SPECIAL_IN_VALUE) ? text : this.escape(text, ESCAPABLE_IN_VALUE);
    this.output = this.output + (this.unwritten === 1 ? name.firstAttribute : name.nextAttribute) + value;
    this.unwritten = 2;
  }

  private isPlain(text: string, special: RegExp): boolean {
    if (this.canEncode) return false;
    const length = lengthOf(text);
    let index = 0;
    if (length <= SHORT_TEXT) while (index < length && isOrdinary(codeAt(text, index))) index++;
    return index === length || !special.test(text);
  }

  private escape(text: string, escapable: RegExp): string {
    return text.replace(escapable, (character) => this.escapeCharacter(character));
  }

  private escapeCharacter(character: string): string {
    switch (character) {
      case "&":
        return "&amp;";
      case "<":
        return "&lt;";
      // Always, since "]]" may have ended the text before.
      case ">":
        return "&gt;";
      case '"':
        return "&quot;";
    }
    const code = character.codePointAt(0) ?? 0;
    if (!isCharacter(code, this.xmlVersion)) throw this.illegal(code, "text");
    // A reader would change or refuse a literal control or line separator.
    const isLiteral = code >= 0xa0 && code !== 0x2028 && (this.canEncode?.(code) ?? true);
    return isLiteral ? character : `&#x${code.toString(16).toUpperCase()};`;
  }

  /** Checks text for a place where references are not recognized. */
  private verbatim(text: string, place: string): string {
    const illegal = findIllegalCharacter(text, this.xmlVersion);
    if (illegal >= 0) throw this.illegal(text.codePointAt(illegal) ?? 0, place);
    if (!this.canEncode) return text;
    for (const character of text) {
      const code = character.codePointAt(0) ?? 0;
      if (code < 0x80 || this.canEncode(code)) continue;
      const message = `the encoding lacks the character ${codePointName(code)} in ${place}; write UTF-8 instead`;
      throw new XmlError("invalid-character", message);
    }
    return text;
  }

  private illegal(code: number, place: string): XmlError {
    const kind = code >= 0xd800 && code <= 0xdfff ? "lone surrogate" : "character";
    return new XmlError(
      "invalid-character",
      `XML ${this.xmlVersion} cannot hold the ${kind} ${codePointName(code)} in ${place}`,
    );
  }
}

/** From "'" to "~", but "<" and ">". */
function isOrdinary(code: number): boolean {
  return code > 0x26 && code < 0x7f && (code | 2) !== 0x3e;
}

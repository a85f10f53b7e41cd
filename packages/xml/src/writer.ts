import { codePointName, findIllegalCharacter, isCharacter, type XmlVersion } from "./characters.js";
import { XmlError } from "./error.js";
import type { StartTag } from "./events.js";
import { HYPHENS_IN_COMMENT } from "./messages.js";
import { isNCName } from "./names.js";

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
/** A long stream may bring ever new names. */
const MOST_NAMES = 4096;

/** The markup around a name, put together once. */
interface NameMarkup {
  readonly prefix: string;
  readonly startTag: string;
  readonly endTag: string;
  readonly attribute: string;
}

/** Writes events as XML text, escaped so that a reader gets every character back. */
export class XmlWriter {
  private readonly xmlVersion: XmlVersion;
  private readonly canEncode: ((codePoint: number) => boolean) | undefined;
  /** The flat pieces that come before `output`. */
  private pieces = "";
  private output = "";
  private readonly endTags: string[] = [];
  private readonly markupByLocal = new Map<string, NameMarkup>();
  /** Whether the last start tag still lacks its ">", so that it can become an empty-element tag. */
  private isInTag = false;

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
    const { startTag, endTag } = this.markupOf(tag.prefix, tag.local);
    let markup = this.isInTag ? ">" + startTag : startTag;
    if (tag.declarations) {
      for (const [prefix, namespace] of tag.declarations) {
        markup += ` ${prefix === "" ? "xmlns" : this.name("xmlns", prefix)}="${this.value(namespace)}"`;
      }
    }
    for (let index = 0; index < tag.attributeCount; index++) {
      const { prefix, local, value } = tag.attributes[index]!;
      markup += this.markupOf(prefix, local).attribute + this.value(value) + '"';
    }
    this.output += markup;
    this.endTags.push(endTag);
    this.isInTag = true;
  }

  /** Writes character data. */
  text(text: string): void {
    const isPlain = !this.canEncode && !SPECIAL_IN_TEXT.test(text);
    this.append(isPlain ? text : this.escape(text, ESCAPABLE_IN_TEXT));
  }

  /** Writes trusted indentation as it is. */
  whitespace(text: string): void {
    this.append(text);
  }

  /** Ends the innermost element, with "/>" if it is empty. */
  endElement(): void {
    const endTag = this.endTags.pop();
    if (endTag === undefined) throw new XmlError("not-well-formed", "there is no open element to end");
    this.output += this.isInTag ? "/>" : endTag;
    this.isInTag = false;
    if (this.output.length < PIECE_LENGTH) return;
    // V8 keeps a sum of strings as a tree of its parts, which the collector would copy over and over.
    // Matching it makes it flat.
    /./.test(this.output);
    this.pieces += this.output;
    this.output = "";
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
    const text = this.pieces + this.output;
    this.pieces = this.output = "";
    return text;
  }

  private append(markup: string): void {
    if (markup === "") return;
    // Added apart, since V8 would copy a short sum character by character.
    if (this.isInTag) this.output += ">";
    this.output += markup;
    this.isInTag = false;
  }

  private markupOf(prefix: string, local: string): NameMarkup {
    let markup = this.markupByLocal.get(local);
    if (markup?.prefix === prefix) return markup;
    const name = this.name(prefix, local);
    markup = { prefix, startTag: `<${name}`, endTag: `</${name}>`, attribute: ` ${name}="` };
    if (this.markupByLocal.size < MOST_NAMES) this.markupByLocal.set(local, markup);
    return markup;
  }

  private name(prefix: string, local: string): string {
    const name = prefix === "" ? local : prefix + ":" + local;
    return this.canEncode ? this.verbatim(name, `the name "${name}"`) : name;
  }

  private value(text: string): string {
    return !this.canEncode && !SPECIAL_IN_VALUE.test(text) ? text : this.escape(text, ESCAPABLE_IN_VALUE);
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

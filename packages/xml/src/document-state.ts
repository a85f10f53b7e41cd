import type { XmlVersion } from "./characters.js";
import { XmlError, type XmlErrorCode } from "./error.js";
import type { EventSource, Position, XmlHandler } from "./events.js";
import { limitMessage, type XmlLimits } from "./limits.js";
import {
  BARE_AMPERSAND,
  excerpt,
  MALFORMED_INSTRUCTION,
  MISPLACED_DECLARATION,
  HTML_HINT,
} from "./messages.js";
import { detach, isWhitespace, spaceEnd } from "./names.js";
import { NamespaceStack } from "./namespaces.js";
import { referenceAt } from "./references.js";
import { qualifiedName, TagBuilder } from "./tag-builder.js";
import { TextWindow } from "./text-window.js";

/** Turns the text of a document, after its XML declaration, into calls on a `DocumentState`. */
export interface Tokenizer {
  /** How much text waits for the end of its token. */
  readonly buffered: number;
  /** Reads the text that the window holds, from the offset that the tokenizer was made with. */
  start(isLast: boolean): void;
  /** Only the last chunk may end inside a CRLF or a surrogate pair. */
  write(chunk: string, isLast: boolean): void;
  /** Reads every complete token, and leaves all other text in the window. */
  flush(): void;
}

/** One record a depth, reused by each element there. */
interface OpenElement {
  prefix: string;
  local: string;
  offset: number;
  position: Position | undefined;
  hasScope: boolean;
}

const HTML_START = /^<(!doctype\s+)?html\b/i;

/**
 * What both tokenizers share: the open elements, the rules on a document's structure, positions, and the
 * calls to the handler. Offsets are indices into the window's text.
 */
export class DocumentState implements EventSource {
  readonly namespaces = new NamespaceStack();
  readonly unparsedEntities = new Set<string>();
  readonly window = new TextWindow();
  readonly tags: TagBuilder = new TagBuilder(this);
  readonly handler: XmlHandler;
  readonly limits: XmlLimits;
  readonly open: OpenElement[] = [];
  depth = 0;
  hasRoot = false;
  hasDoctype = false;
  /** The offset of the current event. */
  eventStart = 0;
  private isHtml = false;
  /** How many of the open elements have their position worked out. */
  private located = 0;
  private attributePositions: Position[] | undefined = undefined;

  constructor(handler: XmlHandler, limits: XmlLimits) {
    this.handler = handler;
    this.limits = limits;
  }

  get xmlVersion(): XmlVersion {
    return this.window.xmlVersion;
  }

  startsWithCrLf(): boolean {
    const { text } = this.window;
    return text[text.indexOf("\n") - 1] === "\r";
  }

  position(): Position {
    this.locateOpenElements();
    const innermost = this.open[this.depth - 1];
    // The window may be past a start tag already, if its attributes were asked for.
    if (innermost?.offset === this.eventStart && innermost.position) return innermost.position;
    return this.window.positionAt(this.eventStart);
  }

  elementPosition(): Position | undefined {
    this.locateOpenElements();
    return this.open[this.depth - 1]?.position;
  }

  attributePosition(index: number): Position | undefined {
    this.locateOpenElements();
    // All at once, so that the order of the questions cannot make the window count lines again.
    this.attributePositions ??= this.tags.attributeOffsets
      .slice(0, this.tags.tag.attributeCount)
      .map((offset) => (offset === this.eventStart ? this.position() : this.window.positionAt(offset)));
    return this.attributePositions[index];
  }

  /** Drops the text before `offset` and goes on with `rest`. */
  slide(offset: number, rest: string): void {
    this.locateOpenElements();
    // Only the innermost elements can have started in the text that is dropped.
    for (let level = this.depth - 1; level >= 0 && this.open[level]!.offset >= 0; level--) {
      const element = this.open[level]!;
      element.offset = -1;
      element.prefix = detach(element.prefix);
      element.local = detach(element.local);
    }
    this.window.slide(offset, rest);
  }

  /** The attributes must have been added to `tags`. */
  startElement(prefix: string, local: string, offset: number): void {
    const { depth } = this;
    if (depth === 0) this.startRoot(qualifiedName(prefix, local), offset);
    if (depth >= this.limits.depth) throw this.limitError("depth", offset);
    const tag = this.tags.finish(prefix, local, offset);
    const hasScope = tag.declarations !== undefined;
    if (depth < this.open.length) {
      const element = this.open[depth]!;
      element.prefix = prefix;
      element.local = local;
      element.offset = offset;
      element.hasScope = hasScope;
    } else {
      this.open.push({ prefix, local, offset, position: undefined, hasScope });
    }
    this.depth = depth + 1;
    this.eventStart = offset;
    this.attributePositions = undefined;
    this.handler.startElement(tag);
  }

  endElement(offset: number): void {
    this.eventStart = offset;
    this.handler.endElement();
    const depth = --this.depth;
    if (this.located > depth) this.located = depth;
    if (this.open[depth]!.hasScope) this.tags.closeScope();
  }

  /** Refuses an end tag that does not close the innermost element. */
  checkEndTag(name: string, offset: number): void {
    if (this.depth === 0) throw this.error(`the end tag </${name}> has no start tag; remove it`, offset);
    const expected = this.innermostName();
    if (name === expected) return;
    throw this.error(
      `found </${name}> where </${expected}> was expected: ${this.describeUnclosed()}`,
      offset,
    );
  }

  text(text: string, offset: number): void {
    if (text === "" || (this.handler.ignoresWhitespace && isWhitespace(text))) return;
    this.eventStart = offset;
    this.handler.text(text);
  }

  comment(text: string, offset: number): void {
    this.eventStart = offset;
    this.handler.comment(text);
  }

  processingInstruction(target: string, data: string, offset: number): void {
    if (target.toLowerCase() === "xml") throw this.error(MISPLACED_DECLARATION, offset);
    if (target.includes(":")) throw this.error(MALFORMED_INSTRUCTION, offset);
    this.eventStart = offset;
    this.handler.processingInstruction(target, data);
  }

  doctype(markup: string, offset: number): void {
    this.hasDoctype = true;
    this.isHtml = HTML_START.test(markup);
    this.eventStart = offset;
    this.handler.doctype(markup);
  }

  /** Ends the document. Any text from `offset` on is a token that was cut off. */
  endDocument(offset: number): void {
    const { text } = this.window;
    const bareAmpersand = this.bareAmpersandError(offset, text.length);
    if (bareAmpersand) throw bareAmpersand;
    const advice = "is the input truncated?";
    if (text.startsWith("<", offset)) {
      const found = JSON.stringify(excerpt(text.slice(offset)));
      throw this.error(`the input ends inside the markup ${found}; ${advice}`, offset);
    }
    if (this.depth > 0)
      throw this.error(`the input ends but ${this.describeUnclosed()}; ${advice}`, text.length);
    if (!this.hasRoot) {
      throw this.error("the input is empty or has no root element; expected an XML document", text.length);
    }
    this.eventStart = text.length;
    this.handler.endDocument();
  }

  /** The error for the first "&" that starts no reference in an unfinished text or tag, if there is one. */
  bareAmpersandError(start: number, end: number): XmlError | undefined {
    const token = this.window.text.slice(start, end);
    if (/^<[!?]/.test(token)) return undefined;
    for (let index = token.indexOf("&"); index >= 0; index = token.indexOf("&", index + 1)) {
      // A reference that the end of the input cuts off is a truncation.
      if (referenceAt(token, index) !== undefined || /^&#?\w*$/.test(token.slice(index))) continue;
      return this.error(BARE_AMPERSAND, start + index);
    }
    return undefined;
  }

  /** The error for text outside the root element, which starts at `offset` or after white space there. */
  strayTextError(offset: number): XmlError {
    const start = spaceEnd(this.window.text, offset);
    const found = JSON.stringify(
      excerpt(this.window.text.slice(start, start + 41).replace(/[<\r\n][^]*/, "")),
    );
    const message = this.hasRoot
      ? `found the text ${found} after the root element; remove it`
      : `found the text ${found} where the XML declaration or the root element was expected; remove it, or check that the input is XML`;
    return this.error(message, start);
  }

  error(message: string, offset: number, code: XmlErrorCode = "not-well-formed"): XmlError {
    const isHtml =
      this.isHtml || (!this.hasRoot && HTML_START.test(this.window.text.slice(offset, offset + 40)));
    const hint = isHtml && code === "not-well-formed" ? HTML_HINT : "";
    this.locateOpenElements();
    return new XmlError(code, message + hint, this.window.positionAt(offset));
  }

  limitError(name: keyof XmlLimits, offset: number): XmlError {
    return this.error(limitMessage(name, this.limits), offset, "limit");
  }

  private startRoot(name: string, offset: number): void {
    if (this.hasRoot)
      throw this.error(`found a second root element <${name}>; a document has only one`, offset);
    this.hasRoot = true;
    this.isHtml ||= name === "html" || name === "HTML";
  }

  private innermostName(): string {
    const { prefix, local } = this.open[this.depth - 1]!;
    return qualifiedName(prefix, local);
  }

  private describeUnclosed(): string {
    return `<${this.innermostName()}> is not closed`;
  }

  /** Called before the window's cursor moves, so that it never has to go back for an element. */
  private locateOpenElements(): void {
    for (; this.located < this.depth; this.located++) {
      const element = this.open[this.located]!;
      element.position = this.window.positionAt(element.offset);
    }
  }
}

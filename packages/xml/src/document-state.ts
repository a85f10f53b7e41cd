import type { XmlVersion } from "./characters.js";
import type { Dtd } from "./dtd/dtd.js";
import { XmlError, type XmlErrorCode } from "./error.js";
import type { EventSource, Position, XmlHandler } from "./events.js";
import { limitMessage, type XmlLimits } from "./limits.js";
import {
  BARE_AMPERSAND,
  excerpt,
  HTML_HINT,
  MALFORMED_INSTRUCTION,
  MISPLACED_DECLARATION,
  SECOND_DOCUMENT,
} from "./messages.js";
import type { Name } from "./name.js";
import { isWhitespace, spaceEnd } from "./names.js";
import { NamespaceStack } from "./namespaces.js";
import { referenceAt } from "./references.js";
import { SourceRecorder } from "./spelling/source-recorder.js";
import type { DocumentSpelling, SourceText } from "./spelling/spelling.js";
import { TagBuilder } from "./tag-builder.js";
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
  readonly outer: OpenElement | undefined;
  inner: OpenElement | undefined;
  name: Name;
  offset: number;
  /** Worked out only when it is asked for, or before the text that it needs is dropped. */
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
  window = new TextWindow();
  readonly tags: TagBuilder = new TagBuilder(this);
  readonly handler: XmlHandler;
  readonly limits: XmlLimits;
  xmlVersion: XmlVersion = "1.0";
  standalone: boolean | undefined = undefined;
  /** How the document starts. */
  head: DocumentSpelling = { declaration: "" };
  dtd: Dtd | undefined = undefined;
  innermost: OpenElement | undefined = undefined;
  depth = 0;
  hasRoot = false;
  /** The offset of the current event. */
  eventStart = 0;
  private recorder: SourceRecorder | undefined = undefined;
  private isHtml = false;
  private readonly documentWindow = this.window;
  private attributePositions: Position[] | undefined = undefined;

  constructor(handler: XmlHandler, limits: XmlLimits) {
    this.handler = handler;
    this.limits = limits;
  }

  get unparsedEntities(): ReadonlySet<string> {
    return this.dtd?.unparsedEntities ?? new Set();
  }

  startsWithCrLf(): boolean {
    const { text } = this.window;
    return text[text.indexOf("\n") - 1] === "\r";
  }

  recordText(): SourceText {
    return (this.recorder = new SourceRecorder(this, this.head));
  }

  position(): Position {
    this.locateOpenElements();
    const { innermost, window } = this;
    // The window may be past a start tag already, if its attributes were asked for.
    if (innermost?.offset === this.eventStart && innermost.position && !window.entity)
      return innermost.position;
    return window.positionAt(this.eventStart);
  }

  elementPosition(): Position | undefined {
    this.locateOpenElements();
    return this.innermost?.position;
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
    for (let element = this.innermost; element && element.offset >= 0; element = element.outer)
      element.offset = -1;
    this.recorder?.drop(offset);
    this.window.slide(offset, rest);
  }

  /** Turns to the text of an entity that the document refers to at `offset`; with no name, back to the document. */
  readEntity(name: string, text: string, offset: number): void {
    this.locateOpenElements();
    const { documentWindow } = this;
    this.window = name === "" ? documentWindow : new TextWindow();
    if (name === "") return;
    this.window.text = text;
    this.window.dropped = documentWindow.dropped + offset;
    this.window.entity = { name, position: documentWindow.positionAt(offset) };
  }

  /** Offers the handler a whole element that has no attributes and only this text. */
  textOnlyElement(name: Name, text: string): boolean {
    const { depth, limits, handler } = this;
    if (depth === 0 || depth >= limits.depth || name.length > limits.nameLength) return false;
    if (this.dtd?.attributeLists.has(name.qualified)) return false;
    const namespace = this.tags.namespaceOf(name);
    return (
      namespace !== undefined && handler.textOnlyElement?.(namespace, name.local, name.prefix, text) === true
    );
  }

  /** The attributes must have been added to `tags`. */
  startElement(name: Name, offset: number): void {
    const { depth, innermost: outer } = this;
    if (depth === 0) this.startRoot(name.qualified, offset);
    if (depth >= this.limits.depth) throw this.limitError("depth", offset);
    const tag = this.tags.finish(name, offset);
    const hasScope = tag.declarations !== undefined;
    let element = outer?.inner;
    if (element) {
      element.name = name;
      element.offset = offset;
      element.position = undefined;
      element.hasScope = hasScope;
    } else {
      element = { outer, inner: undefined, name, offset, position: undefined, hasScope };
      if (outer) outer.inner = element;
    }
    this.innermost = element;
    this.depth = depth + 1;
    this.eventStart = offset;
    this.attributePositions = undefined;
    this.handler.startElement(tag);
  }

  endElement(offset: number): void {
    this.eventStart = offset;
    this.handler.endElement();
    const { outer, hasScope } = this.innermost!;
    this.innermost = outer;
    this.depth--;
    // Nothing can use a prefix after the root.
    if (hasScope && outer) this.tags.closeScope();
  }

  /** Refuses an end tag that does not close the innermost element. */
  checkEndTag(name: string, offset: number): void {
    if (this.depth === 0) throw this.error(`the end tag </${name}> has no start tag; remove it`, offset);
    const expected = this.innermost?.name.qualified;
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
    if (target.toLowerCase() === "xml") throw this.misplacedDeclaration(offset);
    if (target.includes(":")) throw this.error(MALFORMED_INSTRUCTION, offset);
    this.eventStart = offset;
    this.handler.processingInstruction(target, data);
  }

  doctype(markup: string, dtd: Dtd, offset: number): void {
    this.dtd = dtd;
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
    const { entity } = this.window;
    const place =
      entity && code === "not-well-formed"
        ? `the content of the entity "&${entity.name};" is not well-formed: `
        : "";
    return new XmlError(code, place + message + hint, this.window.positionAt(offset));
  }

  describeUnclosed(): string {
    return `<${this.innermost?.name.qualified}> is not closed`;
  }

  misplacedDeclaration(offset: number): XmlError {
    return this.error(this.hasRoot ? SECOND_DOCUMENT : MISPLACED_DECLARATION, offset);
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

  /** Called before the window's cursor moves, so that it never has to go back for an element. */
  private locateOpenElements(): void {
    let first: OpenElement | undefined;
    for (let element = this.innermost; element && !element.position; element = element.outer) first = element;
    for (let element = first; element; element = element === this.innermost ? undefined : element.inner)
      element.position = this.window.positionAt(element.offset);
  }
}

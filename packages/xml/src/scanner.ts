import type { DocumentState, Tokenizer } from "./document-state.js";
import { isSpace, spaceEnd } from "./names.js";
import { SaxesTokenizer } from "./saxes-tokenizer.js";
import { INTERNAL_SUBSET, scanDeclaration, scanInstruction } from "./scan-markup.js";
import { INCOMPLETE, plainTextEnd, unescapeSlice } from "./scan-text.js";
import { TagScanner } from "./tag-scanner.js";

const SPACE = 0x20;
const EXCLAMATION = 0x21;
const SLASH = 0x2f;
const LESS_THAN = 0x3c;
const QUESTION = 0x3f;

/** How many characters may be read again for each new one. */
const REREADS_PER_CHARACTER = 4;
const FREE_REREADS = 65_536;

/**
 * The fast tokenizer for XML 1.0. It keeps no state inside a token: one that a chunk cuts off is read
 * again from its start, under a budget that keeps the whole time linear.
 */
export class Scanner implements Tokenizer {
  private readonly state: DocumentState;
  private readonly tags: TagScanner;
  /** The offset of the first token that has not been read. */
  private offset: number;
  private waiting: string[] = [];
  private waitingLength = 0;
  private rereadBudget = FREE_REREADS;
  /** Reads the rest of a document that has an internal subset. */
  private successor: Tokenizer | undefined = undefined;

  constructor(state: DocumentState, offset: number) {
    this.state = state;
    this.tags = new TagScanner(state);
    this.offset = offset;
  }

  get buffered(): number {
    return this.successor?.buffered ?? this.state.window.text.length - this.offset + this.waitingLength;
  }

  start(isLast: boolean): void {
    const { state } = this;
    if (this.scan(state.window.text) === INTERNAL_SUBSET) {
      this.successor = new SaxesTokenizer(state, this.offset);
      this.successor.start(isLast);
    } else if (isLast) {
      const { text } = state.window;
      if (state.depth === 0 && !text.startsWith("<", this.offset)) this.outerText(this.offset, text.length);
      state.endDocument(this.offset);
    }
  }

  write(chunk: string, isLast: boolean): void {
    if (this.successor) return this.successor.write(chunk, isLast);
    const unfinished = this.buffered;
    this.waiting.push(chunk);
    this.waitingLength += chunk.length;
    this.rereadBudget += chunk.length * REREADS_PER_CHARACTER;
    // No markup ends without a ">".
    if (!isLast && (unfinished > this.rereadBudget || !chunk.includes(">"))) return;
    this.rereadBudget -= unfinished;
    this.resume(isLast);
  }

  flush(): void {
    if (this.waiting.length > 0) this.resume(false);
  }

  private resume(isLast: boolean): void {
    const { state, offset } = this;
    // A join gives a flat string, which is faster to index than the result of "+".
    state.slide(offset, [state.window.text.slice(offset), ...this.waiting].join(""));
    this.offset = 0;
    this.waiting = [];
    this.waitingLength = 0;
    this.start(isLast);
  }

  /** Reads every complete token, and says why it stopped. */
  private scan(text: string): number {
    const { state, tags } = this;
    const end = text.length;
    let next = this.offset;
    let offset = next;
    while (next >= 0) {
      offset = next;
      if (offset + 1 >= end) {
        next = INCOMPLETE;
      } else if (text.charCodeAt(offset) !== LESS_THAN) {
        next = this.characterData(text, offset, end);
      } else {
        const code = text.charCodeAt(offset + 1);
        if (code === SLASH) next = tags.endTag(text, offset, end);
        else if (code === EXCLAMATION) next = scanDeclaration(state, offset);
        else if (code === QUESTION) next = scanInstruction(state, offset);
        else next = tags.startTag(text, offset, end);
      }
    }
    this.offset = offset;
    return next;
  }

  private characterData(text: string, start: number, end: number): number {
    const { state } = this;
    let index = start;
    let code = text.charCodeAt(index);
    if (code <= SPACE && state.handler.ignoresWhitespace) {
      while (isSpace(code)) {
        if (++index === end) return INCOMPLETE;
        code = text.charCodeAt(index);
      }
      if (code === LESS_THAN) return index;
    }
    if (state.depth === 0) return this.unusualText(text, start);
    index = plainTextEnd(text, start, end);
    if (index === end) return INCOMPLETE;
    if (text.charCodeAt(index) !== LESS_THAN) return this.unusualText(text, start);
    state.eventStart = start;
    state.handler.text(text.slice(start, index));
    return index;
  }

  private unusualText(text: string, start: number): number {
    const { state } = this;
    const end = text.indexOf("<", start);
    if (end < 0) return INCOMPLETE;
    if (state.depth === 0) this.outerText(start, end);
    else state.text(unescapeSlice(state, start, end, false), start);
    return end;
  }

  private outerText(start: number, end: number): void {
    const { state } = this;
    if (spaceEnd(state.window.text, start) < end) throw state.strayTextError(start);
    state.text(unescapeSlice(state, start, end, false), start);
  }
}

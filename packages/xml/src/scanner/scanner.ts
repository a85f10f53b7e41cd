import type { DocumentState, Tokenizer } from "../document-state.js";
import { withMirror } from "./mirror.js";
import { scanOuterText, scanTokens } from "./scan-tokens.js";

/** How many characters may be read again for each new one. */
const REREADS_PER_CHARACTER = 4;
const FREE_REREADS = 65_536;
/** The mirror of so much text stays in the processor's cache. */
const SECTION_LENGTH = 2 ** 18;

/**
 * The fast tokenizer. It keeps no state inside a token: one that a chunk cuts off is read again from its
 * start, under a budget that keeps the whole time linear.
 */
export class Scanner implements Tokenizer {
  private readonly state: DocumentState;
  /** The offset of the first token that has not been read. */
  private offset: number;
  private waiting: string[] = [];
  private waitingLength = 0;
  private rereadBudget = FREE_REREADS;

  constructor(state: DocumentState, offset: number) {
    this.state = state;
    this.offset = offset;
  }

  get buffered(): number {
    return this.state.window.text.length - this.offset + this.waitingLength;
  }

  start(isLast: boolean): void {
    const { state } = this;
    if (state.window.text.length > SECTION_LENGTH) this.scanInSections(state.window.text);
    else this.scan();
    if (!isLast) return;
    const { text } = state.window;
    if (state.depth === 0 && text[this.offset] !== "<") scanOuterText(state, this.offset, text.length);
    state.endDocument(this.offset);
  }

  write(chunk: string, isLast: boolean): void {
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

  private scan(): void {
    const { state } = this;
    const { text } = state.window;
    this.offset = withMirror(text, state.xmlVersion, (mirror) => scanTokens(state, mirror, this.offset));
  }

  /** Moves the window over a long text, so that one small mirror serves for all of it. */
  private scanInSections(text: string): void {
    for (let start = 0, end = 0; end < text.length;) {
      start += this.offset;
      // A section ends after a ">", and so inside no character or line end. It doubles while a token outlasts it.
      end = text.indexOf(">", end + Math.max(SECTION_LENGTH, end - start)) + 1 || text.length;
      this.state.slide(this.offset, text.slice(start, end));
      this.offset = 0;
      this.scan();
    }
  }

  private resume(isLast: boolean): void {
    const { state, offset } = this;
    // A join gives a flat string, which is faster to cut than the result of "+".
    state.slide(offset, [state.window.text.slice(offset), ...this.waiting].join(""));
    this.offset = 0;
    this.waiting = [];
    this.waitingLength = 0;
    this.start(isLast);
  }
}

import type { Position } from "./events.js";

const LINE_END = /\r\n?|\n/g;
const UNKNOWN = -1;
/** Beyond the longest string, yet a small integer to V8. */
const NEVER = 2 ** 30 - 1;

/**
 * The part of a document that is still in memory. It counts lines only when asked, from the place
 * last asked for, so ascending offsets take linear time together.
 */
export class TextWindow {
  text = "";
  /** How much of the document came before it. */
  dropped = 0;
  /** Set if the text is not the document's but an entity's, all of which has the position of one reference. */
  entity: { readonly name: string; readonly position: Position } | undefined = undefined;
  private start: Position = { line: 1, column: 1 };
  private line = 1;
  /** Negative if the line began before the window. */
  private lineStart = 0;
  /** Kept so that a document on one line is searched once. */
  private nextLineStart = UNKNOWN;
  /** Without any, `indexOf` finds the line ends, and faster. */
  private hasReturns: boolean | undefined = undefined;

  /** Drops the text before `offset`, which becomes offset 0, and goes on with `rest`. */
  slide(offset: number, rest: string): void {
    this.start = this.positionAt(offset);
    this.text = rest;
    this.dropped += offset;
    this.hasReturns = undefined;
    this.rewind();
  }

  positionAt(offset: number): Position {
    if (this.entity) return this.entity.position;
    if (offset === 0) return this.start;
    if (offset < this.lineStart) this.rewind();
    if (this.nextLineStart === UNKNOWN) this.nextLineStart = this.findLineStart(0);
    while (this.nextLineStart <= offset) {
      this.line++;
      this.lineStart = this.nextLineStart;
      this.nextLineStart = this.findLineStart(this.lineStart);
    }
    return { line: this.line, column: offset - this.lineStart + 1 };
  }

  private rewind(): void {
    this.line = this.start.line;
    this.lineStart = 1 - this.start.column;
    this.nextLineStart = UNKNOWN;
  }

  private findLineStart(from: number): number {
    const { text } = this;
    if (!(this.hasReturns ??= text.includes("\r"))) return text.indexOf("\n", from) + 1 || NEVER;
    LINE_END.lastIndex = from;
    return LINE_END.test(text) ? LINE_END.lastIndex : NEVER;
  }
}

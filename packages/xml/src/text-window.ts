import { lineEndPattern, type XmlVersion } from "./characters.js";
import type { Position } from "./events.js";

const UNKNOWN = -1;
/** Beyond the longest string, yet a small integer to V8. */
const NEVER = 2 ** 30 - 1;

/**
 * The part of a document that is still in memory. It counts lines only when asked, from the place
 * last asked for, so ascending offsets take linear time together.
 */
export class TextWindow {
  text = "";
  xmlVersion: XmlVersion = "1.0";
  private start: Position = { line: 1, column: 1 };
  private line = 1;
  /** Negative if the line began before the window. */
  private lineStart = 0;
  /** Kept so that a document on one line is searched once. */
  private nextLineStart = UNKNOWN;
  /** Null while only line feeds end lines, which `indexOf` finds faster. */
  private lineEnds: RegExp | null | undefined = undefined;

  /** Drops the text before `offset`, which becomes offset 0, and goes on with `rest`. */
  slide(offset: number, rest: string): void {
    this.start = this.positionAt(offset);
    this.text = rest;
    this.lineEnds = undefined;
    this.rewind();
  }

  positionAt(offset: number): Position {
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
    const { text, xmlVersion } = this;
    if (this.lineEnds === undefined) {
      this.lineEnds = xmlVersion === "1.1" || text.includes("\r") ? lineEndPattern(xmlVersion) : null;
    }
    if (!this.lineEnds) return text.indexOf("\n", from) + 1 || NEVER;
    this.lineEnds.lastIndex = from;
    return this.lineEnds.test(text) ? this.lineEnds.lastIndex : NEVER;
  }
}

import { codeAt, lengthOf } from "../strings.js";
import { FEWEST_WORDS, type Markup } from "./markup.js";
import { encodeUtf8Into } from "./utf-8.js";

const FIRST_SIZE = 4096;
const LARGEST_SIZE = 1 << 18;
const SHORTEST_PIECE = 256;

/** Collects bytes in pieces. A full piece is set aside, so that nothing is copied as the output grows. */
export class ByteBuffer {
  bytes: Uint8Array = new Uint8Array(FIRST_SIZE);
  /** Where the next byte goes. */
  end = 0;
  private view: DataView = new DataView(this.bytes.buffer);
  /** Where those begin that have not been set aside or taken. */
  private start = 0;
  private pieces: Uint8Array[] = [];
  private piecesLength = 0;

  /** How many bytes wait to be taken. */
  get length(): number {
    return this.piecesLength + this.end - this.start;
  }

  /** Makes room in one piece, which may replace `bytes`. */
  reserve(count: number): void {
    if (this.end + count > this.bytes.length) this.startPiece(count);
  }

  putByte(byte: number): void {
    this.reserve(1);
    this.bytes[this.end++] = byte;
  }

  putMarkup({ words, byteLength }: Markup): void {
    this.reserve(byteLength + 8 * FEWEST_WORDS);
    const { view, end } = this;
    view.setFloat64(end, words[0]!, true);
    view.setFloat64(end + 8, words[1]!, true);
    view.setFloat64(end + 16, words[2]!, true);
    for (let index = FEWEST_WORDS; index < words.length; index++)
      view.setFloat64(end + 8 * index, words[index]!, true);
    this.end = end + byteLength;
  }

  putAscii(text: string): void {
    const length = lengthOf(text);
    this.reserve(length);
    const { bytes, end } = this;
    for (let index = 0; index < length; index++) bytes[end + index] = codeAt(text, index);
    this.end = end + length;
  }

  putText(text: string): void {
    this.reserve(3 * text.length);
    this.end += encodeUtf8Into(text, this.bytes.subarray(this.end));
  }

  /**
   * Called after a text with characters beyond ASCII. V8 decodes ASCII many times faster, but only up to the first
   * other byte of a piece, so what follows starts a new one.
   */
  endWideText(): void {
    if (this.end - this.start >= SHORTEST_PIECE) this.setAside();
  }

  /** Drops what was written since `length` had this value. Nothing may have been taken meanwhile. */
  truncate(length: number): void {
    while (this.piecesLength > length) {
      const piece = this.pieces.pop()!;
      this.piecesLength -= piece.length;
      this.bytes = new Uint8Array(piece.buffer);
      this.view = new DataView(piece.buffer);
      this.start = piece.byteOffset | 0;
    }
    this.end = this.start + length - this.piecesLength;
  }

  take(): Uint8Array[] {
    this.setAside();
    const { pieces } = this;
    this.pieces = [];
    this.piecesLength = 0;
    return pieces;
  }

  private setAside(): void {
    if (this.end > this.start) this.pieces.push(this.bytes.subarray(this.start, this.end));
    this.piecesLength += this.end - this.start;
    this.start = this.end;
  }

  private startPiece(count: number): void {
    this.setAside();
    // Half as much again, or a long text full of references would need a new piece for each.
    const size = Math.max(Math.min(4 * this.bytes.length, LARGEST_SIZE), Math.ceil(1.5 * count));
    this.bytes = new Uint8Array(size);
    this.view = new DataView(this.bytes.buffer);
    this.start = this.end = 0;
  }
}

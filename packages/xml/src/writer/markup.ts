import { qualifiedName } from "../names.js";
import { detach } from "../strings.js";
import { encodeUtf8Into } from "./utf-8.js";

/** Copying this many words without asking is faster than a loop whose end cannot be predicted. */
export const FEWEST_WORDS = 3;

let scratchBytes: Uint8Array;
let scratch: DataView | undefined;

/** A text that is written often, as UTF-8 in words of eight bytes, which are copied faster than single ones. */
export class Markup {
  readonly byteLength: number;
  /** Doubles keep every bit unless they are NaN, which takes a byte 7F or FF: no markup has either. */
  readonly words: number[] = [];

  constructor(text: string) {
    if (scratch === undefined || scratch.byteLength < 3 * text.length + 8) {
      scratchBytes = new Uint8Array(Math.max(3 * text.length + 8, 1024));
      scratch = new DataView(scratchBytes.buffer);
    }
    this.byteLength = encodeUtf8Into(text, scratchBytes);
    for (let at = 0; at < Math.max(this.byteLength, 8 * FEWEST_WORDS); at += 8)
      this.words.push(scratch.getFloat64(at, true));
  }
}

/** The tags of an element that is written often, at one indentation. */
export class ElementMarkup {
  readonly prefix: string;
  readonly indent: string;
  readonly qualified: string;
  /** The indentation, "<" and the name. */
  readonly start: Markup;
  /** With the indentation, if the element has children that start their own lines. */
  readonly end: Markup;

  constructor(prefix: string, local: string, indent: string, endsOnOwnLine: boolean) {
    // A copy, since the prefix may be cut from a document that it would keep alive.
    this.prefix = detach(prefix);
    this.indent = indent;
    this.qualified = qualifiedName(this.prefix, local);
    this.start = new Markup(`${indent}<${this.qualified}`);
    this.end = new Markup(`${endsOnOwnLine ? indent : ""}</${this.qualified}>`);
  }
}

/** The start of an attribute that is written often, up to its value. */
export class AttributeMarkup {
  readonly start: Markup;
  readonly prefix: string;
  readonly qualified: string;

  constructor(prefix: string, local: string) {
    this.prefix = detach(prefix);
    this.qualified = qualifiedName(this.prefix, local);
    this.start = new Markup(` ${this.qualified}="`);
  }
}

export function instructionMarkup(target: string, data: string): string {
  return `<?${data === "" ? target : `${target} ${data}`}?>`;
}

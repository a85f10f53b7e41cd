import { internalize, LONGEST_REMEMBERED } from "../strings.js";
import { encodeUtf8 } from "./utf-8.js";

/** A text that is written often, as UTF-8 in words of eight bytes, which are copied faster than single ones. */
export class Markup {
  readonly byteLength: number;
  /** Doubles keep every bit unless they are NaN, which takes a byte 7F or FF: no name has either. */
  readonly words: number[] = [];

  constructor(text: string) {
    const bytes = encodeUtf8(`${text}       `);
    const view = new DataView(bytes.buffer);
    this.byteLength = bytes.length - 7;
    for (let at = 0; at < this.byteLength; at += 8) this.words.push(view.getFloat64(at, true));
  }
}

/** The markup around a name that is written often. */
export class NameMarkup {
  readonly prefix: string;
  readonly qualified: string;
  readonly length: number;
  readonly endTag: Markup;
  readonly attribute: Markup;
  /** By the length of their indentation. */
  private readonly startTags: { readonly indent: string; readonly markup: Markup }[] = [];

  constructor(prefix: string, local: string) {
    // A copy, since the prefix may be cut from a document that it would keep alive.
    this.prefix = internalize(prefix);
    const qualified = prefix === "" ? local : `${this.prefix}:${local}`;
    this.qualified = qualified;
    this.length = qualified.length;
    this.endTag = new Markup(`</${qualified}>`);
    this.attribute = new Markup(` ${qualified}="`);
  }

  /** The indentation, "<" and the name. */
  startTagAfter(indent: string): Markup {
    const known = this.startTags[indent.length];
    if (known !== undefined && known.indent === indent) return known.markup;
    const markup = new Markup(`${indent}<${this.qualified}`);
    if (indent.length <= LONGEST_REMEMBERED)
      this.startTags[indent.length] = { indent: internalize(indent), markup };
    return markup;
  }
}

import { internalize } from "./strings.js";

/** The name of an element or an attribute, as a document spells it. The scanner makes one for each spelling, and reuses it. */
export class Name {
  readonly qualified: string;
  /** Both are internalized, so that handlers compare pointers and may keep them. */
  readonly prefix: string;
  readonly local: string;
  readonly length: number;
  /** The prefix that it declares as an attribute, if it is `xmlns` or `xmlns:prefix`. */
  readonly declares: string | undefined;
  /** One of 30 bits, by its local name: attributes whose bits differ cannot be the same. */
  readonly bit: number;
  /** Where the scanner keeps its bytes, if it does and they tell it from every other name; else -1. */
  wordsAt = -1;
  /** The namespace of its prefix, as of the namespace scope that has this stamp. */
  namespace = "";
  stamp = -1;

  /** `colon` is -1 if there is no prefix. */
  constructor(qualified: string, colon: number) {
    const local = internalize(qualified.slice(colon + 1));
    const prefix = colon < 0 ? "" : internalize(qualified.slice(0, colon));
    this.qualified = colon < 0 ? local : internalize(qualified);
    this.prefix = prefix;
    this.local = local;
    this.length = qualified.length;
    this.declares = qualified === "xmlns" ? "" : prefix === "xmlns" ? local : undefined;
    this.bit = 1 << ((local.length * 7 + local.charCodeAt(0) + 3 * local.charCodeAt(local.length - 1)) % 30);
  }
}

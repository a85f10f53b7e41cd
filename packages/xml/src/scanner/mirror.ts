// The scanner reads a mirror of its text: one byte for each UTF-16 code unit, at the same offset. `charCodeAt`
// costs about 3 ns a character, while a `DataView` gives four characters in under 1 ns.
//
// ASCII stands for itself. Another character below U+D000, which is legal anywhere in text, is a byte from
// 0x80 up. Whatever needs a closer look at the text itself is 0, and so is all that follows the text.
import type { XmlVersion } from "../characters.js";
import { lengthOf } from "../strings.js";

/** A 1 in each byte of a word. */
export const EACH_BYTE = 0x01010101;
const HIGH_BITS = 0x80808080 | 0;

/** Room to read a word at the end, and to encode one more character. */
const PADDING = 8;
const LARGEST_SPARE = 2 ** 20;
const MOST_SPARES = 2;
const RESTRICTED_IN_1_1 = /[\x7f-\x9f]/g;

let encoder: InstanceType<typeof TextEncoder> | undefined;
/** Allocating costs more than reading a small message. One is taken out while in use, since its user may need another. */
const spares: Mirror[] = [];

interface Mirror {
  readonly bytes: Uint8Array;
  readonly view: DataView;
}

/** Lends `work` the mirror of a text. */
export function withMirror<Result>(
  text: string,
  version: XmlVersion,
  work: (mirror: DataView) => Result,
): Result {
  const spare = spares.pop();
  const mirror = spare && spare.bytes.length >= lengthOf(text) + PADDING ? spare : allocate(text);
  const result = work(reflect(text, version, mirror));
  if (mirror.bytes.length <= LARGEST_SPARE && spares.length < MOST_SPARES) spares.push(mirror);
  return result;
}

/** A mirror to keep. */
export function mirrorOf(text: string): DataView {
  return reflect(text, "1.0", allocate(text));
}

function allocate(text: string): Mirror {
  const bytes = new Uint8Array(text.length + PADDING);
  return { bytes, view: new DataView(bytes.buffer) };
}

function reflect(text: string, version: XmlVersion, { bytes, view: mirror }: Mirror): DataView {
  const length = lengthOf(text);
  encoder ??= new TextEncoder();
  // UTF-8 may not fit at once, but there is room again each time it has been narrowed.
  for (let done = 0; done < length;) {
    const { read, written } = encoder.encodeInto(text.slice(done), done === 0 ? bytes : bytes.subarray(done));
    if (written > read) narrow(bytes, mirror, done, done + written);
    done += read;
  }
  mirror.setInt32(length, 0);
  mirror.setInt32(length + 4, 0);
  if (version === "1.1") for (const { index } of text.matchAll(RESTRICTED_IN_1_1)) bytes[index] = 0;
  return mirror;
}

/** Turns UTF-8 into one byte for each code unit, in place. A character keeps its last byte. */
function narrow(bytes: Uint8Array, mirror: DataView, start: number, end: number): void {
  let to = start;
  for (let from = start; from < end;) {
    const first = bytes[from]!;
    if (first >= 0x80) {
      from += first < 0xe0 ? 2 : first < 0xf0 ? 3 : 4;
      bytes[to++] = first < 0xed ? bytes[from - 1]! : 0;
      if (first >= 0xf0) bytes[to++] = 0;
      continue;
    }
    bytes[to++] = first;
    for (from++; from + 4 <= end; from += 4, to += 4) {
      const word = mirror.getInt32(from, true);
      if ((word & HIGH_BITS) !== 0) break;
      mirror.setInt32(to, word, true);
    }
  }
}

/**
 * Sets the high bit of each byte of a word that is below `limit`. Bytes after the first such may be
 * flagged falsely, by a borrow.
 */
export function flagBelow(word: number, limit: number): number {
  return (word - limit * EACH_BYTE) & ~word & HIGH_BITS;
}

/** The place, from 0 to 3, of the first byte of a little-endian word that is not 0. */
export function firstSetByte(word: number): number {
  return (31 - Math.clz32(word & -word)) >> 3;
}

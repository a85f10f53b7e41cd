// Documents repeat a few hundred names. One that was seen before is recognized where it stands, by the words of
// the mirror. That checks it too, and allocates nothing.
import type { DocumentState } from "../document-state.js";
import { EACH_BYTE, firstSetByte, flagBelow } from "./mirror.js";
import type { Name } from "../name.js";
import { nameEnd } from "../names.js";

const SLOT_BITS = 12;
/** A name lies in one of so many slots from its hash on, so no document can make a search long. */
const PROBES = 4;
const LONGEST_KNOWN = 120;
/** 2^32 over the golden ratio, which spreads the bits of a word over the top of the product. */
const SPREAD = 0x9e3779b1 | 0;

/** Shared by all documents, so that a small one finds its names known. */
const known = /* @__PURE__ */ Array.from<Name | undefined>({ length: 2 ** SLOT_BITS + PROBES });

/** Reads the name at `start`. Undefined if there is none, or if it may go on after the text. */
export function scanName(
  state: DocumentState,
  mirror: DataView,
  text: string,
  start: number,
  faultOffset: number,
): Name | undefined {
  let hash = 0;
  let end = start;
  let word = mirror.getInt32(end, true);
  let stops: number;
  while ((stops = flagDelimiters(word)) === 0) {
    hash = Math.imul(hash ^ word, SPREAD);
    word = mirror.getInt32((end += 4), true);
  }
  const rest = firstSetByte(stops);
  end += rest;
  const slot = Math.imul(hash ^ leadingBytes(word, rest), SPREAD) >>> (32 - SLOT_BITS);
  // After a 0 the name may go on.
  if (mirror.getUint8(end) !== 0) {
    for (let probe = slot; probe < slot + PROBES; probe++) {
      const name = known[probe];
      if (name === undefined) break;
      if (name.length === end - start && standsAt(mirror, text, start, name)) return name;
    }
  }
  return scanNewName(state, mirror, start, slot, faultOffset);
}

/** Whether the text has the name at `start`, whatever follows it. */
export function standsAt(mirror: DataView, text: string, start: number, name: Name): boolean {
  if (!name.isAscii) return text.startsWith(name.qualified, start);
  const { words, length } = name;
  const last = length >> 2;
  for (let index = 0; index < last; index++)
    if (mirror.getInt32(start + 4 * index, true) !== words[index]) return false;
  return leadingBytes(mirror.getInt32(start + 4 * last, true), length & 3) === words[last];
}

function scanNewName(
  state: DocumentState,
  mirror: DataView,
  start: number,
  slot: number,
  faultOffset: number,
): Name | undefined {
  const { text } = state.window;
  const end = nameEnd(text, start);
  if (end === start || end === text.length) return undefined;
  const name = state.tags.nameOf(text.slice(start, end), faultOffset);
  if (name.length > LONGEST_KNOWN) return name;
  name.words = Int32Array.from({ length: (name.length >> 2) + 1 }, (_, index) =>
    leadingBytes(mirror.getInt32(start + 4 * index, true), name.length - 4 * index),
  );
  name.isAscii = /^[!-~]+$/.test(name.qualified);
  let free = slot;
  while (free < slot + PROBES - 1 && known[free]) free++;
  return (known[free] = name);
}

/** Flags white space, "/", and "<" to "?": all that can follow a name in a tag. */
function flagDelimiters(word: number): number {
  return (
    flagBelow(word, 0x21) | flagBelow(word ^ (0x2f * EACH_BYTE), 1) | flagBelow(word ^ (0x3c * EACH_BYTE), 4)
  );
}

function leadingBytes(word: number, count: number): number {
  return count > 3 ? word : word & ((1 << (8 * count)) - 1);
}

// Documents repeat a few hundred names. One that was seen before is recognized where it stands, by the words of
// the mirror. That checks it too, and allocates nothing.
import type { DocumentState } from "../document-state.js";
import type { Name } from "../name.js";
import { nameEnd } from "../names.js";
import { sliceOf } from "../strings.js";
import { EACH_BYTE, firstSetByte, flagBelow } from "./mirror.js";

const SLOT_BITS = 11;
/** A name lies in one of so many slots from its hash on, so no document can make a search long. */
const PROBES = 4;
const SLOTS = 2 ** SLOT_BITS + PROBES;
/** A slot's words fill one cache line. */
const SLOT_WORDS = 16;
/** 2^32 over the golden ratio, which spreads the bits of a word over the top of the product. */
const SPREAD = 0x9e3779b1 | 0;

/** Shared by all documents, so that a small one finds its names known. */
const known = /* @__PURE__ */ Array.from<Name | undefined>({ length: SLOTS });
/** The bytes of the name in each slot, four at a time. Its last word holds the 0 to 3 that are left over. */
const words = /* @__PURE__ */ new Int32Array(SLOTS * SLOT_WORDS);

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
  const { wordsAt, length } = name;
  if (wordsAt < 0) return sliceOf(text, start, start + length) === name.qualified;
  const last = length >> 2;
  for (let index = 0; index < last; index++)
    if (mirror.getInt32(start + 4 * index, true) !== words[wordsAt + index]) return false;
  return leadingBytes(mirror.getInt32(start + 4 * last, true), length & 3) === words[wordsAt + last];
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
  if (name.length >= 4 * SLOT_WORDS) return name;
  let free = slot;
  while (free < slot + PROBES - 1 && known[free]) free++;
  // The name that makes room may still be that of an open element.
  const evicted = known[free];
  if (evicted) evicted.wordsAt = -1;
  if (/^[!-~]+$/.test(name.qualified)) name.wordsAt = free * SLOT_WORDS;
  for (let at = 0; at <= name.length; at += 4)
    words[free * SLOT_WORDS + at / 4] = leadingBytes(mirror.getInt32(start + at, true), name.length - at);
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

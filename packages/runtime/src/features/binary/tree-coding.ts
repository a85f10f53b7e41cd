// A tree of plain values as a run of words, each with its tag in the low three bits, and then a checksum.
import { isBytes } from "@xsdbind/datatypes";
import { type Fields, isObject } from "../../core/model/fields.js";
import { type DataInput, type DataOutput, refuseData } from "./data-stream.js";
import { Digest } from "./digest.js";

const CONSTANT = 0;
const INTEGER = 1;
const FOLLOWING = 2;
const REFERENCE = 3;
const ARRAY = 4;
const OBJECT = 5;
const CONSTANTS = [null, false, true];
// What follows a word with the tag FOLLOWING.
const DOUBLE = 0;
const STRING = 1;
const SHARED_STRING = 2;
const BYTES = 3;

const TAGS = 8;
const MAX_OPERAND = 0x1fff_ffff;
/** Bounds how much text a reference of four bytes can stand for. */
const LONGEST_SHARED = 256;
const MOST_SHARED = 0x10_0000;

export function writeTree(tree: unknown, output: DataOutput): void {
  const digest = new Digest();
  const sinks = [output, digest];
  const shared = new Map<string, number>();
  const word = (tag: number, operand: number): void => {
    for (const sink of sinks) sink.writeUint32(operand * TAGS + tag);
  };
  const pending = [tree];
  while (pending.length > 0) {
    const node = pending.pop();
    if (typeof node === "string") {
      const index = shared.get(node);
      if (index !== undefined) {
        word(REFERENCE, index);
        continue;
      }
      const isShared = node.length <= LONGEST_SHARED && shared.size < MOST_SHARED;
      if (isShared) shared.set(node, shared.size);
      word(FOLLOWING, isShared ? SHARED_STRING : STRING);
      for (const sink of sinks) sink.writeString(node);
    } else if (typeof node === "number") {
      const isSmall = Number.isInteger(node) && node >= 0 && node <= MAX_OPERAND;
      word(isSmall ? INTEGER : FOLLOWING, isSmall ? node : DOUBLE);
      if (!isSmall) for (const sink of sinks) sink.writeDouble(node);
    } else if (isBytes(node)) {
      word(FOLLOWING, BYTES);
      for (const sink of sinks) sink.writeBytes(node);
    } else if (Array.isArray(node)) {
      word(ARRAY, node.length);
      for (const item of node.toReversed()) pending.push(item);
    } else if (isObject(node)) {
      const entries = Object.entries(node);
      word(OBJECT, entries.length);
      for (const [key, value] of entries.toReversed()) pending.push(value, key);
    } else word(CONSTANT, node === null ? 0 : node ? 2 : 1);
  }
  output.writeUint32(digest.high);
  output.writeUint32(digest.low);
}

/** Allocates nothing ahead on the word of a count, so memory stays in proportion to the input. */
export function readTree(input: DataInput): unknown {
  const digest = new Digest();
  const shared: string[] = [];
  const top: unknown[] = [];
  const open: { target: unknown[] | Fields; left: number }[] = [{ target: top, left: 1 }];

  const following = (what: number): unknown => {
    if (what === DOUBLE) {
      const number = input.readDouble();
      digest.writeDouble(number);
      return number;
    }
    if (what === BYTES) {
      const bytes = input.readBytes();
      digest.writeBytes(bytes);
      return bytes;
    }
    const text = input.readString();
    digest.writeString(text);
    if (what === STRING) return text;
    if (text.length > LONGEST_SHARED)
      refuseData(`found a shared string of length ${text.length}, expected at most ${LONGEST_SHARED}`);
    shared.push(text);
    return text;
  };
  const next = (): unknown => {
    const word = input.readUint32();
    digest.writeUint32(word);
    const [tag, operand] = [word % TAGS, word >>> 3];
    if (tag === CONSTANT && operand < CONSTANTS.length) return CONSTANTS[operand];
    if (tag === INTEGER) return operand;
    if (tag === FOLLOWING && operand <= BYTES) return following(operand);
    if (tag === REFERENCE && operand < shared.length) return shared[operand];
    if (tag !== ARRAY && tag !== OBJECT)
      refuseData(`the data is corrupt: found the word ${word}, expected a value`);
    const target: unknown[] | Fields = tag === ARRAY ? [] : Object.create(null);
    open.push({ target, left: operand });
    return target;
  };

  for (let container = open.at(-1); container; container = open.at(-1)) {
    const { target } = container;
    if (container.left-- === 0) open.pop();
    else if (Array.isArray(target)) target.push(next());
    else {
      const key = next();
      if (typeof key !== "string") refuseData("the data is corrupt: found another value, expected a key");
      target[key] = next();
    }
  }
  if (input.readUint32() !== digest.high || input.readUint32() !== digest.low)
    refuseData("the data is corrupt: its checksum is not that of its content");
  return top[0];
}

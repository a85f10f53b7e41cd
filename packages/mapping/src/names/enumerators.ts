import { allocateNames } from "./allocate.js";
import { camelCase, isIdentifier } from "./words.js";

const WORDS = /^\p{L}[\p{L}\p{N}]*(?:[-_. ][\p{L}\p{N}]+)*$/u;

/** The key of each value in an enumeration's object: the value itself, unless its words make an identifier. */
export function nameEnumerators<Value extends string | number>(values: readonly Value[]): Map<Value, string> {
  const requests = values.map((value) => {
    const text = String(value);
    const isOwnKey = isIdentifier(text) || (text !== "" && !WORDS.test(text));
    const made = text === "" ? "empty" : camelCase(text);
    return {
      key: value,
      candidates: isOwnKey ? [text] : [made, text],
      rank: isOwnKey ? 0 : 1,
      tieBreak: text,
      yields: true,
    };
  });
  return allocateNames(requests, new Set());
}

import { allocateNames } from "./allocate.js";
import type { Namer } from "./namer.js";
import { camelCase, isIdentifier } from "./words.js";

const WORDS = /^\p{L}[\p{L}\p{N}]*(?:[-_. ][\p{L}\p{N}]+)*$/u;

/** The key of each value in an enumeration's object: the value itself, unless its words make an identifier. */
export function nameEnumerators<Value extends string | number>(
  values: readonly Value[],
  namer: Pick<Namer, "enumerator" | "reserved">,
): Map<Value, string> {
  const requests = values.map((value) => {
    const text = String(value);
    const asked = namer.enumerator(text);
    const isOwnKey = isIdentifier(text) || (text !== "" && !WORDS.test(text));
    const made = text === "" ? "empty" : camelCase(text);
    const candidates = asked !== undefined ? [asked] : isOwnKey ? [text] : [made, text];
    return {
      key: value,
      candidates: candidates.map((name) => namer.reserved.get(name) ?? name),
      rank: asked !== undefined ? -1 : isOwnKey ? 0 : 1,
      tieBreak: text,
      yields: true,
    };
  });
  return allocateNames(requests, new Set(namer.reserved.keys()));
}

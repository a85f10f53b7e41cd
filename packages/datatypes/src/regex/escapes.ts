import { NAME_RANGES, NAME_START_RANGES } from "@xsdbind/xml";
import type { XsdVersion } from "../simple-type.js";
import { type CharacterSet, setOf } from "./ast.js";
import { blockRanges } from "./blocks.js";
import { invertRanges, type Range } from "./ranges.js";

const CATEGORY = /^(?:L[ultmo]?|M[nce]?|N[dlo]?|P[cdseifo]?|Z[slp]?|S[mcko]?|C[cfon]?)$/;
const SPACE_RANGES: readonly Range[] = [
  [0x9, 0xa],
  [0xd, 0xd],
  [0x20, 0x20],
];

/** The character that a backslash and this letter stand for. */
export function singleCharacterEscape(letter: string): string | undefined {
  if (letter === "n") return "\n";
  if (letter === "r") return "\r";
  if (letter === "t") return "\t";
  return /^[\\|.?*+(){}[\]^-]$/.test(letter) ? letter : undefined;
}

/** The set that a backslash and this letter stand for. None is negated, so that a class can join them. */
export function multiCharacterEscape(letter: string): CharacterSet | undefined {
  const isNegated = letter !== letter.toLowerCase();
  switch (letter) {
    case "s":
    case "S":
      return rangeSet(SPACE_RANGES, isNegated);
    case "i":
    case "I":
      return rangeSet(NAME_START_RANGES, isNegated);
    case "c":
    case "C":
      return rangeSet(NAME_RANGES, isNegated);
    case "d":
    case "D":
      return categorySet(["Nd"], isNegated);
    case "w":
      return categorySet(["L", "M", "N", "S"], false);
    case "W":
      return categorySet(["P", "Z", "C"], false);
    default:
      return undefined;
  }
}

/** The set of `\p{name}`, or of `\P{name}`. */
export function propertyEscape(
  name: string,
  isNegated: boolean,
  version: XsdVersion,
): CharacterSet | undefined {
  if (CATEGORY.test(name)) return categorySet([name], isNegated);
  if (!/^Is[a-zA-Z\d-]+$/.test(name)) return undefined;
  const ranges = blockRanges(name.slice(2), version);
  if (ranges) return rangeSet(ranges, isNegated);
  // An unknown block matches every character (XSD 1.1 part 2, G.4.2.4).
  return version === "1.1" ? rangeSet([], true) : undefined;
}

function rangeSet(ranges: readonly Range[], isNegated: boolean): CharacterSet {
  return setOf(isNegated ? invertRanges(ranges) : ranges);
}

function categorySet(names: readonly string[], isNegated: boolean): CharacterSet {
  return setOf(
    [],
    names.map((name) => ({ name, isNegated })),
  );
}

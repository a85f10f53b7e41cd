import type { CharacterSet, RegexNode } from "../../../packages/datatypes/src/regex/ast.js";
import { parseRegex } from "../../../packages/datatypes/src/regex/parse-regex.js";
import type { Dice } from "./dice.js";

const USUAL_CHARACTERS = [..."abzAZ0159 _-.:+/<&\"'éЖ中٣€𐀀"];

/** A text that the pattern matches, unless one of its classes has no character that is tried. */
export function matchingText(pattern: string, dice: Dice): string {
  const parsed = parseRegex(pattern, "1.0");
  if ("error" in parsed) throw new Error(parsed.error);
  return textOf(parsed.node, dice);
}

function textOf(node: RegexNode, dice: Dice): string {
  switch (node.kind) {
    case "choice":
      return textOf(dice.pick(node.branches), dice);
    case "sequence":
      return node.items.map((item) => textOf(item, dice)).join("");
    case "repeat": {
      const length = dice.oneIn(4) && node.max < 40 ? node.max : Math.min(node.max, node.min + dice.below(3));
      return Array.from({ length }, () => textOf(node.body, dice)).join("");
    }
    case "set": {
      const ends = node.ranges.flat().filter((code) => code >= 0x20 && code < 0x250);
      const candidates = [...USUAL_CHARACTERS, ...ends.map((code) => String.fromCodePoint(code))];
      const allowed = candidates.filter((character) => holds(node, character));
      return allowed.length > 0 ? dice.pick(allowed) : String.fromCodePoint(node.ranges[0]?.[0] ?? 0x20);
    }
  }
}

function holds(set: CharacterSet, character: string): boolean {
  const code = character.codePointAt(0)!;
  const isListed =
    set.ranges.some(([first, last]) => code >= first && code <= last) ||
    set.categories.some(
      ({ name, isNegated }) => new RegExp(`\\p{${name}}`, "u").test(character) !== isNegated,
    );
  return isListed !== set.isNegated && !(set.except && holds(set.except, character));
}

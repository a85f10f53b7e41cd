import type { Category, CharacterSet, RegexNode } from "./ast.js";
import { invertRanges, mergeRanges, type Range, subtractRanges } from "./ranges.js";

const SPECIAL = "^$\\.*+?()[]{}|/";
const SPECIAL_IN_CLASS = "^\\[]-/";

/** The source of a `RegExp` with the `u` flag that matches whole texts. It is printable ASCII. */
export function printRegex(node: RegexNode): string {
  return `^${printItem(node)}$`;
}

function print(node: RegexNode): string {
  switch (node.kind) {
    case "choice":
      return node.branches.map(print).join("|");
    case "sequence":
      return node.items.map(printItem).join("");
    case "repeat":
      return printAtom(node.body) + printQuantifier(node.min, node.max);
    case "set":
      return printSet(node);
  }
}

function printItem(node: RegexNode): string {
  return node.kind === "choice" ? printAtom(node) : print(node);
}

function printAtom(node: RegexNode): string {
  return node.kind === "set" ? printSet(node) : `(?:${print(node)})`;
}

function printQuantifier(min: number, max: number): string {
  if (max === Infinity) return min === 0 ? "*" : min === 1 ? "+" : `{${min},}`;
  if (min === max) return `{${min}}`;
  return max === 1 ? "?" : `{${min},${max}}`;
}

function printSet(set: CharacterSet): string {
  const ranges = asRanges(set);
  if (ranges) return printRangeSet(ranges);
  // Subtraction of classes needs the `v` flag, which came after ES2022.
  if (set.except) return `(?:(?!${printSet(set.except)})${printSet({ ...set, except: undefined })})`;
  const members = printRanges(mergeRanges(set.ranges)) + set.categories.map(printCategory).join("");
  if (set.isNegated) return `[^${members}]`;
  return set.ranges.length === 0 && set.categories.length === 1 ? members : `[${members}]`;
}

/** Undefined if a category takes part. */
function asRanges(set: CharacterSet): Range[] | undefined {
  const removed = set.except ? asRanges(set.except) : [];
  if (set.categories.length > 0 || !removed) return undefined;
  return subtractRanges(set.isNegated ? invertRanges(set.ranges) : set.ranges, removed);
}

function printRangeSet(ranges: readonly Range[]): string {
  const [only] = ranges;
  if (only && ranges.length === 1 && only[0] === only[1]) return printCharacter(only[0], SPECIAL);
  const positive = `[${printRanges(ranges)}]`;
  const negative = `[^${printRanges(invertRanges(ranges))}]`;
  return negative.length < positive.length ? negative : positive;
}

function printRanges(ranges: readonly Range[]): string {
  return ranges.map(printRange).join("");
}

function printRange([first, last]: Range): string {
  const start = printCharacter(first, SPECIAL_IN_CLASS);
  if (first === last) return start;
  return `${start}${last > first + 1 ? "-" : ""}${printCharacter(last, SPECIAL_IN_CLASS)}`;
}

function printCategory({ name, isNegated }: Category): string {
  return `\\${isNegated ? "P" : "p"}{${name}}`;
}

function printCharacter(codePoint: number, special: string): string {
  const character = String.fromCodePoint(codePoint);
  if (codePoint >= 0x20 && codePoint < 0x7f)
    return special.includes(character) ? `\\${character}` : character;
  if ("\t\n\r".includes(character)) return JSON.stringify(character).slice(1, -1);
  // With braces, as two surrogates without them would be read as one character.
  return `\\u{${codePoint.toString(16).toUpperCase()}}`;
}

import { type CharacterSet, parseRegex, type Pattern, type RegexNode } from "@xsdbind/datatypes";
import { type Dice, pick } from "./dice.js";

const READABLE = ["ABCDEFGHIJKLMNOPQRSTUVWXYZ", "1234567890", "abcdefghijklmnopqrstuvwxyz", "-._:/+ "];
/** Where a set is searched that has nothing readable and states no range. */
const LAST_SEARCHED = 0xffff;
const LONGEST = 1_000_000;

/** What a text should be like, as far as the pattern allows. */
export interface Wish {
  readonly length: number;
  /** The characters to prefer at a position, in groups of falling merit. */
  charactersAt(position: number): readonly string[];
  /** The other steps of the derivation, which the text must match too. */
  readonly others?: readonly (readonly Pattern[])[];
}

/** A text that the pattern matches, unless one of its sets is empty. */
export function matchingText(pattern: Pattern, wish: Wish, dice: Dice): string {
  const otherSets = (wish.others ?? []).map((step) => step.flatMap((each) => setsIn(treeOf(each))));
  const suitsOthers = (character: string): boolean =>
    otherSets.every((sets) => sets.some((set) => holds(set, character)));
  const characters: string[] = [];

  function addCharacter(set: CharacterSet): void {
    for (const group of [...wish.charactersAt(characters.length), ...READABLE]) {
      const allowed = [...group].filter((each) => holds(set, each) && suitsOthers(each));
      if (allowed.length === 0) continue;
      characters.push(allowed[(characters.length + dice.below(allowed.length)) % allowed.length]!);
      return;
    }
    characters.push(pick(dice, rareCharactersOf(set)) ?? "");
  }

  /** Adds a match that is as near to `length` as it can tell. */
  function add(node: RegexNode, length: number): void {
    if (node.kind === "set") return addCharacter(node);
    if (node.kind === "choice") {
      const fitting = node.branches.filter((branch) => within(spanOf(branch), length) === length);
      // Where the length is only a liking, any branch may be the one that the other facets need.
      const isLoose = fitting.length === 0 || dice.below(3) === 2;
      return add(pick(dice, isLoose ? node.branches : fitting)!, length);
    }
    const items = node.kind === "sequence" ? node.items : roundsOf(node, length, dice);
    const end = characters.length + length;
    let reserved = items.reduce((sum, item) => sum + spanOf(item)[0], 0);
    const lastLoop =
      node.kind === "sequence" ? items.findLastIndex((item) => spanOf(item)[1] === Infinity) : -1;
    for (const [index, item] of items.entries()) {
      if (characters.length > LONGEST) return;
      reserved -= spanOf(item)[0];
      const room = end - characters.length - reserved;
      // An item takes all the room, or at times leaves it to a later loop.
      const isModest = index < lastLoop && dice.below(2) === 1;
      add(item, within(spanOf(item), isModest ? Math.min(room, dice.below(3)) : room));
    }
  }

  const tree = treeOf(pattern);
  add(tree, within(spanOf(tree), wish.length));
  return characters.join("");
}

type Span = readonly [shortest: number, longest: number];

function within([shortest, longest]: Span, length: number): number {
  return Math.max(shortest, Math.min(longest, length));
}

function roundsOf(
  { body, min, max }: RegexNode & { kind: "repeat" },
  length: number,
  dice: Dice,
): RegexNode[] {
  const [shortest, longest] = spanOf(body);
  const fewest = length === 0 ? 0 : Math.max(1, Math.ceil(length / (longest || 1)));
  const most = Math.floor(length / (shortest || 1));
  const rounds = Math.min(most, fewest + dice.below(2));
  return Array.from({ length: Math.min(within([min, max], rounds), LONGEST) }, () => body);
}

const trees = /* @__PURE__ */ new WeakMap<Pattern, RegexNode>();
const spans = /* @__PURE__ */ new WeakMap<RegexNode, Span>();
const rareCharacters = /* @__PURE__ */ new WeakMap<CharacterSet, string[]>();
const categories = /* @__PURE__ */ new Map<string, RegExp>();

function treeOf(pattern: Pattern): RegexNode {
  let tree = trees.get(pattern);
  if (!tree) {
    // The versions differ in where a hyphen may stand and in the names of blocks.
    const parsed = [parseRegex(pattern.source, "1.0"), parseRegex(pattern.source, "1.1")];
    tree = parsed.find((each) => "node" in each)?.node ?? { kind: "sequence", items: [] };
    trees.set(pattern, tree);
  }
  return tree;
}

function spanOf(node: RegexNode): Span {
  let span = spans.get(node);
  if (!span) spans.set(node, (span = [extentOf(node, 0), extentOf(node, 1)]));
  return span;
}

function extentOf(node: RegexNode, end: 0 | 1): number {
  if (node.kind === "set") return 1;
  // Endless rounds of nothing are nothing.
  if (node.kind === "repeat") return (end ? node.max : node.min) * spanOf(node.body)[end] || 0;
  if (node.kind === "sequence") return node.items.reduce((sum, item) => sum + spanOf(item)[end], 0);
  return node.branches
    .map((each) => spanOf(each)[end])
    .reduce((a, b) => (end ? Math.max(a, b) : Math.min(a, b)));
}

function setsIn(node: RegexNode): CharacterSet[] {
  if (node.kind === "set") return [node];
  if (node.kind === "repeat") return setsIn(node.body);
  return (node.kind === "choice" ? node.branches : node.items).flatMap(setsIn);
}

/** The first few characters of a set that XML allows, with those that print before those that do not. */
function rareCharactersOf(set: CharacterSet): string[] {
  let found = rareCharacters.get(set);
  if (found) return found;
  rareCharacters.set(set, (found = []));
  const stated = set.isNegated ? [] : set.ranges;
  for (const wanted of [/[\p{L}\p{N}]/u, /\P{C}/u, /[\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u]) {
    for (const [first, last] of set.categories.length > 0 || set.isNegated
      ? [...stated, [0, LAST_SEARCHED] as const]
      : stated) {
      for (let code = first; code <= last && found.length < 10; code++) {
        const character = String.fromCodePoint(code);
        if (holds(set, character) && wanted.test(character)) found.push(character);
      }
    }
    if (found.length > 0) break;
  }
  return found;
}

function holds(set: CharacterSet, character: string): boolean {
  const code = character.codePointAt(0)!;
  const isListed =
    set.ranges.some(([first, last]) => code >= first && code <= last) ||
    set.categories.some(({ name, isNegated }) => categoryOf(name).test(character) !== isNegated);
  return isListed !== set.isNegated && !(set.except && holds(set.except, character));
}

function categoryOf(name: string): RegExp {
  let category = categories.get(name);
  if (!category) categories.set(name, (category = new RegExp(`\\p{${name}}`, "u")));
  return category;
}

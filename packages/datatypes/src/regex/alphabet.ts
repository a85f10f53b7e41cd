import type { CharacterSet } from "./ast.js";

const ASCII_END = 0x80;
const CATEGORIES =
  "Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No Pc Pd Ps Pe Pi Pf Po Zs Zl Zp Sm Sc Sk So Cc Cf Co Cn Cs";

/** Stands for the characters that some sets cannot tell apart. */
export interface Letter {
  readonly codePoint: number;
  readonly category: string;
}

let ascii: readonly Letter[] | undefined;

/** Beyond ASCII every range is taken to hold every category, which can only add overlaps. */
export function alphabetOf(sets: readonly CharacterSet[]): Letter[] {
  const categories = CATEGORIES.split(" ");
  ascii ??= categories.flatMap((category) => {
    const member = new RegExp(`\\p{${category}}`, "u");
    return Array.from({ length: ASCII_END }, (_, codePoint) => ({ codePoint, category })).filter(
      ({ codePoint }) => member.test(String.fromCodePoint(codePoint)),
    );
  });
  const starts = new Set([ASCII_END, ...sets.flatMap(boundsOf).filter((bound) => bound > ASCII_END)]);
  return [
    ...ascii,
    ...[...starts].flatMap((codePoint) => categories.map((category) => ({ codePoint, category }))),
  ];
}

export function contains(set: CharacterSet, letter: Letter): boolean {
  const isListed =
    set.ranges.some(([first, last]) => first <= letter.codePoint && letter.codePoint <= last) ||
    set.categories.some(({ name, isNegated }) => letter.category.startsWith(name) !== isNegated);
  return isListed !== set.isNegated && !(set.except && contains(set.except, letter));
}

function boundsOf({ ranges, except }: CharacterSet): number[] {
  return [...ranges.flatMap(([first, last]) => [first, last + 1]), ...(except ? boundsOf(except) : [])];
}

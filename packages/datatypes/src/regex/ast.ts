import type { Range } from "./ranges.js";

/** An XSD regular expression, with every escape resolved. */
export type RegexNode<Set extends Leaf = CharacterSet> =
  | { readonly kind: "choice"; readonly branches: readonly RegexNode<Set>[] }
  | { readonly kind: "sequence"; readonly items: readonly RegexNode<Set>[] }
  | { readonly kind: "repeat"; readonly body: RegexNode<Set>; readonly min: number; readonly max: number }
  | Set;

/** A set of characters in any form. */
export interface Leaf {
  readonly kind: "set";
}

/** Matches one character: of its ranges or categories (of neither, if negated), and not of `except`. */
export interface CharacterSet {
  readonly kind: "set";
  readonly ranges: readonly Range[];
  readonly categories: readonly Category[];
  readonly isNegated: boolean;
  readonly except: CharacterSet | undefined;
}

/** A general category of Unicode, such as "Lu", or all that is outside it. */
export interface Category {
  readonly name: string;
  readonly isNegated: boolean;
}

export function setOf(ranges: readonly Range[], categories: readonly Category[] = []): CharacterSet {
  return { kind: "set", ranges, categories, isNegated: false, except: undefined };
}

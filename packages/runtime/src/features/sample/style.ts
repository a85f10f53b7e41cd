import type { SimpleType } from "@xsdbind/datatypes";
import { type Dice, pick } from "./dice.js";
import { ancestorsOf, type DraftElement } from "./draft.js";

/** What a schema allows and does not demand. */
export type Liberty =
  /** An optional attribute, or an occurrence that can show something new. */
  | "optional"
  /** One more occurrence of the same. */
  | "repeat"
  | "nil"
  /** An `xsi:type` where the declared type would do. */
  | "subtype"
  /** The default in place of a value that is made up. */
  | "default"
  /** No content, which stands for the default or the fixed value. */
  | "empty"
  /** An attribute for a wildcard. */
  | "any-attribute"
  /** A declared element for a wildcard that is not strict. */
  | "declared"
  /** Another order in an `all`. */
  | "shuffle";

/** Decides all that the schema leaves open. */
export interface Style extends Dice {
  /** If not, the element and all inside it get the least content that is valid. `size` counts the nodes so far. */
  isFree(element: DraftElement, size: number): boolean;
  takes(liberty: Liberty, element: DraftElement): boolean;
  /** Texts to try before the readable ones. They need not be valid. */
  textsFor?(type: SimpleType): Iterable<string>;
  /** The text before, between and after child elements. */
  gap?(isMixed: boolean): string;
}

/** The attributes and elements of a sample with optional content, beyond which only what is required is added. */
export const SIZE_BUDGET = 5000;
const TRIAL_BUDGET = 200;

/** Within `depth` levels, it takes all that is optional or none of it. A type inside itself gets none. */
export function plainStyle(dice: Dice, depth: number, optional: boolean): Style {
  return {
    below: (limit) => dice.below(limit),
    isFree: (element, size) => element.depth <= depth && size <= SIZE_BUDGET && !isRecursive(element),
    takes: (liberty) => (liberty === "optional" ? optional : liberty === "default"),
  };
}

/** Tries its luck with an element that was refused. `hints` are texts that may be what it lacks. */
export function trialStyle(dice: Dice, top: DraftElement, hints: readonly string[]): Style {
  const depth = top.depth + dice.below(5);
  const eagerness = 1 + dice.below(4);
  const magnitude = 10 ** dice.below(6);
  return {
    below: (limit) => dice.below(limit),
    isFree: (element, size) => element.depth <= depth && size <= TRIAL_BUDGET,
    takes: (liberty) =>
      liberty === "optional" ? dice.below(4) < eagerness : liberty === "repeat" && dice.below(3) === 0,
    *textsFor(type) {
      if (type.role || dice.below(3) === 0) return;
      if (hints.length > 0 && dice.below(2) === 0) yield pick(dice, hints)!;
      yield String(pick(dice, [0, 1, 2, 3, -1, magnitude, dice.below(10 * magnitude)]));
    },
  };
}

function isRecursive(element: DraftElement): boolean {
  return ancestorsOf(element).some(({ type }) => type === element.type);
}

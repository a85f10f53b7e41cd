import { literalContext } from "./contexts.js";
import { listChoices } from "./mismatch.js";
import {
  Invalid,
  type Literal,
  type Pattern,
  type ReadContext,
  type SimpleTypeDefinition,
  textOf,
  type WhiteSpace,
} from "./simple-type.js";
import type { ValueSpace } from "./spaces/value-space.js";
import { normalize } from "./white-space.js";

export interface Bound {
  readonly limit: unknown;
  /** 1 for a minimum, -1 for a maximum. */
  readonly side: 1 | -1;
  readonly isInclusive: boolean;
  readonly expected: string;
}

export interface Enumeration {
  /** The schema's own texts, by the key of their value. */
  readonly texts: ReadonlyMap<string, string>;
  /** Every text that the schema lists, where a value can have several. */
  readonly spellings: ReadonlySet<string>;
  /** Whether the values make a union of literal types: all are strings or whole numbers. */
  readonly areLiterals: boolean;
  readonly expected: string;
}

/** Checks a value and its normalized text against a facet. */
export type Check = (text: string, context: ReadContext, value: unknown) => Invalid | undefined;

/** The facets of a whole chain of restrictions. */
export interface Facets {
  /** A text must match one pattern of each step. */
  readonly patterns: readonly (readonly Pattern[])[];
  readonly enumeration: Enumeration | undefined;
  readonly minLength: number;
  readonly maxLength: number;
  readonly bounds: readonly Bound[];
  readonly totalDigits: number;
  readonly fractionDigits: number;
  /** Those of `explicitTimezone` and of assertions. */
  readonly checks: readonly Check[];
}

export const NO_FACETS: Facets = {
  patterns: [],
  enumeration: undefined,
  minLength: 0,
  maxLength: Infinity,
  bounds: [],
  totalDigits: Infinity,
  fractionDigits: Infinity,
  checks: [],
};

const BOUND_FACETS = [
  ["minInclusive", 1, true, "at least"],
  ["minExclusive", 1, false, "more than"],
  ["maxInclusive", -1, true, "at most"],
  ["maxExclusive", -1, false, "less than"],
] as const;

/** Adds the facets of one step. It never widens the base, and leaves out literals that have no value. */
export function restrict(
  base: Facets,
  step: SimpleTypeDefinition,
  space: ValueSpace,
  baseWhiteSpace: WhiteSpace,
): Facets {
  return {
    patterns: step.patterns?.length ? [...base.patterns, step.patterns] : base.patterns,
    enumeration: step.enumeration
      ? enumerate(step.enumeration, base.enumeration, space, baseWhiteSpace)
      : base.enumeration,
    minLength: Math.max(base.minLength, step.minLength ?? 0, step.length ?? 0),
    maxLength: Math.min(base.maxLength, step.maxLength ?? Infinity, step.length ?? Infinity),
    bounds: narrowBounds(base.bounds, step, space),
    totalDigits: Math.min(base.totalDigits, step.totalDigits ?? Infinity),
    fractionDigits: Math.min(base.fractionDigits, step.fractionDigits ?? Infinity),
    checks: base.checks.concat(
      space.checksOf?.(step) ?? [],
      step.assertions?.map((each) => each.check.bind(each, step.base!)) ?? [],
    ),
  };
}

function enumerate(
  literals: readonly Literal[],
  inherited: Enumeration | undefined,
  space: ValueSpace,
  whiteSpace: WhiteSpace,
): Enumeration {
  const texts = new Map<string, string>();
  const spellings = new Set<string>();
  let areLiterals = space.family !== "float" && space.family !== "double";
  const plainContext = literalContext();
  for (const literal of literals) {
    const isPlain = typeof literal === "string";
    const text = normalize(textOf(literal), whiteSpace);
    const context = isPlain ? plainContext : literalContext(literal.prefixes);
    const value = space.read(text, context);
    if (value instanceof Invalid) continue;
    const key = space.key(value, text, context);
    if (inherited && !inherited.texts.has(key)) continue;
    if (!texts.has(key)) texts.set(key, text);
    if (space.lengthUnit !== "character") spellings.add(text);
    areLiterals &&= typeof value === "string" || Number.isSafeInteger(value);
  }
  return { texts, spellings, areLiterals, expected: listChoices([...texts.values()]) };
}

function narrowBounds(
  inherited: readonly Bound[],
  step: SimpleTypeDefinition,
  space: ValueSpace,
): readonly Bound[] {
  let bounds = inherited;
  for (const [facet, side, isInclusive, words] of BOUND_FACETS) {
    const literal = step[facet];
    if (literal === undefined || !space.compare) continue;
    const text = normalize(literal, "collapse");
    const limit = space.read(text, literalContext());
    if (limit instanceof Invalid) continue;
    const bound: Bound = { limit, side, isInclusive, expected: `${words} ${text}` };
    bounds = [bound, ...bounds.filter((old) => old.side !== side || !isWithin(limit, old, space))];
  }
  return bounds;
}

export function isWithin(value: unknown, bound: Bound, space: ValueSpace): boolean {
  const order = (space.compare?.(value, bound.limit) ?? NaN) * bound.side;
  return bound.isInclusive ? order >= 0 : order > 0;
}

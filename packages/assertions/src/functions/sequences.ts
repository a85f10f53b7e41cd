// Functions on booleans and sequences, and errors (F&O 3, 4, 9 and 15.1 to 15.3).
import { spend } from "../budget.js";
import { raise } from "../errors.js";
import { areEqual, areSame, keyOf } from "../values/comparing.js";
import { type Atomic, integerOf, type Sequence, truth } from "../values/items.js";
import { effectiveBoolean } from "../values/sequences.js";
import { areDeepEqual } from "./deep-equal.js";
import {
  anyItems,
  atomic,
  atomics,
  collation,
  double,
  integer,
  items,
  optionalName,
  string,
} from "./parameters.js";
import { define, type Implementation, type Library, or, type Traits } from "./signature.js";
import { spanOf } from "./strings.js";

const COUNTS: Traits = { access: "nodes" };
const SELECTS: Traits = { access: "selection" };

export function sequenceFunctions(): Library {
  const counted = (least: number, most: number, code: string, expected: string): Implementation =>
    define(
      [anyItems],
      (all) =>
        all.length >= least && all.length <= most
          ? all
          : raise(code, `found ${all.length} items, expected ${expected}`),
      SELECTS,
    );
  return {
    true: define([], () => truth(true)),
    false: define([], () => truth(false)),
    boolean: define([anyItems], (all) => truth(effectiveBoolean(all)), COUNTS),
    not: define([anyItems], (all) => truth(!effectiveBoolean(all)), COUNTS),
    empty: define([anyItems], (all) => truth(all.length === 0), COUNTS),
    exists: define([anyItems], (all) => truth(all.length > 0), COUNTS),
    count: define([anyItems], (all) => [integerOf(all.length)], COUNTS),
    "index-of": define([atomics, atomic, collation], (values, wanted) =>
      values.flatMap((value, index) => (areEqual(value, wanted) ? integerAt(index) : [])),
    ),
    "distinct-values": define([atomics, collation], distinct),
    "insert-before": define(
      [items, integer, items],
      (all, position, added) => {
        const index = Math.max(position - 1, 0);
        return [...all.slice(0, index), ...added, ...all.slice(index)];
      },
      SELECTS,
    ),
    remove: define(
      [items, integer],
      (all, position) => all.filter((_, index) => index !== position - 1),
      SELECTS,
    ),
    reverse: define([items], (all) => all.toReversed(), SELECTS),
    subsequence: define(
      [anyItems, double, or(double, undefined)],
      (all, start, length) => items.convert(all.slice(...spanOf(start, length))),
      SELECTS,
    ),
    head: define([anyItems], (all) => all.slice(0, 1), SELECTS),
    tail: define([items], (all) => all.slice(1), SELECTS),
    unordered: define([anyItems], (all) => all, SELECTS),
    "zero-or-one": counted(0, 1, "FORG0003", "at most one"),
    "one-or-more": counted(1, Infinity, "FORG0004", "at least one"),
    "exactly-one": counted(1, 1, "FORG0005", "exactly one"),
    "deep-equal": define([anyItems, anyItems, collation], (a, b) => truth(areDeepEqual(a, b))),
    // A library writes nothing to the console.
    trace: define([anyItems, or(string, "")], (all) => all, SELECTS),
    error: define(
      [or(optionalName, undefined), or(string, "the test called error()"), or(anyItems, undefined)],
      (code, description) => raise(code?.local ?? "FOER0000", description),
    ),
  };
}

function integerAt(index: number): Atomic {
  spend(8);
  return integerOf(index + 1);
}

function distinct(values: readonly Atomic[]): Sequence {
  // Numbers of different types are equal at the precision of the less precise.
  const precision = (["float", "double"] as const).find((kind) =>
    values.some((value) => value.kind === kind),
  );
  const seen = new Map<string, Atomic[]>();
  return values.filter((value) => {
    const key = keyOf(value, precision);
    const similar = seen.get(key) ?? [];
    spend(similar.length);
    const isNew = !similar.some((other) => areSame(value, other));
    if (isNew) seen.set(key, [...similar, value]);
    return isNew;
  });
}

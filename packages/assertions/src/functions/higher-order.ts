// The functions of XPath 3.1 that take or give functions.
import { spend } from "../budget.js";
import { arityOf, functionOf, invoke, mapOf } from "../values/callables.js";
import { compare } from "../values/comparing.js";
import {
  type Atomic,
  type Callable,
  EMPTY,
  floatingOf,
  integerOf,
  isNotANumber,
  type MapItem,
  nameOf,
  type Sequence,
  textOf,
} from "../values/items.js";
import { printAtomic } from "../values/lexical.js";
import { atomize, flatMap, refuse, required } from "../values/sequences.js";
import { anyItems, array, callable, collation, given, items, optionalAtomic } from "./parameters.js";
import { define, type Library, or, type Parameter, type Traits } from "./signature.js";

/** The function that is passed may go anywhere. */
const CALLS: Traits = { access: "tree" };

/** The functions that sequences and arrays both have. A sequence's members are its items, each as a sequence. */
export function memberFunctions(
  prefix: string,
  members: Parameter<readonly Sequence[]>,
  join: (all: readonly Sequence[]) => Sequence,
): Library {
  const optionalCollation: Parameter<void> = {
    ...collation,
    convert: (uri) => (uri.length > 0 ? collation.convert(uri) : undefined),
  };
  return {
    [`${prefix}for-each`]: define(
      [members, callable],
      (all, action) => join(all.map((member) => invoke(action, member))),
      CALLS,
    ),
    [`${prefix}filter`]: define(
      [members, callable],
      (all, test) => join(all.filter((member) => asBoolean(invoke(test, member)))),
      CALLS,
    ),
    [`${prefix}fold-left`]: define(
      [members, anyItems, callable],
      (all, zero, step) => all.reduce((total, member) => invoke(step, total, member), zero),
      CALLS,
    ),
    [`${prefix}fold-right`]: define(
      [members, anyItems, callable],
      (all, zero, step) => all.reduceRight((total, member) => invoke(step, member, total), zero),
      CALLS,
    ),
    [`${prefix}for-each-pair`]: define(
      [members, members, callable],
      (left, right, action) =>
        join(left.slice(0, right.length).map((member, index) => invoke(action, member, right[index]!))),
      CALLS,
    ),
    [`${prefix}sort`]: define(
      [members, optionalCollation, or(callable, undefined)],
      (all, _, key) => join(sort(all, key)),
      CALLS,
    ),
  };
}

export function higherOrderFunctions(): Library {
  const singly: Parameter<readonly Sequence[]> = {
    convert: (all) => flatMap(items.convert(all), (item) => [[item]]),
  };
  return {
    ...memberFunctions("", singly, (all) => flatMap(all, (member) => member)),
    apply: define([callable, array], (target, { members }) => invoke(target, ...members), CALLS),
    "function-arity": define([callable], (target) => [integerOf(arityOf(target))]),
    "function-name": define([callable], (target) =>
      target.kind === "function" ? given(target.name, nameOf) : EMPTY,
    ),
    "random-number-generator": define([or(optionalAtomic, undefined)], (seed) => [generatorOf(seedOf(seed))]),
  };
}

function asBoolean(value: Sequence): boolean {
  const only = required(atomize(value));
  return only.kind === "boolean" ? only.value : refuse(only, "xs:boolean");
}

function sort(members: readonly Sequence[], key: Callable | undefined): Sequence[] {
  return members
    .map((member) => ({ member, keys: atomize(key ? invoke(key, member) : member) }))
    .toSorted((a, b) => compareKeys(a.keys, b.keys))
    .map(({ member }) => member);
}

/** NaN comes first. */
function compareKeys(left: readonly Atomic[], right: readonly Atomic[]): number {
  spend(2 + left.length);
  for (const [index, a] of left.slice(0, right.length).entries()) {
    const b = right[index]!;
    const order = compare(a, b, true) || Number(isNotANumber(b)) - Number(isNotANumber(a));
    if (order !== 0) return order;
  }
  return left.length - right.length;
}

function seedOf(seed: Atomic | undefined): number {
  let state = 0;
  for (const character of seed ? printAtomic(seed) : "") state = nextState(state + character.charCodeAt(0));
  return state;
}

/** A linear congruential generator. */
function nextState(state: number): number {
  return (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
}

function generatorOf(seed: number): MapItem {
  const state = nextState(seed);
  const permute = ([all = EMPTY]: readonly Sequence[]): Sequence => {
    let rank = state;
    spend(32 * all.length);
    const ranked = all.map((item) => ({ item, rank: (rank = nextState(rank)) }));
    return ranked.toSorted((a, b) => a.rank - b.rank).map(({ item }) => item);
  };
  return mapOf([
    [textOf("number"), [floatingOf(state / 2 ** 32)]],
    [textOf("next"), [functionOf(0, () => [generatorOf(state)])]],
    [textOf("permute"), [functionOf(1, permute)]],
  ]);
}

// The functions of XPath 3.1 on arrays.
import { raise } from "../errors.js";
import { arrayOf, indexIn } from "../values/callables.js";
import { integerOf, type Sequence } from "../values/items.js";
import { flatMap } from "../values/sequences.js";
import { memberFunctions } from "./higher-order.js";
import { HOLDS } from "./maps.js";
import { anyItems, array, asInteger, atomics, integer } from "./parameters.js";
import { define, type Library, or, type Parameter } from "./signature.js";

export function arrayFunctions(): Library {
  const members: Parameter<readonly Sequence[]> = { convert: (argument) => array.convert(argument).members };
  const result = (all: readonly Sequence[]): Sequence => [arrayOf(all)];
  return {
    ...memberFunctions("array:", members, result),
    "array:size": define([members], (all) => [integerOf(all.length)]),
    "array:get": define([members, integer], (all, position) => all[indexIn(all.length, position)]!, HOLDS),
    "array:head": define([members], (all) => all[indexIn(all.length, 1)]!, HOLDS),
    "array:tail": define([members], (all) => result(all.slice(indexIn(all.length, 1) + 1))),
    "array:put": define(
      [members, integer, anyItems],
      (all, position, member) => result(all.with(indexIn(all.length, position), member)),
      HOLDS,
    ),
    "array:append": define([members, anyItems], (all, member) => result([...all, member]), HOLDS),
    "array:insert-before": define(
      [members, integer, anyItems],
      (all, position, member) => result(all.toSpliced(indexIn(all.length + 1, position), 0, member)),
      HOLDS,
    ),
    "array:remove": define([members, atomics], (all, positions) => {
      const removed = new Set(positions.map((position) => indexIn(all.length, asInteger(position))));
      return result(all.filter((_, index) => !removed.has(index)));
    }),
    "array:subarray": define([members, integer, or(integer, undefined)], (all, start, length) => {
      const from = indexIn(all.length + 1, start);
      if (length !== undefined && length < 0) raise("FOAY0002", "the length is negative");
      return result(
        all.slice(from, length === undefined ? undefined : indexIn(all.length + 1, start + length)),
      );
    }),
    "array:reverse": define([members], (all) => result(all.toReversed())),
    "array:join": define([anyItems], (arrays) => result(flatMap(arrays, (item) => members.convert([item])))),
    "array:flatten": define([anyItems], flatten, HOLDS),
  };
}

function flatten(items: Sequence): Sequence {
  return flatMap(items, (item) => (item.kind === "array" ? flatMap(item.members, flatten) : [item]));
}

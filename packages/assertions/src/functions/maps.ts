// The functions of XPath 3.1 on maps, and `parse-json`.
import { reasonOf } from "@xsdbind/datatypes";
import { spend } from "../budget.js";
import { raise } from "../errors.js";
import { arrayOf, invoke, lookUp, mapKeyOf, mapOf } from "../values/callables.js";
import { EMPTY, floatingOf, integerOf, type MapItem, type Sequence, textOf, truth } from "../values/items.js";
import { flatMap } from "../values/sequences.js";
import { anyItems, atomic, atomics, callable, items, map, optionalString, text } from "./parameters.js";
import { define, type Library, or, type Traits } from "./signature.js";

/** Nodes go into a map or an array, and may come out anywhere. */
export const HOLDS: Traits = { access: "tree" };

export function mapFunctions(): Library {
  return {
    "map:size": define([map], ({ entries }) => [integerOf(entries.size)]),
    "map:keys": define([map], ({ entries }) => flatMap([...entries.values()], ([key]) => [key])),
    "map:contains": define([map, atomic], ({ entries }, key) => truth(entries.has(mapKeyOf(key)))),
    "map:get": define([map, atomic], lookUp, HOLDS),
    "map:entry": define([atomic, anyItems], (key, value) => [mapOf([[key, value]])], HOLDS),
    "map:put": define(
      [map, atomic, anyItems],
      ({ entries }, key, value) => [mapOf([...entries.values(), [key, value]])],
      HOLDS,
    ),
    "map:remove": define([map, atomics], ({ entries }, keys) => {
      const removed = new Set(keys.map(mapKeyOf));
      return [mapOf([...entries].flatMap(([key, entry]) => (removed.has(key) ? [] : [entry])))];
    }),
    "map:merge": define([items, or(map, undefined)], (maps, options) => [merge(maps, options)]),
    "map:for-each": define(
      [map, callable],
      ({ entries }, action) => flatMap([...entries.values()], ([key, value]) => invoke(action, [key], value)),
      HOLDS,
    ),
    "parse-json": define([optionalString], (json) =>
      json === undefined ? EMPTY : fromJson(parseJson(json)),
    ),
  };
}

function merge(maps: Sequence, options: MapItem | undefined): MapItem {
  const duplicates = text.convert(options ? lookUp(options, textOf("duplicates")) : EMPTY);
  const entries = flatMap(maps, (item) => [...map.convert([item]).entries.values()]);
  return mapOf(entries, (earlier, later) => {
    if (duplicates === "reject") raise("FOJS0003", "two maps have the same key");
    if (duplicates === "combine") return flatMap([earlier, later], (value) => value);
    return duplicates === "use-last" ? later : earlier;
  });
}

function parseJson(json: string): unknown {
  spend(8 * json.length);
  try {
    return JSON.parse(json);
  } catch (error) {
    return raise("FOJS0001", reasonOf(error));
  }
}

function fromJson(value: unknown): Sequence {
  if (typeof value === "string") return [textOf(value)];
  if (typeof value === "number") return [floatingOf(value)];
  if (typeof value === "boolean") return truth(value);
  if (Array.isArray(value)) return [arrayOf(value.map(fromJson))];
  return value
    ? [mapOf(Object.entries(value).map(([key, member]) => [textOf(key), fromJson(member)]))]
    : EMPTY;
}

// The functions, maps and arrays of XPath 3.1.
import { spend } from "../budget.js";
import { raise } from "../errors.js";
import { typedAs } from "./casting.js";
import { keyOf } from "./comparing.js";
import {
  type ArrayItem,
  type Atomic,
  type Callable,
  EMPTY,
  type FunctionItem,
  isCalendar,
  type MapEntry,
  type MapItem,
  type Sequence,
} from "./items.js";
import { atomize, refuse, required } from "./sequences.js";

export function functionOf(
  arity: number,
  call: FunctionItem["call"],
  name?: FunctionItem["name"],
): FunctionItem {
  spend(16);
  return { kind: "function", name, arity, call };
}

export function arrayOf(members: readonly Sequence[]): ArrayItem {
  spend(8 + 2 * members.length);
  return { kind: "array", members };
}

/** `merge` gives the value of a key that comes again. */
export function mapOf(
  all: Iterable<MapEntry>,
  merge: (earlier: Sequence, later: Sequence) => Sequence = (_, later) => later,
): MapItem {
  spend(32);
  const entries = new Map<string, MapEntry>();
  for (const [key, value] of all) {
    const text = mapKeyOf(key);
    const earlier = entries.get(text);
    entries.set(text, [key, earlier ? merge(earlier[1], value) : value]);
  }
  return { kind: "map", entries };
}

/** As a key, a date or time without a zone differs from every one that has a zone (F&O 3.1, 17.1.1). */
export function mapKeyOf(key: Atomic): string {
  return isCalendar(key) && key.value.offsetMinutes === undefined ? `local ${keyOf(key)}` : keyOf(key);
}

export function arityOf(callable: Callable): number {
  return callable.kind === "function" ? callable.arity : 1;
}

export function invoke(callable: Callable, ...values: readonly Sequence[]): Sequence {
  spend(4);
  if (values.length !== arityOf(callable))
    raise("XPTY0004", `found ${values.length} arguments, expected ${arityOf(callable)}`);
  return callable.kind === "function"
    ? callable.call(values)
    : lookUp(callable, required(atomize(values[0] ?? EMPTY)));
}

export function lookUp(container: MapItem | ArrayItem, key: Atomic): Sequence {
  if (container.kind === "map") return container.entries.get(mapKeyOf(key))?.[1] ?? EMPTY;
  const position = typedAs(key, "integer");
  if (position.kind !== "integer") return refuse(position, "xs:integer");
  return container.members[indexIn(container.members.length, Number(position.value))]!;
}

/** The index of a position from 1 to `size`. */
export function indexIn(size: number, position: number): number {
  return position >= 1 && position <= size
    ? position - 1
    : raise("FOAY0001", `the array has no position ${position}`);
}

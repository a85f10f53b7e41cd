// The types of parameters. An untyped value is cast to the type, a number is promoted, and a URI serves as a string.
import type { QName } from "@xsdbind/datatypes";
import { spend, spendOnText } from "../budget.js";
import { raise } from "../errors.js";
import type { LightNode } from "../light-node.js";
import { isInstanceOf } from "../values/atomic-types.js";
import { typedAs } from "../values/casting.js";
import {
  type ArrayItem,
  type Atomic,
  type Callable,
  type CalendarKind,
  type Duration,
  EMPTY,
  isCalendar,
  isCallable,
  isDuration,
  isNumeric,
  isText,
  type Item,
  type MapItem,
  type Moment,
  type Numeric,
  type Sequence,
} from "../values/items.js";
import { doubleOf } from "../values/numbers.js";
import { asNode, atomize, optional, refuse, required } from "../values/sequences.js";
import type { Parameter } from "./signature.js";

export const CODEPOINT_COLLATION = "http://www.w3.org/2005/xpath-functions/collation/codepoint";

function one<Value>(convert: (atomic: Atomic) => Value): Parameter<Value> {
  return { convert: (items) => convert(required(atomize(items))) };
}

function atMostOne<Value>(convert: (atomic: Atomic) => Value): Parameter<Value | undefined> {
  return {
    convert(items) {
      const atomic = optional(atomize(items));
      return atomic && convert(atomic);
    },
  };
}

function oneItem<Value extends Item>(is: (item: Item) => item is Value, expected: string): Parameter<Value> {
  return {
    convert(items) {
      const item = required(items);
      return is(item) ? item : refuse(item, expected);
    },
  };
}

function asString(atomic: Atomic): string {
  return isText(atomic) ? spendOnText(atomic.value) : refuse(atomic, "xs:string");
}

function asNumber(atomic: Atomic): Numeric {
  const number = typedAs(atomic, "double");
  return isNumeric(number) ? number : refuse(number, "a number");
}

/** Positions and counts, for which the nearest `number` serves. */
export function asInteger(atomic: Atomic): number {
  const number = typedAs(atomic, "integer");
  return number.kind === "integer" ? Number(number.value) : refuse(number, "xs:integer");
}

function asName(atomic: Atomic): QName {
  return atomic.kind === "QName" ? atomic.value : refuse(atomic, "xs:QName");
}

export function optionalMoment(kind: CalendarKind): Parameter<Moment | undefined> {
  return atMostOne((atomic) => {
    const typed = typedAs(atomic, kind);
    return isCalendar(typed) && typed.kind === kind ? typed.value : refuse(typed, `xs:${kind}`);
  });
}

export function optionalDuration(kind: "duration" | "dayTimeDuration"): Parameter<Duration | undefined> {
  return atMostOne((atomic) => {
    const typed = typedAs(atomic, kind);
    return isDuration(typed) && isInstanceOf(typed, kind) ? typed.value : refuse(typed, `xs:${kind}`);
  });
}

/** For a function whose work does not grow with the length of the sequence. */
export const anyItems: Parameter<Sequence> = { convert: (argument) => argument };
export const items: Parameter<Sequence> = {
  convert(argument) {
    spend(2 * argument.length);
    return argument;
  },
};
export const optionalItem: Parameter<Item | undefined> = { convert: optional };
export const atomics: Parameter<readonly Atomic[]> = { convert: atomize };
export const atomic: Parameter<Atomic> = /* @__PURE__ */ one((value) => value);
export const optionalAtomic: Parameter<Atomic | undefined> = /* @__PURE__ */ atMostOne((value) => value);
export const string: Parameter<string> = /* @__PURE__ */ one(asString);
export const optionalString: Parameter<string | undefined> = /* @__PURE__ */ atMostOne(asString);
/** An empty sequence counts as "". */
export const text: Parameter<string> = { convert: (argument) => optionalString.convert(argument) ?? "" };
export const integer: Parameter<number> = /* @__PURE__ */ one(asInteger);
export const double: Parameter<number> = /* @__PURE__ */ one((value) => doubleOf(asNumber(value)));
export const optionalNumber: Parameter<Numeric | undefined> = /* @__PURE__ */ atMostOne(asNumber);
export const qName: Parameter<QName> = /* @__PURE__ */ one(asName);
export const optionalName: Parameter<QName | undefined> = /* @__PURE__ */ atMostOne(asName);
export const node: Parameter<LightNode> = { convert: (argument) => asNode(required(argument)) };
export const optionalNode: Parameter<LightNode | undefined> = {
  convert: (argument) => (argument.length === 0 ? undefined : node.convert(argument)),
};
export const element: Parameter<LightNode> = /* @__PURE__ */ oneItem(
  (item): item is LightNode => item.kind === "node" && item.nodeKind === "element",
  "an element",
);
export const callable: Parameter<Callable> = /* @__PURE__ */ oneItem(isCallable, "a function");
export const map: Parameter<MapItem> = /* @__PURE__ */ oneItem((item) => item.kind === "map", "a map");
export const array: Parameter<ArrayItem> = /* @__PURE__ */ oneItem(
  (item) => item.kind === "array",
  "an array",
);

/** Optional. Only the collation by code points is known. */
export const collation: Parameter<void> = {
  convert(argument) {
    const uri = string.convert(argument);
    if (uri !== CODEPOINT_COLLATION) raise("FOCH0002", `the collation "${uri}" is not supported`);
  },
  omitted: () => undefined,
};

/** Empty if the value is missing. */
export function given<Value>(value: Value | undefined, result: (value: Value) => Item | undefined): Sequence {
  const item = value === undefined ? undefined : result(value);
  return item ? [item] : EMPTY;
}

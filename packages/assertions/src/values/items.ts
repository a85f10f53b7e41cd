// The data model: sequences of nodes and atomic values, and the function items of XPath 3.
import type { QName, Scaled } from "@xsdbind/datatypes";
import type { LightNode } from "../light-node.js";

export type CalendarKind =
  "dateTime" | "date" | "time" | "gYearMonth" | "gYear" | "gMonthDay" | "gDay" | "gMonth";
export type DurationKind = "duration" | "yearMonthDuration" | "dayTimeDuration";

/** A date or a time. What its type lacks comes from 1972-01-01T00:00:00, and the hour is never 24. */
export interface Moment {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  /** The digits after the point of the seconds, with no zero at the end. */
  readonly fraction: string;
  readonly offsetMinutes: number | undefined;
}

/** Both parts have the sign of the whole. */
export interface Duration {
  readonly months: bigint;
  readonly seconds: Scaled;
}

interface Typed<Kind, Value> {
  /** The primitive type, or one of the few derived ones that operators tell apart. */
  readonly kind: Kind;
  /** The local name of the built-in type. */
  readonly type: string;
  readonly value: Value;
}

export type Text = Typed<"string" | "untypedAtomic" | "anyURI", string>;
export type Exact = Typed<"integer", bigint> | Typed<"decimal", Scaled>;
export type Floating = Typed<"float" | "double", number>;
export type Numeric = Exact | Floating;
export type CalendarAtomic = Typed<CalendarKind, Moment>;
export type DurationAtomic = Typed<DurationKind, Duration>;
export type Binary = Typed<"hexBinary" | "base64Binary", Uint8Array>;
export type Name = Typed<"QName" | "NOTATION", QName>;
export type Atomic =
  Text | Numeric | Typed<"boolean", boolean> | CalendarAtomic | DurationAtomic | Binary | Name;

export interface FunctionItem {
  readonly kind: "function";
  readonly name: QName | undefined;
  readonly arity: number;
  readonly call: (values: readonly Sequence[]) => Sequence;
}

export interface MapItem {
  readonly kind: "map";
  /** By a text that is the same for the same keys. */
  readonly entries: ReadonlyMap<string, MapEntry>;
}

export type MapEntry = readonly [key: Atomic, value: Sequence];

export interface ArrayItem {
  readonly kind: "array";
  readonly members: readonly Sequence[];
}

export type Callable = FunctionItem | MapItem | ArrayItem;
export type Item = LightNode | Atomic | Callable;
export type Sequence = readonly Item[];

export const EMPTY: readonly never[] = [];
const TRUE: readonly Atomic[] = [{ kind: "boolean", type: "boolean", value: true }];
const FALSE: readonly Atomic[] = [{ kind: "boolean", type: "boolean", value: false }];

/** A boolean, as a sequence. */
export function truth(value: boolean): readonly Atomic[] {
  return value ? TRUE : FALSE;
}

export function textOf(value: string, kind: Text["kind"] = "string"): Text {
  return { kind, type: kind, value };
}

export function integerOf(value: bigint | number): Exact {
  return { kind: "integer", type: "integer", value: BigInt(value) };
}

export function decimalOf(value: Scaled): Exact {
  return { kind: "decimal", type: "decimal", value };
}

export function floatingOf(value: number, kind: Floating["kind"] = "double"): Floating {
  return { kind, type: kind, value: kind === "float" ? Math.fround(value) : value };
}

export function nameOf(value: QName): Name {
  return { kind: "QName", type: "QName", value };
}

export function isCallable(item: Item): item is Callable {
  return item.kind === "function" || item.kind === "map" || item.kind === "array";
}

export function isAtomic(item: Item): item is Atomic {
  return item.kind !== "node" && !isCallable(item);
}

export function isText(item: Item): item is Text {
  return item.kind === "string" || item.kind === "untypedAtomic" || item.kind === "anyURI";
}

export function isExact(item: Item): item is Exact {
  return item.kind === "integer" || item.kind === "decimal";
}

export function isFloating(item: Item): item is Floating {
  return item.kind === "double" || item.kind === "float";
}

export function isNumeric(item: Item): item is Numeric {
  return isExact(item) || isFloating(item);
}

export function isDuration(item: Item): item is DurationAtomic {
  return item.kind === "dayTimeDuration" || item.kind === "yearMonthDuration" || item.kind === "duration";
}

export function isCalendar(item: Item): item is CalendarAtomic {
  return (
    item.kind === "date" || item.kind === "dateTime" || item.kind === "time" || item.kind.startsWith("g")
  );
}

export function isBinary(item: Item): item is Binary {
  return item.kind === "hexBinary" || item.kind === "base64Binary";
}

export function isName(item: Item): item is Name {
  return item.kind === "QName" || item.kind === "NOTATION";
}

export function isNotANumber(item: Item): boolean {
  return isFloating(item) && Number.isNaN(item.value);
}

/** For messages. */
export function describeItem(item: Item): string {
  return isAtomic(item) ? `xs:${item.type}` : item.kind === "array" ? "an array" : `a ${item.kind}`;
}

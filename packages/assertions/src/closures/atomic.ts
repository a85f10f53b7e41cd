// Atomic values, held as fontoxpath holds them. Only the plainest spellings are read.
import type { Atom, SimpleType } from "@xsdbind/datatypes";
import { builtinNameOf } from "../atoms.js";
import { decline } from "./decline.js";

type NumberKind = "integer" | "decimal" | "double";

export type Atomic =
  /** A "token" has any type derived from `xs:string`. */
  | { readonly kind: "string" | "token" | "untyped"; readonly value: string }
  | { readonly kind: "boolean"; readonly value: boolean }
  | Numeric
  /** In milliseconds. Only values of one kind are compared, so no implicit time zone comes in. */
  | { readonly kind: "date" | "dateTime" | "zoned date" | "zoned dateTime"; readonly value: number };

export interface Numeric {
  readonly kind: NumberKind;
  readonly value: number;
}

type Reader = (text: string) => Atomic;

export function isNumeric(atomic: Atomic): atomic is Numeric {
  return atomic.kind === "integer" || atomic.kind === "decimal" || atomic.kind === "double";
}

export function stringOf(value: string): Atomic {
  return { kind: "string", value };
}

export function untypedOf(value: string): Atomic {
  return { kind: "untyped", value };
}

export function numberOf(kind: NumberKind, value: number): Numeric {
  return (kind === "integer" ? Number.isSafeInteger(value) : Number.isFinite(value))
    ? { kind, value }
    : decline();
}

export function readInteger(text: string): Numeric {
  return /^[+-]?\d+$/.test(text) ? numberOf("integer", Number(text)) : decline();
}

export function readDecimal(text: string): Numeric {
  return /^[+-]?\d+(?:\.\d+)?$/.test(text) ? numberOf("decimal", Number(text)) : decline();
}

export function readDouble(text: string): Numeric {
  return /^[+-]?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?$/.test(text) ? numberOf("double", Number(text)) : decline();
}

export function readBoolean(text: string): Atomic {
  const value = text === "true" || text === "1";
  return value || text === "false" || text === "0" ? { kind: "boolean", value } : decline();
}

const MOMENT =
  /^([1-9]\d{3}-\d\d-(\d\d))(T(?:[01]\d|2[0-3]):\d\d:\d\d(?:\.\d{1,3})?)?(Z|[+-](?:0\d|1[0-3]):\d\d)?$/;

export function readMoment(kind: "date" | "dateTime", text: string): Atomic {
  const [, date, day, time, zone] = MOMENT.exec(text) ?? decline();
  const value = Date.parse(`${date}${time ?? "T00:00:00"}${zone ?? "Z"}`);
  if (Number.isNaN(value) || (time === undefined) !== (kind === "date")) decline();
  // `Date` takes 30 February for a day in March.
  if (Number(day) > 28 && new Date(`${date}`).getUTCDate() !== Number(day)) decline();
  return { kind: zone === undefined ? kind : kind === "date" ? "zoned date" : "zoned dateTime", value };
}

const readers = /* @__PURE__ */ new WeakMap<SimpleType, Reader>();

export function atomicOf({ type, text }: Atom): Atomic {
  let read = readers.get(type);
  if (!read) readers.set(type, (read = readerOf(builtinNameOf(type))));
  return read(text);
}

/** For the valid, normalized texts of a built-in type. */
function readerOf(name: string): Reader {
  if (name === "string") return stringOf;
  if (name === "normalizedString" || name === "token") return (value) => ({ kind: "token", value });
  if (/^(?:integer|\w+Integer|long|int|short|byte|unsigned\w+)$/.test(name)) return readInteger;
  if (/^(?:Name|NCName|NMTOKEN|ID|IDREF|language)$/.test(name))
    return (value) => (/^[\w.-]+$/.test(value) ? { kind: "token", value } : decline());
  if (name === "anySimpleType" || name === "anyAtomicType") return untypedOf;
  if (name === "date" || name === "dateTime") return (text) => readMoment(name, text);
  if (name === "double" || name === "float") return readDouble;
  if (name === "decimal") return readDecimal;
  return name === "boolean" ? readBoolean : decline;
}

// Atomic values from texts, and their canonical texts.
import {
  Invalid,
  literalContext,
  parseScaled,
  type QName,
  type ReadContext,
  type XsDuration,
} from "@xsdbind/datatypes";
import { qualifiedName } from "@xsdbind/xml";
import { spend, spendOnDigits, spendOnText } from "../budget.js";
import { raise } from "../errors.js";
import { type AtomicType, builtinType } from "./atomic-types.js";
import { durationFrom, printDuration } from "./durations.js";
import { type Atomic, isBinary, isDuration, isFloating, isName, isText, type Moment } from "./items.js";
import { calendarOf, printMoment } from "./moments.js";
import { printDecimal, printFloating, scaledOf } from "./numbers.js";

export type PrefixResolver = (prefix: string) => string | undefined;

let plainContext: ReadContext | undefined;

/** Checks a text by the datatype. Only names need `resolvePrefix`. */
export function readAtomic(type: AtomicType, text: string, resolvePrefix?: PrefixResolver): Atomic {
  if (type.kind === "integer" || type.kind === "decimal") spendOnDigits(text.length);
  const normalized = type.datatype.normalize(text);
  return fromValue(type, normalized, parse(type, text, resolvePrefix));
}

/** For a normalized text that validation has accepted. */
export function readValidAtomic(type: AtomicType, text: string, resolvePrefix: PrefixResolver): Atomic {
  return fromText(type, text) ?? fromValue(type, text, parse(type, text, resolvePrefix));
}

function parse({ datatype, kind, name }: AtomicType, text: string, resolvePrefix?: PrefixResolver): unknown {
  spend(4 + (text.length >> 1));
  plainContext ??= literalContext();
  const isQualified = resolvePrefix && (kind === "QName" || kind === "NOTATION");
  const value = datatype.parse(text, isQualified ? { ...plainContext, resolvePrefix } : plainContext);
  if (!(value instanceof Invalid)) return value;
  return raise(
    value.code === "limit" ? "FODT0001" : "FORG0001",
    `cannot cast to xs:${name}: ${value.message}`,
  );
}

/** The kinds that need nothing of the datatype's own value. */
function fromText({ kind, name: type }: AtomicType, text: string): Atomic | undefined {
  switch (kind) {
    case "string":
    case "untypedAtomic":
    case "anyURI":
      return { kind, type, value: text };
    case "integer":
      return { kind, type, value: BigInt(text.length <= 15 ? Number(text) : text) };
    case "decimal":
      return { kind, type, value: parseScaled(text) };
    case "boolean":
      return { kind, type, value: text === "true" || text === "1" };
    default:
      return undefined;
  }
}

function fromValue(atomicType: AtomicType, text: string, value: unknown): Atomic {
  const { kind, name: type } = atomicType;
  switch (kind) {
    case "string":
    case "untypedAtomic":
    case "anyURI":
    case "integer":
    case "decimal":
    case "boolean":
      return fromText(atomicType, text)!;
    case "double":
      return { kind, type, value: value as number };
    case "float":
      return { kind, type, value: Math.fround(value as number) };
    case "duration":
    case "yearMonthDuration":
    case "dayTimeDuration":
      spendOnDigits(text.length);
      return { kind, type, value: durationFrom(value as XsDuration) };
    case "hexBinary":
    case "base64Binary":
      return { kind, type, value: value as Uint8Array };
    case "QName":
    case "NOTATION":
      return { kind, type, value: value as QName };
    default:
      return calendarOf(kind, value as Partial<Moment>, type);
  }
}

/** What casting to `xs:string` gives (F&O 17.1.2). */
export function printAtomic(atomic: Atomic): string {
  if (isText(atomic)) return spendOnText(atomic.value);
  spend(4);
  if (atomic.kind === "boolean") return String(atomic.value);
  if (atomic.kind === "integer" || atomic.kind === "decimal") return printDecimal(scaledOf(atomic));
  if (isFloating(atomic)) return printFloating(atomic);
  if (isDuration(atomic)) return printDuration(atomic.value, atomic.kind);
  if (isName(atomic)) return spendOnText(qualifiedName(atomic.value.prefix, atomic.value.local));
  if (!isBinary(atomic)) return printMoment(atomic.value, atomic.kind);
  spend(atomic.value.length);
  return builtinType(atomic.kind).datatype.format(atomic.value, {
    version: "1.1",
    prefixFor: () => "",
  }) as string;
}

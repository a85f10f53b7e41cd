import type { SimpleTypeComponent } from "@xsdbind/frontend";
import type { ModuleSymbol, TypeExpression } from "../model/model.js";
import { runtimeSymbol } from "../model/runtime-symbols.js";
import { globalType } from "../model/type-expressions.js";
import { atomicOf } from "../values/representation.js";

/** An object with `parse` and `format` that replaces the representation of a simple type. */
export interface CodecBinding {
  readonly symbol: ModuleSymbol;
  readonly valueType: TypeExpression;
  /** The runtime's own. A model module may use only those, since a user's module may import it. */
  readonly isStandard: boolean;
}

/** By the TypeScript type asked for, then by the built-in type that the values are read as. */
const STANDARD_CODECS: ReadonlyMap<string, Readonly<Record<string, string>>> = new Map([
  ["number", { decimal: "decimalAsNumber", integer: "integerAsNumber", int: "integerAsNumber" }],
  ["bigint", { integer: "integerAsBigint", int: "integerAsBigint" }],
  ["Date", { dateTime: "dateTimeAsDate", date: "dateAsDate" }],
]);

/** The runtime's codec for a type, if it has one that gives `typeName`. */
export function standardCodec(type: SimpleTypeComponent, typeName: string): CodecBinding | undefined {
  const builtin = type.variety === "atomic" ? atomicOf(type).builtin : "";
  // The text of a QName means nothing without its prefixes.
  const takesString = typeName === "string" && builtin !== "QName" && builtin !== "NOTATION";
  const name = takesString ? "asString" : STANDARD_CODECS.get(typeName)?.[builtin];
  if (name === undefined) return undefined;
  // A schema's own type may be called Date.
  const valueType = globalType(typeName === "Date" ? "globalThis.Date" : typeName);
  return { symbol: runtimeSymbol(name), valueType, isStandard: true };
}

export function userCodec(symbol: ModuleSymbol): CodecBinding {
  return { symbol, valueType: { kind: "parsed", codec: symbol }, isStandard: false };
}

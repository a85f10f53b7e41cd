// What the constructors of generated classes call. All let `undefined` through, since the parser
// starts from an empty object and a missing member is reported when the object is written.
import { Invalid, type SimpleType } from "@xsdbind/datatypes";
import { XsdError } from "../../core/issues/issue.js";
import { mayBeDefault, needRoundTrip } from "../../core/model/round-trip.js";

/** `Given` with each simple input replaced by its value. */
type Converted<Given, Value> = Given extends null | undefined
  ? Given
  : Given extends readonly (infer Each)[]
    ? Converted<Each, Value>[]
    : Value;

/** Converts the input of a simple member, or of each item in its arrays. */
export function convert<Value, Given>(
  type: SimpleType<Value>,
  given: Given,
  field: string,
): Converted<Given, Value>;
export function convert(type: SimpleType, given: unknown, field: string): unknown {
  if (given === undefined || given === null) return given;
  if (Array.isArray(given)) return given.map((each: unknown) => convert(type, each, field));
  const value = type.convert(given);
  if (value instanceof Invalid) {
    throw new XsdError([{ code: value.code, message: value.message, path: field }]);
  }
  return value;
}

/** The given value of an attribute, remembered as given; else its default. */
export function orDefault<Value>(
  holder: object,
  field: string,
  given: Value | undefined,
  fallback: Value,
): Value {
  if (given === undefined) return fallback;
  if (mayBeDefault(given, fallback)) (needRoundTrip(holder).given ??= []).push(field);
  return given;
}

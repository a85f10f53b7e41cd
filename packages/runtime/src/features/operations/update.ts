import { describeValue } from "@xsdbind/datatypes";
import type { NoInference } from "../../core/descriptors/descriptors.js";
import { type Fields, isFields } from "../../core/model/fields.js";
import { roundTripOf, setRoundTrip } from "../../core/model/round-trip.js";
import { blankCopyOf, type Changes, clone, setProperty } from "./clone.js";
import { isOpaque, NO_ROLE, roleOf } from "./properties.js";

/**
 * A shallow copy with some fields replaced, for state that must not be changed in place. Unlike a spread, it keeps
 * the class and what the document said beside the fields. All other values are shared with the original.
 * @example
 * ```ts examples/immutable-edit/main.ts
 * const after = update(before, {
 *   server: before.server.map((each) => (each.host === "b.example" ? update(each, { port: 8080 }) : each)),
 * });
 * ```
 */
export function update<Value extends object>(model: Value, changes: NoInference<Changes<Value>>): Value {
  if (!isFields(model) || isOpaque(model, roleOf(model, NO_ROLE)))
    throw new TypeError(`found changes to ${describeValue(model)} that has no fields to change`);
  const fields: Fields = { ...model, ...changes };
  const copy = blankCopyOf(model, fields);
  for (const key of Object.keys(fields)) setProperty(copy, key, fields[key]);
  const roundTrip = roundTripOf(model);
  if (!roundTrip) return copy as Value;
  // `keptOf` lets a program change these in place.
  const { kept, unknownAttributes } = roundTrip;
  setRoundTrip(copy, {
    ...roundTrip,
    ...(kept && { kept: clone(kept) }),
    ...(unknownAttributes && { unknownAttributes: clone(unknownAttributes) }),
  });
  return copy as Value;
}

// Chooses how a simple value is spelt.
import { equalValues, Invalid, type SimpleType, textOf } from "@xsdbind/datatypes";
import type { RoundTrip } from "../model/round-trip.js";
import { isSameValue } from "../plan/literals.js";
import type { AttributePlan, ValueSlot } from "../plan/value-slot.js";
import type { Emitter } from "./emitter.js";

export type SlotTypes = Pick<ValueSlot, "type" | "representation">;

/**
 * The text of a value: as the document spelt it while it is unchanged, else as the schema does. Undefined if it
 * has none, which is reported.
 */
export function spell(
  emitter: Emitter,
  { type, representation }: SlotTypes,
  { valueConstraint, isFixed }: Pick<AttributePlan, "valueConstraint" | "isFixed">,
  value: unknown,
  spelling: string | undefined,
  element: RoundTrip | undefined,
  attribute?: string,
): string | undefined {
  const { tags, log } = emitter;
  const isUnchanged = spelling !== undefined && spells(emitter, representation, spelling, value);
  const text = isUnchanged
    ? spelling
    : withinLimit(emitter, representation, representation.format(value, tags));
  if (text instanceof Invalid)
    return void emitter.report(text.code, text.describe(log.suggestions), attribute);
  if (element?.spelling && (isUnchanged || spelling === undefined)) return text;
  // Some validators, libxml2 among them, compare a fixed value as text.
  if (isFixed) return type.respell(text, tags, textOf(valueConstraint!));
  return type === representation ? text : type.respell(text, tags);
}

/** A stored model may hold "Z" in a value whose spelling has "+00:00". */
function spells({ readContext }: Emitter, type: SimpleType, spelling: string, value: unknown): boolean {
  const spelt = type.parse(spelling, readContext);
  if (spelt instanceof Invalid) return false;
  if (isSameValue(type, spelt, value)) return true;
  const withZ = spelling.replace(/[+-]00:00/g, "Z");
  return equalValues(spelt, value) && isSameValue(type, type.parse(withZ, readContext), value);
}

/** The limit on the length of numbers holds without validation too, as it does for a reader. */
function withinLimit({ readContext }: Emitter, type: SimpleType, text: string | Invalid): string | Invalid {
  if (typeof text !== "string" || text.length <= readContext.maxNumberLength) return text;
  const reading = type.parse(text, readContext);
  return reading instanceof Invalid && reading.code === "limit" ? reading : text;
}

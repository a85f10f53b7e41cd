// Writes the content of an element that holds at most text and kept nodes.
import { Invalid, quote, textOf } from "@xsdbind/datatypes";
import { TEXT_KIND } from "../content/field.js";
import { type Fields, isObject } from "../model/fields.js";
import type { RoundTrip } from "../model/round-trip.js";
import type { ElementPlan } from "../plan/element-plan.js";
import { contextOf, isSameValue } from "../plan/literals.js";
import type { TypePlan } from "../plan/type-plan.js";
import { writeAnyNode } from "./any-nodes.js";
import type { Emitter } from "./emitter.js";
import type { SlotTypes } from "./value-text.js";

/** Writes the text with the kept nodes in it, and the end tag. A changed text is not split. */
export function endWithText(emitter: Emitter, text: string, roundTrip: RoundTrip | undefined): void {
  const { traversal } = emitter;
  const { depth } = traversal;
  let written = 0;
  for (const { node, index } of roundTrip?.kept ?? []) {
    const offset = index === 0 || text === roundTrip?.keptIn ? index : text.length;
    emitter.text(text.slice(written, offset));
    written = offset;
    writeAnyNode(emitter, node, { isKept: true });
    traversal.finish(depth);
  }
  emitter.text(text.slice(written));
  emitter.end();
}

/** What to write for a value whose text is given, as an empty element stands for its default or fixed value. */
export function contentText(
  emitter: Emitter,
  { valueConstraint }: ElementPlan,
  { type, representation }: SlotTypes,
  value: unknown,
  text: string | undefined,
  roundTrip: RoundTrip | undefined,
): string {
  if (valueConstraint === undefined || text === undefined) return text ?? "";
  const { readContext } = emitter;
  const implied = textOf(valueConstraint);
  const impliedValue = (): unknown => representation.parse(implied, contextOf(valueConstraint, readContext));
  if (roundTrip?.wasEmpty && isSameValue(representation, value, impliedValue())) return "";
  if (text !== "" || implied.trim() === "") return text;
  // White space may read as an empty value, where nothing at all would read as the default.
  const blank = type.parse(" ", readContext);
  if (!(blank instanceof Invalid) && type.format(blank, emitter.tags) === "") return " ";
  if (emitter.current.checker)
    emitter.report("invalid-value", `found an empty value, which would be read back as ${quote(implied)}`);
  return "";
}

/** Whether mixed content was read empty, and is still the one text that it took from the schema. */
export function mixedStaysEmpty(
  { valueConstraint }: ElementPlan,
  roundTrip: RoundTrip | undefined,
  { textField, fields }: TypePlan,
  object: Fields,
): boolean {
  if (!roundTrip?.wasEmpty || valueConstraint === undefined || !textField || fields.length > 1) return false;
  const items = object[textField.name];
  const item: unknown = Array.isArray(items) && items.length === 1 && items[0];
  return isObject(item) && item["kind"] === TEXT_KIND && item["value"] === textOf(valueConstraint);
}

// Writes the content of an element that holds at most text and kept nodes.
import { Invalid, quote, type SimpleType, textOf } from "@xsdbind/datatypes";
import { type Fields, isObject } from "../model/fields.js";
import type { KeptNode, Note } from "../model/note.js";
import { TEXT_KIND } from "../plan/child.js";
import type { ElementPlan } from "../plan/element-plan.js";
import { contextOf } from "../plan/literals.js";
import type { TypePlan } from "../plan/type-plan.js";
import { writeAnyNode } from "./any-visit.js";
import { isSameValue } from "./attributes.js";
import type { Emitter } from "./emitter.js";
import { Walker } from "./walker.js";

/** Writes the text with the kept nodes in it, and the end tag. A changed text is not split. */
export function endWithText(emitter: Emitter, text: string, note: Note | undefined): void {
  emitter.text(note?.kept ? text.slice(writeKept(emitter, text, note.kept, note.keptIn)) : text);
  emitter.end();
}

/** Writes up to the last kept node, and returns how much of the text that took. */
function writeKept(
  emitter: Emitter,
  text: string,
  kept: readonly KeptNode[],
  keptIn: string | undefined,
): number {
  let written = 0;
  for (const { node, index } of kept) {
    const offset = index === 0 || text === keptIn ? index : text.length;
    emitter.text(text.slice(written, offset));
    written = offset;
    const inner = new Walker(emitter);
    writeAnyNode(inner, node, { isKept: true });
    inner.finish();
  }
  return written;
}

/** Whether the element was read empty, and still has the value that it took from the schema. */
export function staysEmpty(
  { readContext }: Emitter,
  { preset }: ElementPlan,
  note: Note | undefined,
  type: SimpleType,
  value: unknown,
): boolean {
  if (!note?.wasEmpty || preset === undefined) return false;
  return isSameValue(type, value, type.parse(textOf(preset), contextOf(preset, readContext)));
}

/** The same for mixed content, where that value is one item of text. */
export function mixedStaysEmpty(
  { preset }: ElementPlan,
  note: Note | undefined,
  { textField, fields }: TypePlan,
  object: Fields,
): boolean {
  if (!note?.wasEmpty || preset === undefined || !textField || fields.length > 1) return false;
  const items = object[textField.name];
  const item: unknown = Array.isArray(items) && items.length === 1 && items[0];
  return isObject(item) && item["kind"] === TEXT_KIND && item["value"] === textOf(preset);
}

/** The text of an empty value. An empty element would read as its default, but white space may not. */
export function emptyText(emitter: Emitter, { preset }: ElementPlan, type: SimpleType): string {
  if (preset === undefined || textOf(preset).trim() === "") return "";
  const blank = type.parse(" ", emitter.readContext);
  if (!(blank instanceof Invalid) && type.format(blank, emitter.tags) === "") return " ";
  if (emitter.engine)
    emitter.report(
      "invalid-value",
      `found an empty value, which would be read back as ${quote(textOf(preset))}`,
    );
  return "";
}

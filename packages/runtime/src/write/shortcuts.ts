// Nearly every value is simple, or an instance of its declared class, and has no note. It then needs no `xsi:`
// attribute and no declaration, and none of its keys can be unknown.
import type { Fields } from "../model/fields.js";
import { noteOf } from "../model/note.js";
import type { Child } from "../plan/child.js";
import type { TypePlan } from "../plan/type-plan.js";
import { asSchemaSpells } from "../plan/value-slot.js";
import { addFieldAttributes, spell } from "./attributes.js";
import { ObjectVisit } from "./object-visit.js";
import { endWithText } from "./text-content.js";
import type { Walker } from "./walker.js";

/** Writes such a value, or its start; otherwise writes nothing and returns false. */
export function writeUsual(walker: Walker, child: Child, value: unknown): boolean {
  const { emitter } = walker;
  const { element, usualType: type } = child;
  if (element === undefined || type === undefined || type.usesPrefixes) return false;
  if (emitter.depth === 0 || emitter.onValue !== undefined) return false;
  // A custom type would write these as values.
  if (value === null || value === undefined) return false;
  if (type.Model === undefined)
    return type.plainType !== undefined && emitter.plainElement(child, element, type.plainType, value);
  if (!isUsualInstance(value, type)) return false;

  emitter.enter(child, element, false);
  emitter.tags.begin(element.namespace, undefined);
  addFieldAttributes(emitter, type, value, undefined);
  const slot = type.simpleContent;
  let text = slot === undefined ? "" : spell(emitter, slot.representation, value[slot.field], undefined);
  if (slot !== undefined) text = asSchemaSpells(text, slot, element, emitter.tags);
  emitter.start(emitter.finishTag(element.namespace, undefined), type.content === "elements", undefined);
  if (type.fields.length === 0) endWithText(emitter, text, undefined);
  else {
    emitter.unmute();
    walker.descend(new ObjectVisit(emitter, value, type, undefined));
  }
  return true;
}

function isUsualInstance(value: unknown, type: TypePlan): value is Fields {
  // `Object.getPrototypeOf` would be a call into V8's runtime.
  if (typeof value !== "object" || value === null || value.constructor !== type.Model) return false;
  // Keys come in the order in which the constructor set them, so comparing needs no hashing.
  const { usualKeys } = type;
  let index = 0;
  for (const key in value) if (index === usualKeys.length || key !== usualKeys[index++]) return false;
  return noteOf(value) === undefined;
}

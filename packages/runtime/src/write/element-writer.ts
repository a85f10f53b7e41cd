// Writes one value of a field as an element.
import { describeValue, Invalid, quote } from "@xsdbind/datatypes";
import { XSI_NAMESPACE } from "@xsdbind/xml";
import { subtypesOf } from "../engine/assess.js";
import { describeItems } from "../engine/wording.js";
import { AnyElement } from "../model/any-element.js";
import { hasCustomContent } from "../model/custom-content.js";
import { dynamicTypeOf, isAbsent, unknownKeysOf } from "../model/dynamic-type.js";
import { type Fields, isFields, isObject } from "../model/fields.js";
import { type Note, noteOf } from "../model/note.js";
import { type Child, type Field, TEXT_KIND } from "../plan/child.js";
import type { ElementPlan } from "../plan/element-plan.js";
import { nameOfType } from "../plan/subtypes.js";
import { planOf, type TypePlan } from "../plan/type-plan.js";
import { asSchemaSpells } from "../plan/value-slot.js";
import { writeAnyNode } from "./any-visit.js";
import { addAnyAttributes, addFieldAttributes, addSchemaLocation, spell } from "./attributes.js";
import { visitCustomContent } from "./custom-visit.js";
import { declarationsOf } from "./declarations.js";
import type { Emitter } from "./emitter.js";
import { ObjectVisit } from "./object-visit.js";
import { writeUsual } from "./shortcuts.js";
import { emptyText, endWithText, mixedStaysEmpty, staysEmpty } from "./text-content.js";
import type { Walker } from "./walker.js";

/** `note` is the one that the parent holds for this value. */
export function writeMember(
  walker: Walker,
  field: Field,
  value: unknown,
  index: number,
  note: Note | undefined,
  parent: ObjectVisit | undefined,
): void {
  const { emitter } = walker;
  if (!field.isTagged) {
    if (field.first) writeElement(walker, field.first, value, note, field.isArray ? index + 1 : 0);
    return;
  }
  const item = isObject(value) ? value : undefined;
  const kind = item?.["kind"];
  const child = typeof kind === "string" ? field.children.get(kind) : undefined;
  if (item && child) {
    writeElement(
      walker,
      child,
      item["value"],
      noteOf(item),
      field.isArray ? (parent?.countKind(kind) ?? 0) : 0,
    );
  } else if (item && kind === TEXT_KIND && field.holdsText) {
    const text = item["value"];
    if (typeof text === "string") emitter.text(text);
    else emitter.report("wrong-type", `found ${describeValue(text)} as text, expected a string`);
  } else {
    const found = typeof kind === "string" ? `the kind ${quote(kind)}` : describeValue(value);
    emitter.report("wrong-type", `found ${found} in "${field.name}", expected ${describeItems(field)}`);
  }
}

function writeElement(
  walker: Walker,
  child: Child,
  value: unknown,
  note: Note | undefined,
  ordinal: number,
): void {
  if (note === undefined && writeUsual(walker, child, value, ordinal)) return;
  const { emitter } = walker;
  const { element, form } = child;
  emitter.onValue?.(value, element?.type);
  if ((form === "any" || form === "anyType") && value instanceof AnyElement) {
    writeAnyNode(walker, value, { name: form === "any" ? undefined : element, ordinal });
    return;
  }
  if (!element || form === "any") {
    emitter.report(
      "wrong-type",
      `found ${describeValue(value)} in "${child.field.name}", expected an AnyElement`,
    );
    return;
  }
  emitter.enter(element.local, ordinal);
  if (value === null && element.nillable) writeLeaf(emitter, element, note, undefined, value);
  else if (form === "value") writeLeaf(emitter, element, note, child, value);
  else if (form === "object" && isFields(value)) writeObject(walker, element, value);
  else {
    const expected = form === "object" ? "an object" : "an AnyElement";
    emitter.report("wrong-type", `found ${describeValue(value)}, expected ${expected}`);
    writeLeaf(emitter, element, undefined, undefined, value);
  }
}

/** Writes a simple value; or, without `child`, a nil element. */
function writeLeaf(
  emitter: Emitter,
  element: ElementPlan,
  note: Note | undefined,
  child: Child | undefined,
  value: unknown,
): void {
  const { tags } = emitter;
  let text: string;
  do {
    beginTag(emitter, element, element.type, note);
    text = child ? spell(emitter, child.representation, value, note?.text) : "";
    if (child) {
      const { representation } = child;
      const type = element.type.simpleContent?.type ?? representation;
      text = asSchemaSpells(text, { type, representation }, element, tags);
    }
    const isNoteValid = !child || !note?.type || fitsNotedType(emitter, element, note.type, text);
    if (note?.type && isNoteValid) tags.addAttribute(XSI_NAMESPACE, "type", tags.qualify(...note.type));
    if (!child) tags.addAttribute(XSI_NAMESPACE, "nil", "true");
    if (isNoteValid) addAnyAttributes(emitter, note?.attributes);
  } while (tags.needsNoDefault);
  if (child && staysEmpty(emitter, element, note, child.representation, value)) text = "";
  else if (child && text === "" && !emitter.isFaulty)
    text = emptyText(emitter, element, element.type.simpleContent?.type ?? child.representation);
  startTag(emitter, element, note, false);
  endWithText(emitter, text, note);
}

/** A hidden `xsi:type` must not make a changed value invalid. */
function fitsNotedType(
  emitter: Emitter,
  element: ElementPlan,
  name: readonly [string, string],
  text: string,
): boolean {
  const own = nameOfType(element.descriptor);
  if (own.namespace === name[0] && own.local === name[1]) return true;
  const type = subtypesOf(element.type, element).get(...name);
  const value =
    type && planOf(type).simpleContent?.type.parse(text, { ...emitter.readContext, checksFacets: true });
  return value !== undefined && !(value instanceof Invalid);
}

function writeObject(walker: Walker, element: ElementPlan, object: Fields): void {
  const { emitter } = walker;
  const { tags } = emitter;
  const type = dynamicTypeOf(object, element.type);
  if (typeof type === "string") {
    emitter.report("unknown-type", type);
    writeLeaf(emitter, element, undefined, undefined, object);
    return;
  }
  const note = noteOf(object);
  const isNil = object["$nil"] === true;
  const custom = type.hasCustomContent && hasCustomContent(object) ? object : undefined;
  const slot = isNil || custom ? undefined : type.simpleContent;
  const faults = unknownKeysOf(object, type, emitter.log.suggestions);
  if (faults) for (const fault of faults) emitter.report("unknown-key", fault);
  if (isNil) checkNoContent(emitter, type, object);
  let text: string;
  do {
    beginTag(emitter, element, type, note);
    if ((type !== element.type && !element.alternatives?.types.includes(type.descriptor)) || note?.type) {
      const { namespace, local } = nameOfType(type.descriptor);
      if (local !== undefined) tags.addAttribute(XSI_NAMESPACE, "type", tags.qualify(namespace, local));
    }
    if (isNil) tags.addAttribute(XSI_NAMESPACE, "nil", "true");
    if (note) addAnyAttributes(emitter, note.attributes);
    addFieldAttributes(emitter, type, object, note);
    text = slot ? spell(emitter, slot.representation, object[slot.field], note?.text) : "";
    if (slot) text = asSchemaSpells(text, slot, element, tags);
  } while (tags.needsNoDefault);
  if (slot && staysEmpty(emitter, element, note, slot.representation, object[slot.field])) text = "";
  else if (slot && text === "" && !emitter.isFaulty) text = emptyText(emitter, element, slot.type);
  startTag(
    emitter,
    element,
    note,
    type.content === "elements" && !custom && !note?.kept?.some(({ node }) => typeof node === "string"),
  );
  if (custom) {
    emitter.unmute();
    walker.descend(visitCustomContent(emitter, custom));
  } else if (isNil || type.fields.length === 0 || mixedStaysEmpty(element, note, type, object))
    endWithText(emitter, text, note);
  else {
    emitter.unmute();
    walker.descend(new ObjectVisit(emitter, object, type, note));
  }
}

function checkNoContent(emitter: Emitter, type: TypePlan, object: Fields): void {
  const names = [
    ...type.fields.map((field) => field.name),
    ...(type.simpleContent ? [type.simpleContent.field] : []),
  ];
  const filled = names.find((name) => !isAbsent(object[name]));
  if (filled !== undefined)
    emitter.report("nil-with-content", `found "${filled}" beside $nil, expected only attributes`);
}

function beginTag(
  emitter: Emitter,
  { namespace }: ElementPlan,
  type: TypePlan,
  note: Note | undefined,
): void {
  emitter.tags.begin(namespace, declarationsOf(emitter, namespace, type, note));
  if (emitter.depth === 1) addSchemaLocation(emitter, namespace);
}

function startTag(
  emitter: Emitter,
  { namespace }: ElementPlan,
  note: Note | undefined,
  holdsOnlyElements: boolean,
): void {
  const checkedCount = emitter.tags.tag.attributeCount;
  if (note) addAnyAttributes(emitter, note.unknownAttributes);
  emitter.start(emitter.finishTag(namespace, note?.prefix), holdsOnlyElements, note?.layout, checkedCount);
}

// Writes one value of a field as an element.
import { Invalid } from "@xsdbind/datatypes";
import { XSI_NAMESPACE } from "@xsdbind/xml";
import { subtypesOf } from "../engine/assess.js";
import { hasCustomContent } from "../model/custom-content.js";
import { isAbsent, unknownKeysOf } from "../model/dynamic-type.js";
import { type Fields } from "../model/fields.js";
import { type Note, noteOf } from "../model/note.js";
import { type Child, type Field } from "../plan/child.js";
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
import { memberOf } from "../walk/member.js";
import { moved, versionMoveOf } from "./version-move.js";

/** `held` is the note that the parent holds for this value. */
export function writeMember(walker: Walker, field: Field, entry: unknown, held?: Note): void {
  const { emitter } = walker;
  const member = memberOf(field, entry);
  const { child, value } = member;
  const element = child?.element;
  const own =
    member.is === "object" ? noteOf(member.value) : field.isTagged && child ? noteOf(entry as object) : held;
  if (child && !own && writeUsual(walker, child, value)) return;
  if (child) emitter.onValue?.(value, element?.type);
  if (member.is === "text") return emitter.text(member.value);
  if (member.is === "any")
    return writeAnyNode(walker, value, {
      name: member.child.form === "any" ? undefined : element,
      child: member.child,
    });
  if (element) emitter.enter(child, element, false);
  if (member.is === "misfit") emitter.report(member.code, member.message);
  if (!element) return;
  if (emitter.depth === 1 && own)
    emitter.versionMove = versionMoveOf(value, own, element.namespace, emitter.schema);
  const note = own && emitter.versionMove ? moved(own, emitter.versionMove) : own;
  if (member.is === "object") writeObject(walker, element, member.value, member.type, note);
  else if (member.is === "misfit") writeLeaf(emitter, element, undefined, undefined, value);
  else writeLeaf(emitter, element, note, member.is === "nil" ? undefined : child, value);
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

function writeObject(
  walker: Walker,
  element: ElementPlan,
  object: Fields,
  type: TypePlan,
  note: Note | undefined,
): void {
  const { emitter } = walker;
  const { tags } = emitter;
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

// The ordinary way to write an element that a declaration names.
import { XSI_NAMESPACE } from "@xsdbind/xml";
import { Invalid } from "@xsdbind/datatypes";
import type { Child } from "../content/field.js";
import { hasCustomContent } from "../model/custom-content.js";
import { type Fields, isAbsent } from "../model/fields.js";
import type { RoundTrip } from "../model/round-trip.js";
import type { ElementPlan } from "../plan/element-plan.js";
import { planOf } from "../plan/plans.js";
import { nameOfType, subtypesOf } from "../plan/subtypes.js";
import type { TypePlan } from "../plan/type-plan.js";
import { unknownKeysOf } from "../walk/dynamic-type.js";
import type { Member } from "../walk/member.js";
import { writeCustomContent } from "./any-nodes.js";
import { addAnyAttributes, addFieldAttributes, addSchemaLocation } from "./attributes.js";
import { ChildrenVisit } from "./children-visit.js";
import { declarationsOf } from "./declarations.js";
import type { Emitter } from "./emitter.js";
import type { ModelWriter } from "./model-writer.js";
import { contentText, endWithText, mixedStaysEmpty } from "./text-content.js";
import { spell } from "./value-text.js";

/** Writes the element whole, or its start if it has children. */
export function writeElement(writer: ModelWriter, member: Member, roundTrip: RoundTrip | undefined): void {
  const { emitter } = writer;
  const child = member.child!;
  const element = child.element!;
  const open = emitter.enter(child, element.local);
  if (member.is === "object") return writeObject(writer, element, member.value, member.type, roundTrip);
  if (member.is !== "misfit")
    return writeSimple(emitter, child, member.is === "nil", member.value, roundTrip);
  open.standing = "refused";
  emitter.report(member.code, member.message);
  beginTag(emitter, element, element.type, undefined);
  startTag(emitter, element, undefined, false);
  emitter.end();
}

function writeSimple(
  emitter: Emitter,
  child: Child,
  isNil: boolean,
  value: unknown,
  roundTrip: RoundTrip | undefined,
): void {
  const { tags } = emitter;
  const element = child.element!;
  const { representation } = child;
  const slot = isNil
    ? undefined
    : { type: element.type.simpleContent?.type ?? representation, representation };
  const xsiType = roundTrip?.type;
  let text: string | undefined;
  do {
    beginTag(emitter, element, element.type, roundTrip);
    text = slot && spell(emitter, slot, element, value, roundTrip?.text, roundTrip);
    const stillFits = !xsiType || text === undefined || fitsType(emitter, element, xsiType, text);
    if (xsiType && stillFits) tags.addAttribute(XSI_NAMESPACE, "type", tags.qualify(...xsiType));
    if (isNil) tags.addAttribute(XSI_NAMESPACE, "nil", "true");
    if (stillFits) addAnyAttributes(emitter, roundTrip?.attributes);
  } while (tags.needsNoDefault);
  const content = slot ? contentText(emitter, element, slot, value, text, roundTrip) : "";
  startTag(emitter, element, roundTrip, false);
  endWithText(emitter, content, roundTrip);
}

/** An `xsi:type` that no field shows must not make a changed value invalid. */
function fitsType(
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
  writer: ModelWriter,
  element: ElementPlan,
  object: Fields,
  type: TypePlan,
  roundTrip: RoundTrip | undefined,
): void {
  const { emitter } = writer;
  const { tags } = emitter;
  const isNil = object["$nil"] === true;
  const custom = type.hasCustomContent && hasCustomContent(object) ? object : undefined;
  const slot = isNil || custom ? undefined : type.simpleContent;
  const value = slot && object[slot.field];
  // What `recover` could not read in a root.
  const badText = value === undefined && !emitter.current.checker ? roundTrip?.text : undefined;
  for (const fault of unknownKeysOf(object, type, emitter.log.suggestions))
    emitter.report("unknown-key", fault);
  if (isNil) checkNoContent(emitter, element, type, object);
  const namesType =
    (type !== element.type && !element.alternatives?.types.includes(type.descriptor)) || roundTrip?.type;
  let text: string | undefined;
  do {
    beginTag(emitter, element, type, roundTrip);
    if (namesType) {
      const { namespace, local } = nameOfType(type.descriptor);
      if (local !== undefined) tags.addAttribute(XSI_NAMESPACE, "type", tags.qualify(namespace, local));
    }
    if (isNil) tags.addAttribute(XSI_NAMESPACE, "nil", "true");
    addAnyAttributes(emitter, roundTrip?.attributes);
    addFieldAttributes(emitter, type, object, roundTrip);
    text = slot && (badText ?? spell(emitter, slot, element, value, roundTrip?.text, roundTrip));
  } while (tags.needsNoDefault);
  const content = slot ? contentText(emitter, element, slot, value, text, roundTrip) : "";
  const keepsText = roundTrip?.kept?.some(({ node }) => typeof node === "string");
  startTag(emitter, element, roundTrip, type.content === "elements" && !custom && !keepsText);
  if (custom) writeCustomContent(emitter, custom);
  else if (isNil || type.fields.length === 0 || mixedStaysEmpty(element, roundTrip, type, object))
    endWithText(emitter, content, roundTrip);
  else emitter.traversal.descend(new ChildrenVisit(writer, object, type, roundTrip));
}

function checkNoContent(emitter: Emitter, { nillable }: ElementPlan, type: TypePlan, object: Fields): void {
  const names = [
    ...type.fields.map((field) => field.name),
    ...(type.simpleContent ? [type.simpleContent.field] : []),
  ];
  const filled = names.find((name) => !isAbsent(object[name] ?? undefined));
  if (filled === undefined) return;
  emitter.report("nil-with-content", `found "${filled}" beside $nil, expected only attributes`);
  // The content is not written, and the engine would report it as missing.
  if (!nillable) emitter.current.standing = "refused";
}

function beginTag(
  emitter: Emitter,
  { namespace }: ElementPlan,
  type: TypePlan,
  roundTrip: RoundTrip | undefined,
): void {
  emitter.tags.begin(namespace, declarationsOf(emitter, namespace, type, roundTrip));
  if (emitter.current.depth === 1) addSchemaLocation(emitter, namespace);
}

function startTag(
  emitter: Emitter,
  { namespace }: ElementPlan,
  roundTrip: RoundTrip | undefined,
  holdsOnlyElements: boolean,
): void {
  const checkedCount = emitter.tags.tag.attributeCount;
  addAnyAttributes(emitter, roundTrip?.unknownAttributes, undefined, true);
  const tag = emitter.finishTag(namespace, emitter.options.prefixes === false ? "" : roundTrip?.prefix);
  emitter.start(tag, holdsOnlyElements, roundTrip, checkedCount);
}

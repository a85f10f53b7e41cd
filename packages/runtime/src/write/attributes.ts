import { describeValue, equalValues, Invalid, type SimpleType, type WriteContext } from "@xsdbind/datatypes";
import { isNCName, XMLNS_NAMESPACE, XSI_NAMESPACE } from "@xsdbind/xml";
import type { AnyAttribute } from "../model/any-element.js";
import { type Fields, isObject, isPlainObject } from "../model/fields.js";
import { memberNoteOf } from "../model/member-notes.js";
import type { Note } from "../model/note.js";
import { NameTable } from "../plan/name-table.js";
import type { TypePlan } from "../plan/type-plan.js";
import { asSchemaSpells, type AttributePlan } from "../plan/value-slot.js";
import type { Emitter } from "./emitter.js";

/** For comparing values by their text, without declaring any prefix. */
const COMPARING: WriteContext = { version: "1.1", prefixFor: (namespace) => namespace };

export function isSameValue(type: SimpleType, a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  const text = type.format(a, COMPARING);
  return typeof text === "string" && text === type.format(b, COMPARING);
}

/** Whether a noted text still stands for a value. A stored model may hold "Z" in a value whose note has "+00:00". */
function spells({ readContext }: Emitter, type: SimpleType, spelling: string, value: unknown): boolean {
  const spelt = type.parse(spelling, readContext);
  if (spelt instanceof Invalid) return false;
  if (isSameValue(type, spelt, value)) return true;
  const withZ = spelling.replace(/[+-]00:00/g, "Z");
  return equalValues(spelt, value) && isSameValue(type, type.parse(withZ, readContext), value);
}

/** The text of a simple value: as it was spelt, if a note tells and the value is unchanged. */
export function spell(
  emitter: Emitter,
  type: SimpleType,
  value: unknown,
  spelling: string | undefined,
  step = "",
): string {
  if (spelling !== undefined && spells(emitter, type, spelling, value)) return spelling;
  const text = type.format(value, emitter.tags);
  // Also without validation, since a reader would refuse it.
  const isLong = typeof text === "string" && text.length > emitter.readContext.maxNumberLength;
  const reading = isLong ? type.parse(text, emitter.readContext) : undefined;
  const fault = reading instanceof Invalid && reading.code === "limit" ? reading : text;
  if (typeof fault === "string") return fault;
  emitter.report(fault.code, fault.describe(emitter.log.suggestions), step && `/@${step}`);
  return "";
}

/** Adds the attributes that an object's fields hold to the tag at hand. */
export function addFieldAttributes(
  emitter: Emitter,
  type: TypePlan,
  object: Fields,
  note: Note | undefined,
): void {
  const { attributes } = type;
  for (let index = 0; index < attributes.length; index++) {
    const plan = attributes[index]!;
    // A type may declare xsi:nil or xsi:type, which the writer has then added by itself.
    if (plan.namespace === XSI_NAMESPACE && isOnTag(emitter, plan)) continue;
    let value = object[plan.field];
    if (value === undefined) {
      if (!plan.required || !plan.isFixed) continue;
      value = plan.presetValue(emitter.readContext);
    } else if (plan.preset !== undefined && isUnspokenDefault(emitter, plan, object, note)) continue;
    const spelling = note && memberNoteOf(note, plan.field, 0)?.text;
    const text = spell(emitter, plan.representation, value, spelling, plan.local);
    emitter.tags.addAttribute(plan.namespace, plan.local, asSchemaSpells(text, plan, plan, emitter.tags));
  }
  if (type.anyAttribute) addAnyAttributes(emitter, object[type.anyAttribute.field]);
}

function isOnTag({ tags: { tag } }: Emitter, { namespace, local }: AttributePlan): boolean {
  return tag.attributes
    .slice(0, tag.attributeCount)
    .some((each) => each.local === local && each.namespace === namespace);
}

function isUnspokenDefault(
  emitter: Emitter,
  plan: AttributePlan,
  object: Fields,
  note: Note | undefined,
): boolean {
  if (plan.required) return false;
  // In a literal, whatever is there was given.
  const isLiteral = note === undefined && isPlainObject(object);
  if (!emitter.options.omitDefaults && (isLiteral || note?.given?.includes(plan.field))) return false;
  return isSameValue(plan.representation, object[plan.field], plan.presetValue(emitter.readContext));
}

/** Adds attributes whose names come from the model and not from the schema, and so need checking. */
export function addAnyAttributes(emitter: Emitter, attributes: unknown): void {
  if (attributes === undefined) return;
  if (!Array.isArray(attributes)) {
    emitter.report("wrong-type", `found ${describeValue(attributes)}, expected an array of { name, value }`);
    return;
  }
  if (attributes.length === 0) return;
  const { tag } = emitter.tags;
  const taken = new NameTable<true>();
  for (const { namespace, local } of tag.attributes.slice(0, tag.attributeCount))
    taken.set(namespace, local, true);
  for (const attribute of attributes as unknown[]) {
    if (!isAnyAttribute(attribute)) {
      emitter.report(
        "wrong-type",
        `found ${describeValue(attribute)}, expected an attribute as { name, value } with strings`,
      );
      continue;
    }
    if (isReplacedHint(emitter, attribute)) continue;
    const { name, namespace = "", prefix, value } = attribute;
    if (!isNCName(name) || namespace === XMLNS_NAMESPACE || (namespace === "" && name === "xmlns")) {
      emitter.report("invalid-name", `found ${describeValue(name)}, expected the local name of an attribute`);
    } else if (taken.get(namespace, name)) {
      emitter.report("unexpected-attribute", `found the attribute "${name}" twice`, `/@${name}`);
    } else {
      taken.set(namespace, name, true);
      emitter.tags.addAttribute(namespace, name, value, prefix);
    }
  }
}

function isAnyAttribute(value: unknown): value is AnyAttribute {
  if (!isObject(value)) return false;
  return [value["name"], value["value"], value["namespace"] ?? "", value["prefix"] ?? ""].every(
    (part) => typeof part === "string",
  );
}

function isReplacedHint({ depth, options }: Emitter, { namespace, name }: AnyAttribute): boolean {
  return (
    depth === 1 &&
    options.schemaLocation !== undefined &&
    namespace === XSI_NAMESPACE &&
    (name === "schemaLocation" || name === "noNamespaceSchemaLocation")
  );
}

/** Adds the `schemaLocation` option to the root. */
export function addSchemaLocation({ tags, options }: Emitter, rootNamespace: string): void {
  const schemaLocation = options.schemaLocation ?? {};
  const hints =
    typeof schemaLocation === "string"
      ? [[rootNamespace, schemaLocation] as const]
      : Object.entries(schemaLocation);
  // White space would split a location in two.
  const pairs = hints.flatMap(([namespace, location]) =>
    namespace === "" ? [] : [namespace, location.replace(/[ \t\r\n]/g, encodeURIComponent)],
  );
  const unqualified = hints.find(([namespace]) => namespace === "");
  if (pairs.length > 0) tags.addAttribute(XSI_NAMESPACE, "schemaLocation", pairs.join(" "));
  if (unqualified) tags.addAttribute(XSI_NAMESPACE, "noNamespaceSchemaLocation", unqualified[1]);
}

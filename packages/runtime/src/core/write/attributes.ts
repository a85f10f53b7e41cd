import {
  attributesOf,
  isNCName,
  type NamespaceScope,
  splitQName,
  XMLNS_NAMESPACE,
  XSI_NAMESPACE,
} from "@xsdbind/xml";
import { describeValue } from "@xsdbind/datatypes";
import { NameTable } from "../content/name-table.js";
import type { AnyAttribute } from "../model/any-element.js";
import { type Fields, isObject } from "../model/fields.js";
import { memberRoundTripOf } from "../model/member-round-trips.js";
import type { RoundTrip } from "../model/round-trip.js";
import { isSchemaHint } from "../model/schema-hints.js";
import type { TypePlan } from "../plan/type-plan.js";
import type { AttributePlan } from "../plan/value-slot.js";
import { isOmittedDefault } from "../walk/defaults.js";
import { attributeIn } from "../walk/loose-inputs.js";
import type { Emitter } from "./emitter.js";
import { spell } from "./value-text.js";

/** Adds the attributes that an object's fields hold to the tag at hand. */
export function addFieldAttributes(
  emitter: Emitter,
  type: TypePlan,
  object: Fields,
  roundTrip: RoundTrip | undefined,
): void {
  const { attributes } = type;
  for (let index = 0; index < attributes.length; index++) {
    const plan = attributes[index]!;
    // A type may declare xsi:nil or xsi:type, which the writer has then added by itself.
    if (plan.namespace === XSI_NAMESPACE && isOnTag(emitter, plan)) continue;
    let value = attributeIn(plan, object[plan.field]);
    if (value === undefined) {
      if (
        !plan.required ||
        !plan.isFixed ||
        roundTrip?.unknownAttributes?.some(({ name }) => name === plan.local)
      )
        continue;
      value = plan.sharedConstraintValue(emitter.readContext);
    } else if (isOmittedDefault(plan, object, roundTrip, emitter.readContext, emitter.options.omitDefaults))
      continue;
    const spelling = roundTrip && memberRoundTripOf(roundTrip, plan.field, 0)?.text;
    emitter.tags.addAttribute(
      plan.namespace,
      plan.local,
      spell(emitter, plan, plan, value, spelling, roundTrip, plan.local),
    );
  }
  if (type.anyAttribute) addAnyAttributes(emitter, object[type.anyAttribute.field]);
}

function isOnTag({ tags: { tag } }: Emitter, { namespace, local }: AttributePlan): boolean {
  return attributesOf(tag).some((each) => each.local === local && each.namespace === namespace);
}

/**
 * Adds attributes whose names come from the model and not from the schema, and so need checking. With `typeScope`,
 * an `xsi:type` is read in that scope and written with a prefix of the output.
 */
export function addAnyAttributes(
  emitter: Emitter,
  attributes: unknown,
  typeScope?: NamespaceScope,
  areKept?: boolean,
): void {
  if (attributes === undefined || attributes === null) return;
  if (!Array.isArray(attributes)) {
    emitter.report("wrong-type", `found ${describeValue(attributes)}, expected an array of { name, value }`);
    return;
  }
  if (attributes.length === 0) return;
  const { tag } = emitter.tags;
  const taken = new NameTable<true>();
  for (const { namespace, local } of attributesOf(tag)) taken.set(namespace, local, true);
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
      // One that was kept for its bad value gives way to its field.
      if (!areKept) emitter.report("unexpected-attribute", `found the attribute "${name}" twice`, name);
    } else {
      taken.set(namespace, name, true);
      const [typePrefix, typeName] =
        typeScope && namespace === XSI_NAMESPACE && name === "type" ? splitQName(value) : [];
      const typeNamespace = typePrefix === undefined ? undefined : typeScope?.resolve(typePrefix);
      const text = typeNamespace === undefined ? value : emitter.tags.qualify(typeNamespace, typeName!);
      emitter.tags.addAttribute(namespace, name, text, prefix);
    }
  }
}

function isAnyAttribute(value: unknown): value is AnyAttribute {
  if (!isObject(value)) return false;
  return [value["name"], value["value"], value["namespace"] ?? "", value["prefix"] ?? ""].every(
    (part) => typeof part === "string",
  );
}

function isReplacedHint({ current, options }: Emitter, { namespace, name }: AnyAttribute): boolean {
  return current.depth === 1 && options.schemaLocation != null && isSchemaHint(namespace, name);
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

// What the properties of an object are, for `clone` and `equals`, which are given no descriptor.
import { NamespaceScope } from "@xsdbind/xml";
import { type SimpleType, SimpleValue } from "@xsdbind/datatypes";
import type { Field } from "../../core/content/field.js";
import { AnyElement } from "../../core/model/any-element.js";
import { type CustomContent, hasCustomContent } from "../../core/model/custom-content.js";
import { type Fields, isFields, isPlainObject } from "../../core/model/fields.js";
import { markedTypeOf } from "../../core/model/instance-type.js";
import { planOf } from "../../core/plan/plans.js";
import type { TypePlan } from "../../core/plan/type-plan.js";
import { dynamicTypeOf } from "../../core/walk/dynamic-type.js";
import { memberOf } from "../../core/walk/member.js";

/** What the schema says of a value: its simple type, its complex type, the field that it is in, or nothing. */
export type Role =
  | { readonly simple: SimpleType; readonly complex?: undefined; readonly field?: undefined }
  | { readonly simple?: undefined; readonly complex: TypePlan; readonly field?: undefined }
  | { readonly simple?: undefined; readonly complex?: undefined; readonly field?: Field };

export const NO_ROLE: Role = {};

/** The role of an object that is no array, as exact as its place and its class can tell. */
export function roleOf(object: object, role: Role): Role {
  if (role.field && !role.field.isTagged) role = roleInField(role.field, object);
  const marked = role === NO_ROLE ? markedTypeOf(object) : undefined;
  const complex = marked && dynamicTypeOf(object as Fields, planOf(marked));
  return typeof complex === "object" ? { complex } : role;
}

/** The role of what an object of this role holds under a key. */
export function roleInside(object: object, { complex, field }: Role, key: string): Role {
  if (field) return key === "value" ? roleInField(field, object) : NO_ROLE;
  const inner = complex?.model.fields.get(key);
  if (inner) return { field: inner };
  const slot = complex?.valueSlots.get(key);
  return slot ? { simple: slot.representation } : NO_ROLE;
}

/** The role of the items in an array: the values of a repeated element, or the items of one list. */
export function itemRoleOf(role: Role): Role {
  const { field, simple } = role;
  if (!field) return simple ? { simple: simple.itemType ?? simple } : NO_ROLE;
  if (field.isTagged || field.first?.form !== "value") return role;
  const own = { simple: field.first.representation };
  return field.isArray ? own : itemRoleOf(own);
}

function roleInField(field: Field, entry: object): Role {
  const member = memberOf(field, entry);
  if (member.is === "simple") return { simple: member.child.representation };
  return member.is === "object" ? { complex: member.type } : NO_ROLE;
}

/** Whether an object must be taken whole, as its properties may not be all of its state. */
export function isOpaque(object: object, { simple, complex }: Role): boolean {
  if (complex) return false;
  if (object instanceof SimpleValue || object instanceof NamespaceScope || !isFields(object)) return true;
  if (isPlainObject(object)) return simple !== undefined && (Object.isFrozen(object) || hasMethods(object));
  if (simple) return true;
  return !hasCustomContent(object) && (Object.keys(object).length === 0 || isOfValueClass(object));
}

function hasMethods(object: object): boolean {
  return Object.values(Object.getOwnPropertyDescriptors(object)).some(
    ({ get, value }) => get !== undefined || typeof value === "function",
  );
}

/** A custom complex type may have these methods too, but the generated class that it extends has neither. */
function isOfValueClass(instance: object): boolean {
  let firstClass: object = Object.getPrototypeOf(instance);
  while (!isPlainObject(firstClass)) firstClass = Object.getPrototypeOf(firstClass);
  return Object.hasOwn(firstClass, "equals") || Object.hasOwn(firstClass, "toString");
}

/** What a custom class would write, as one element. */
export function writtenContentOf(object: CustomContent): AnyElement {
  const content = object.writeContent();
  return content instanceof AnyElement
    ? content
    : new AnyElement({ name: "content", children: [...content] });
}

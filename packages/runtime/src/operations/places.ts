// Walks the objects of a model in document order.
import type { SimpleType } from "@xsdbind/datatypes";
import type { Descriptor } from "../descriptors/descriptors.js";
import { AnyElement } from "../model/any-element.js";
import { dynamicTypeOf } from "../model/dynamic-type.js";
import { type Fields, isFields, isObject } from "../model/fields.js";
import { noteOf } from "../model/note.js";
import type { Child, Field } from "../plan/child.js";
import { rootPlanOf } from "../plan/root-plan.js";
import type { TypePlan } from "../plan/type-plan.js";
import { orderedEntries } from "../write/child-order.js";

/** Where an object stands. */
export interface Place {
  readonly object: object;
  readonly container: Place | undefined;
  /** The last step of its path. */
  readonly step: string;
  /** Undefined for an `AnyElement`. */
  readonly type: TypePlan | undefined;
}

/** Sees a simple value with its declared type, the type that represents it, and the object that holds it. */
type ValueListener = (value: unknown, type: SimpleType, representation: SimpleType, holder: object) => void;

/** An object that occurs twice has only its first place, so a cycle ends. */
export function placesOf(descriptor: Descriptor, root: unknown, onValue: ValueListener): Map<object, Place> {
  const places = new Map<object, Place>();
  const [child, value] = untag(rootPlanOf(descriptor).field, root);
  const first = child && placeOf(child, value, undefined, "");
  const pending = first ? [first] : [];
  for (let place = pending.pop(); place; place = pending.pop()) {
    if (places.has(place.object)) continue;
    places.set(place.object, place);
    const inside = place.type ? typedPlacesIn(place, place.type, onValue) : untypedPlacesIn(place);
    for (const each of inside.toReversed()) pending.push(each);
  }
  return places;
}

function typedPlacesIn(container: Place, type: TypePlan, onValue: ValueListener): Place[] {
  const object = container.object as Fields;
  for (const slot of [...type.attributes, type.simpleContent]) {
    if (slot) onValue(object[slot.field], slot.type, slot.representation, object);
  }
  const valuesIn = ({ name, isArray }: Field): readonly unknown[] => {
    const value = object[name];
    if (value === undefined) return [];
    return isArray && Array.isArray(value) ? value : [value];
  };
  const places: Place[] = [];
  const nextIndex = createCounter();
  for (const entry of orderedEntries(type, noteOf(object), valuesIn)) {
    if (!entry.field) continue;
    const [child, value] = untag(entry.field, entry.value);
    if (!child) continue;
    const declared = child.element?.descriptor;
    if (child.form === "value" && declared?.kind === "simple")
      onValue(value, declared, child.representation, object);
    const index = nextIndex(nameOf(child, value));
    const place = placeOf(child, value, container, entry.field.isArray ? index : "");
    if (place) places.push(place);
  }
  return places;
}

function untypedPlacesIn(container: Place): Place[] {
  const nextIndex = createCounter();
  return (container.object as AnyElement)
    .elements()
    .map((object) => ({ object, container, step: object.name + nextIndex(object.name), type: undefined }));
}

function untag(field: Field, member: unknown): [child: Child | undefined, value: unknown] {
  if (!field.isTagged) return [field.first, member];
  return isObject(member)
    ? [field.children.get(String(member["kind"])), member["value"]]
    : [undefined, member];
}

function placeOf(
  child: Child,
  object: unknown,
  container: Place | undefined,
  index: string,
): Place | undefined {
  const step = nameOf(child, object) + index;
  if (object instanceof AnyElement) return { object, container, step, type: undefined };
  if (child.form !== "object" || !child.element || !isFields(object)) return undefined;
  const type = dynamicTypeOf(object, child.element.type);
  return { object, container, step, type: typeof type === "string" ? child.element.type : type };
}

function nameOf(child: Child, value: unknown): string {
  return child.form === "any" && value instanceof AnyElement ? value.name : (child.element?.local ?? "*");
}

/** Gives "[1]", "[2]" and so on for each name. */
function createCounter(): (name: string) => string {
  const counts = new Map<string, number>();
  return (name) => {
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return `[${count}]`;
  };
}

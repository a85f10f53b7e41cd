import { describeValue, nearestName, quote, type SuggestionBudget } from "@xsdbind/datatypes";
import type { ComplexType } from "../descriptors/descriptors.js";
import { joinWithOr, showQuoted } from "../issues/wording.js";
import { type Fields, isAbsent } from "../model/fields.js";
import { markedTypeOf } from "../model/instance-type.js";
import { planOf } from "../plan/plans.js";
import { derivesFrom, type Family, familyOf, tagOf } from "../plan/subtypes.js";
import type { TypePlan } from "../plan/type-plan.js";

/** The type of an object in a place of a declared type: its class's, or the one that `$type` or its keys name. A string says what is wrong. */
export function dynamicTypeOf(object: Fields, declared: TypePlan): TypePlan | string {
  const { descriptor } = declared;
  if (descriptor.kind === "simple") return declared;
  const tag = object["$type"] ?? undefined;
  if (tag !== undefined) return taggedTypeOf(tag, declared, (family) => family.byTag);
  let prototype: unknown = Object.getPrototypeOf(object);
  if (prototype === declared.prototype) return declared;
  for (; prototype !== Object.prototype && prototype !== null; prototype = Object.getPrototypeOf(prototype)) {
    const type = familyOf(descriptor).byPrototype.get(prototype);
    if (type) return planOf(type);
  }
  // An instance from another version of the schema has the type of the same name.
  const foreign = markedTypeOf(object);
  const namesake = foreign && familyOf(descriptor).byTag.get(tagOf(foreign) ?? null);
  if (namesake) return planOf(namesake);
  return descriptor.definition.subtypes ? typeByKeys(object, declared, familyOf(descriptor)) : declared;
}

/** A spread keeps an instance's keys, undefined ones too. They name the least derived subtype that has them all. */
function typeByKeys(object: Fields, declared: TypePlan, { byPrototype }: Family): TypePlan | string {
  const strange = Object.keys(object).filter((key) => !declared.keys.has(key));
  if (strange.length === 0) return declared;
  const types = [...byPrototype.values()].map(planOf).filter((type) => !type.abstract);
  const telling = strange.filter((key) => types.some((type) => type.keys.has(key)));
  // Keys of several subtypes may stand side by side, as long as only those of one hold something.
  for (const keys of [telling, telling.filter((key) => !isAbsent(object[key]))]) {
    if (keys.length === 0) break;
    const fitting = types
      .filter((type) => keys.every((key) => type.keys.has(key)))
      .map((type) => type.descriptor);
    const [first, ...others] = fitting.filter(
      (type) => !fitting.some((base) => base !== type && derivesFrom(type, base)),
    );
    if (!first) continue;
    if (others.length === 0) return planOf(first);
    const tags = [first, ...others].map((type) => showQuoted(String(tagOf(type as ComplexType))));
    return `found the key "${keys[0]}", which several subtypes have; expected $type to be ${joinWithOr(tags)}`;
  }
  return declared;
}

/** The type that a `$type` names, if there is one. A string says what is wrong. */
export function taggedTypeOf(
  tag: unknown,
  declared: TypePlan,
  typesOf: (family: Family) => Family["byTag"],
): TypePlan | string {
  if (tag === undefined || declared.descriptor.kind === "simple") return declared;
  const types = typesOf(familyOf(declared.descriptor));
  const named = types.get(tag);
  if (named) return planOf(named);
  const tags = [...types.keys()].filter((each) => typeof each === "string").map(showQuoted);
  return `found ${describeValue(tag)} in $type, expected ${tags.length > 0 ? joinWithOr(tags) : "no $type"}`;
}

const NO_FAULTS: readonly string[] = [];

/** What is wrong with each key that holds something and is no field of the type. */
export function unknownKeysOf(object: Fields, type: TypePlan, budget: SuggestionBudget): readonly string[] {
  let faults: string[] | undefined;
  if (type.definition?.custom && object instanceof type.definition.class) return NO_FAULTS;
  for (const key in object) {
    if (type.keys.has(key) || key === "$type" || isAbsent(object[key])) continue;
    if (key === "$nil" && object[key] === true) continue;
    const nearest = nearestName(key, type.keys, budget);
    const hint = nearest === undefined ? "" : `; did you mean "${nearest}"?`;
    const expected =
      type.keys.size > 0 ? joinWithOr([...type.keys].map(showQuoted)) : "an object with no keys";
    (faults ??= []).push(`found the key ${quote(key)}, expected ${expected}${hint}`);
  }
  return faults ?? NO_FAULTS;
}

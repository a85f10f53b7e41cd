import { NameTable } from "../content/name-table.js";
import type { Derivation, TypeList } from "../descriptors/definitions.js";
import type { ComplexType, TypeDescriptor } from "../descriptors/descriptors.js";
import { isAnyType } from "../model/any-element.js";
import type { ElementPlan } from "./element-plan.js";
import { derivationOf, type TypePlan } from "./type-plan.js";

/** The namespace and name of a type; the name is undefined if it is anonymous. */
export function nameOfType(type: TypeDescriptor): { namespace: string; local: string | undefined } {
  const named = type.kind === "simple" ? type : type.definition;
  return { namespace: named.namespace ?? "", local: named.name };
}

export function tableOfTypes(types: Iterable<TypeDescriptor>): NameTable<TypeDescriptor> {
  const table = new NameTable<TypeDescriptor>();
  for (const type of types) {
    const { namespace, local } = nameOfType(type);
    if (local !== undefined) table.set(namespace, local, type);
  }
  return table;
}

/** A complex type and every named type derived from it. */
export interface Family {
  readonly byName: NameTable<TypeDescriptor>;
  readonly byPrototype: ReadonlyMap<unknown, ComplexType>;
  /** By what a literal says in `$type`. */
  readonly byTag: ReadonlyMap<unknown, ComplexType>;
}

const families = /* @__PURE__ */ new WeakMap<ComplexType, Family>();

export function familyOf(head: ComplexType): Family {
  let family = families.get(head);
  if (!family) {
    const members = [head];
    for (const member of members) members.push(...(member.definition.subtypes ?? []));
    family = {
      byName: tableOfTypes(members),
      byPrototype: new Map(members.map((member) => [member.definition.class.prototype, member])),
      byTag: new Map(members.map((member) => [tagOf(member), member])),
    };
    families.set(head, family);
  }
  return family;
}

/** What a literal says in `$type`. */
export function tagOf({ definition }: ComplexType): string | undefined {
  return definition.$type ?? definition.name;
}

const listed = /* @__PURE__ */ new WeakMap<TypeList, NameTable<TypeDescriptor>>();

export function tableOfList(list: TypeList): NameTable<TypeDescriptor> {
  let table = listed.get(list);
  if (!table) listed.set(list, (table = tableOfTypes(list())));
  return table;
}

/**
 * The first blocked step on the way from a type up to the declared one (Part 1, 3.4.6 and 3.14.6).
 * A member of a union counts as its restriction.
 */
export function blockedStep(
  actual: TypeDescriptor,
  declared: TypeDescriptor,
  block: readonly Derivation[],
): Derivation | undefined {
  for (let type: TypeDescriptor | undefined = actual; type && type !== declared && !isAnyType(type);) {
    const step = type.kind === "simple" ? "restriction" : derivationOf(type.definition);
    if (block.includes(step)) return step;
    type = type.kind === "simple" ? type.base : type.definition.base;
  }
  return undefined;
}

export function derivesFrom(actual: TypeDescriptor, declared: TypeDescriptor): boolean {
  if (actual === declared || isAnyType(declared)) return true;
  if (declared.kind === "simple" && declared.memberTypes.some((member) => derivesFrom(actual, member)))
    return true;
  const base = actual.kind === "simple" ? actual.base : actual.definition.base;
  return base !== undefined && derivesFrom(base, declared);
}

export function describeType(type: TypeDescriptor): string {
  const { local } = nameOfType(type);
  return local === undefined ? "its anonymous type" : `the type ${local}`;
}

/** The types that `xsi:type` can name on an element of this type, the type itself aside. */
export function subtypesOf(declared: TypePlan, element: ElementPlan | undefined): NameTable<TypeDescriptor> {
  const { descriptor, anyAttribute } = declared;
  if (descriptor.kind === "simple")
    return element?.subtypes ? tableOfList(element.subtypes) : tableOfTypes([]);
  return isAnyType(descriptor) && anyAttribute?.globals
    ? anyAttribute.globals.tables.types
    : familyOf(descriptor).byName;
}

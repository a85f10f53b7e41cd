// What a type declares of its children.
import type { AnyElement, ElementPlan, Field, TypePlan } from "@xsdbind/runtime";

const members = /* @__PURE__ */ new WeakMap<TypePlan, ReadonlyMap<ElementPlan, Field>>();

/** The declarations in the order of the content model, each with the field that it fills. */
export function membersOf(type: TypePlan): ReadonlyMap<ElementPlan, Field> {
  let known = members.get(type);
  if (!known) {
    const children = type.model.leaves.flatMap((leaf) => leaf.children);
    known = new Map(children.flatMap(({ element, field }) => (element ? [[element, field] as const] : [])));
    members.set(type, known);
  }
  return known;
}

/** The declaration of a child, be it local or found through a wildcard. */
export function declarationIn(type: TypePlan, { namespace, name }: AnyElement): ElementPlan | undefined {
  const { model } = type;
  const declared = model.termsByName.get(namespace, name)?.[0]?.child.element;
  if (declared) return declared;
  const taker = model.wildcardTerms.find(({ child }) => model.allows(child, namespace, name));
  if (taker) return taker.child.wildcard?.globals?.tables.elements.get(namespace, name);
  // Toolkits disagree on whether accessors are qualified.
  return [...membersOf(type).keys()].find(({ local }) => local === name);
}

/** The member of a type that has just one, if it repeats. An array is such a type. */
export function repeatedMemberOf({ fields }: TypePlan): ElementPlan | undefined {
  const [field] = fields;
  return fields.length === 1 && field?.isArray && !field.isTagged ? field.first?.element : undefined;
}

/** The declaration of the items, if the WSDL derives the type from `soapenc:Array`. */
export function itemOf(type: TypePlan): ElementPlan | undefined {
  return type.definition?.encodedArray ? repeatedMemberOf(type) : undefined;
}

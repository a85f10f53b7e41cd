import { type AttributeUse, type ComplexTypeComponent, nameKey } from "@xsdbind/frontend";
import { type FieldNaming, type FieldSource, nameFields } from "../names/field-names.js";
import { entryOf, groupBy } from "../tables.js";
import { isMixed } from "../type-facts.js";
import { contentTreeOf, type GroupNode, isRequired, type LeafNode, leavesOf } from "./content-tree.js";
import { withOpenContent } from "./open-content.js";
import { fitsRepresentation, destinationsInBase } from "./restriction.js";
import {
  type ElementField,
  type Field,
  fieldsOf,
  type Member,
  type Destination,
  type Shape,
} from "./shape.js";
import { isArraySlot, type Slot, slotsOf } from "./slots.js";
import { firstNamedOf, writeOrderOf } from "./write-order.js";

/** The shape of each type. `types` lists bases before what derives from them. */
export function shapeTypes(
  types: readonly ComplexTypeComponent[],
  naming: FieldNaming,
): Map<ComplexTypeComponent, Shape> {
  const shapes = new Map<ComplexTypeComponent, Shape>();
  for (const type of types) {
    const base = type.base?.kind === "complexType" ? shapes.get(type.base) : undefined;
    const { content } = type;
    const particle =
      content.kind !== "elements"
        ? undefined
        : base && type.derivation === "extension"
          ? content.ownParticle
          : content.particle;
    const tree = particle && contentTreeOf(particle);
    const shape =
      type.derivation === "extension"
        ? extend(type, tree, base, naming)
        : ((base && restrict(type, tree, base, naming)) ?? extend(type, tree, undefined, naming));
    shapes.set(type, withOpenContent(shape));
  }
  return shapes;
}

/** Adds the fields of a type's own content and attributes to those of its base class, if it has one. */
function extend(
  type: ComplexTypeComponent,
  tree: GroupNode | undefined,
  base: Shape | undefined,
  naming: FieldNaming,
): Shape {
  const { content } = type;
  const inherited = fieldsOf(base, "elements");
  // Mixed or not is the base's decision, once it has content (Part 1, 3.4.6, cos-ct-extends 1.4.3.2.2.1).
  const inheritedText =
    type.base?.kind === "complexType" && isMixed(type.base)
      ? inherited.find((field) => field.hasText)
      : undefined;
  const startsText = isMixed(type) && (base?.firstNamed.length ?? 0) === 0 && !inheritedText;
  const slots = tree && !inheritedText && !startsText ? slotsOf(tree) : [];
  const startsValue = content.kind === "simple" && fieldsOf(base, "value").length === 0;
  const sources: FieldSource[] = [
    ...(startsValue ? ["value" as const] : []),
    ...(startsText ? ["content" as const] : []),
    ...slots,
  ];
  const { members, names } = withAttributes(type, base, sources, naming);

  const own = new Map<string, Member>();
  if (startsValue) {
    const name = entryOf(names, "value");
    own.set(name, { field: { role: "value", name, type: content.type }, isRequired: true });
  }
  const textField = startsText ? textFieldOf(entryOf(names, "content"), tree) : inheritedText;
  const fieldByLeaf = new Map(
    slots.flatMap((slot) => {
      const field = fieldOf(slot, entryOf(names, slot));
      return slot.nodes.flatMap(leavesOf).map((leaf) => [leaf, field] as const);
    }),
  );
  const destinations = new Map(
    leavesOf(tree).map((leaf) => [leaf, { field: textField ?? entryOf(fieldByLeaf, leaf) }]),
  );
  if (textField) {
    const before = base?.members.get(textField.name);
    const isNeeded = (before?.isRequired ?? false) || isRequired(destinations.keys());
    const terms = [...(before?.terms ?? []), ...leavesOf(tree).map(({ term }) => term)];
    own.set(textField.name, { field: textField, isRequired: isNeeded, terms });
  } else for (const member of elementMembersOf(destinations)) own.set(member.field.name, member);

  const joinsAll = tree?.kind === "all" && (base?.firstNamed.length ?? 0) > 0;
  const ownOrder = writeOrderOf(destinations);
  const baseOrder = base ? base.order : [];
  const all = new Map([...(base?.members ?? []), ...own, ...members]);
  return {
    type,
    base,
    members: all,
    fieldNames: new Set([...(base?.fieldNames ?? []), ...all.keys()]),
    tree,
    destinations,
    order: textField
      ? [textField]
      : joinsAll
        ? undefined
        : ownOrder && baseOrder && [...baseOrder, ...ownOrder],
    firstNamed: textField ? [textField] : [...(base?.firstNamed ?? []), ...firstNamedOf(destinations)],
  };
}

/** Keeps the fields of the base class; undefined if the type allows something that they cannot hold. */
function restrict(
  type: ComplexTypeComponent,
  tree: GroupNode | undefined,
  base: Shape,
  naming: FieldNaming,
): Shape | undefined {
  const destinations = destinationsInBase(tree, base);
  if (!destinations) return undefined;
  const { content } = type;
  const own = new Map(elementMembersOf(destinations).map((member) => [member.field.name, member]));
  const textField = isMixed(type) ? fieldsOf(base, "elements").find((field) => field.hasText) : undefined;
  if (isMixed(type) && !textField) return undefined;
  if (textField && !own.has(textField.name))
    own.set(textField.name, { field: textField, isRequired: false, terms: [] });
  if (content.kind === "simple") {
    const [field] = fieldsOf(base, "value");
    if (!field || !fitsRepresentation(content.type, field.type)) return undefined;
    own.set(field.name, { field, isRequired: true });
  }
  const members = new Map([...own, ...withAttributes(type, base, [], naming).members]);
  for (const { field, isRequired: wasRequired } of base.members.values()) {
    const member = members.get(field.name);
    if (wasRequired && !member?.isRequired) return undefined;
    const { use } = member ?? {};
    if (
      use &&
      field.role === "attribute" &&
      !fitsRepresentation(use.declaration.type, field.use.declaration.type)
    )
      return undefined;
  }
  return {
    type,
    base,
    members,
    fieldNames: new Set([...base.fieldNames, ...members.keys()]),
    tree,
    destinations,
    order: textField ? [textField] : writeOrderOf(destinations),
    firstNamed: textField ? [textField] : firstNamedOf(destinations),
  };
}

/** The members for all of a type's attributes, and the names of its new fields, `sources` included. */
function withAttributes(
  type: ComplexTypeComponent,
  base: Shape | undefined,
  sources: readonly FieldSource[],
  naming: FieldNaming,
): { members: Map<string, Member>; names: Map<FieldSource, string> } {
  const inherited = new Map<AttributeUse | undefined, Member>();
  base?.members.forEach((member) => inherited.set(member.use, member));
  const changedUses = type.attributeUses.filter((use) => !inherited.has(use));
  const fieldsByName = new Map(
    changedUses.length > 0
      ? fieldsOf(base, "attribute").map((field) => [nameKey(field.use.declaration), field])
      : [],
  );
  const inheritedField = (use: AttributeUse): Field | undefined => fieldsByName.get(nameKey(use.declaration));
  const [inheritedAny] = fieldsOf(base, "anyAttributes");
  const newAny = type.attributeWildcard && !inheritedAny ? ["anyAttributes" as const] : [];
  const newUses = changedUses.filter((use) => !inheritedField(use));
  const names = nameFields(type, [...sources, ...newUses, ...newAny], base, naming);
  // An unchanged attribute keeps its base's member, by which later passes see that they can skip it.
  const members = type.attributeUses.map(
    (use): Member =>
      inherited.get(use) ?? {
        field: inheritedField(use) ?? { role: "attribute", name: entryOf(names, use), use },
        isRequired: use.required,
        use,
      },
  );
  if (type.attributeWildcard) {
    members.push({
      field: inheritedAny ?? { role: "anyAttributes", name: entryOf(names, "anyAttributes") },
      isRequired: false,
    });
  }
  return { members: new Map(members.map((member) => [member.field.name, member])), names };
}

function elementMembersOf(destinations: ReadonlyMap<LeafNode, Destination>): Member[] {
  return [...groupBy(destinations.keys(), (leaf) => entryOf(destinations, leaf).field)].map(
    ([field, leaves]) => ({
      field,
      isRequired: isRequired(leaves),
      terms: leaves.map(({ term }) => term),
    }),
  );
}

function fieldOf(slot: Slot, name: string): ElementField {
  const { term, nodes } = slot;
  const leaves = nodes.flatMap(leavesOf);
  const hasSubstitutes = term?.kind === "element" && term.substitutes.length > 0;
  return {
    role: "elements",
    name,
    isArray: isArraySlot(slot),
    holds: term ? (hasSubstitutes ? "substitutes" : "one") : "items",
    hasText: false,
    terms: leaves.map((leaf) => leaf.term),
    documentation: (term ? leaves : nodes).find(({ documentation }) => documentation)?.documentation,
  };
}

function textFieldOf(name: string, tree: GroupNode | undefined): ElementField {
  const terms = leavesOf(tree).map(({ term }) => term);
  return {
    role: "elements",
    name,
    isArray: true,
    holds: "items",
    hasText: true,
    terms,
    documentation: undefined,
  };
}

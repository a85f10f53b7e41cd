import { nameKey } from "@xsdbind/frontend";
import type { Context } from "../context.js";
import { instanceClassOf } from "../custom/class-symbols.js";
import { hasCustomClass } from "../layout/class-modules.js";
import { type ContentNode, type LeafNode, leavesOf } from "../members/content-tree.js";
import { openFieldOf } from "../members/open-content.js";
import { type ElementField, fieldsOf, type Member, type Shape } from "../members/shape.js";
import { lazyDescriptor, nonEmpty, record, reference } from "../model/expressions.js";
import type { Expression } from "../model/model.js";
import { entryOf } from "../tables.js";
import { isAnyType, isMixed } from "../type-facts.js";
import { blockOf, type Definitions, type Entries, nameEntries } from "./definitions.js";
import { assertionsOf } from "./xpath.js";

/** The descriptor of a complex type. */
export function defineComplexType(
  context: Context,
  definitions: Definitions,
  shape: Shape,
  more?: Entries,
): Expression {
  const { hierarchy, schemaSet } = context;
  const { type, tree, firstNamed } = shape;
  const base = type.base && !isAnyType(type.base) ? type.base : undefined;
  const baseShape = base?.kind === "complexType" ? context.shapes.get(base) : undefined;
  const textField = isMixed(type) ? firstNamed.find((field) => field.hasText) : undefined;
  const [anyAttributes] = fieldsOf(shape, "anyAttributes");
  const tag = context.tags.get(type);
  const definition = record(
    nameEntries(type),
    {
      class: reference(instanceClassOf(context, type)),
      custom: hasCustomClass(shape, context.customs) || undefined,
      $type: tag === type.name ? undefined : tag,
      base: base && definitions.type(base),
      derivation: type.derivation === (base ? "extension" : "restriction") ? undefined : type.derivation,
      abstract: type.abstract || undefined,
      block: blockOf(type.block),
      subtypes: nonEmpty(hierarchy.subtypesOf(type).map((subtype) => definitions.type(subtype))),
      mixed: textField?.name,
      openContent: defineOpenContent(definitions, shape),
      content: tree ? defineParticle(definitions, shape, tree, textField) : defineNoElements(shape),
      order: defineOrder(shape),
      simpleContent: defineSimpleContent(definitions, shape, baseShape),
      assertions: assertionsOf(type.assertions),
      encodedArray: type.isEncodedArray,
    },
    defineAttributes(definitions, shape, baseShape),
    {
      anyAttribute:
        type.attributeWildcard &&
        record({
          ...definitions.wildcard(type.attributeWildcard),
          field: unlessDefault(anyAttributes?.name, "anyAttributes"),
        }),
    },
    more ?? {},
    {
      schema: schemaSet.version === "1.0" ? undefined : definitions.shared.schemaInfo(),
    },
  );
  return lazyDescriptor("complexType", definition);
}

function defineOrder({ order, firstNamed }: Shape): string[] | "document" | undefined {
  if (!order) return "document";
  return order.every((field, at) => field === firstNamed[at]) ? undefined : order.map(({ name }) => name);
}

function unlessDefault<Value>(value: Value, defaultValue: Value): Value | undefined {
  return value === defaultValue ? undefined : value;
}

/** Element-only content whose groups hold nothing allows white space, as empty content does not (Part 1, 3.4.4). */
function defineNoElements({ type: { content, base, derivation } }: Shape): Expression | undefined {
  const isInherited =
    derivation === "extension" && base?.kind === "complexType" && base.content.kind === "elements";
  return content.kind === "elements" && !content.mixed && !isInherited ? record({ sequence: [] }) : undefined;
}

/** `items` is the array that an enclosing group has already chosen for everything inside. */
function defineParticle(
  definitions: Definitions,
  shape: Shape,
  node: ContentNode,
  items: ElementField | undefined,
): Expression {
  const occurrence = { min: unlessDefault(node.min, 1), max: unlessDefault(node.max, 1) };
  if (node.kind === "leaf") return record(...defineLeaf(definitions, shape, node, items), occurrence);
  const fields = new Set(leavesOf(node).map((leaf) => entryOf(shape.destinations, leaf).field));
  const [only] = fields;
  const own = !items && fields.size === 1 && only?.holds === "items" ? only : undefined;
  const particles = node.nodes.map((each) => defineParticle(definitions, shape, each, items ?? own));
  return record({ items: own?.name }, occurrence, { [node.kind]: particles });
}

function defineLeaf(
  definitions: Definitions,
  shape: Shape,
  leaf: LeafNode,
  items: ElementField | undefined,
): Entries[] {
  const { term } = leaf;
  const { field, as } = entryOf(shape.destinations, leaf);
  let declared: Entries;
  if (term.kind === "wildcard") declared = definitions.wildcard(term);
  else if (term.isGlobal) declared = { ref: reference(definitions.element(term)) };
  else
    declared = {
      element: term.name,
      namespace: unlessDefault(term.namespace, shape.type.namespace),
      ...definitions.declaration(term),
    };
  const binding = {
    field: unlessDefault(field.name, term.kind === "wildcard" ? "any" : term.name),
    array: unlessDefault(field.isArray, leaf.max > 1),
    tagged: field.holds !== "one" || undefined,
  };
  const representation =
    typeof as === "object" && term.kind === "element"
      ? definitions.representation(term.type, as)
      : as && "any";
  return [declared, items ? {} : binding, { as: representation }];
}

function defineOpenContent(definitions: Definitions, shape: Shape): Expression | undefined {
  const { content } = shape.type;
  const open = content.kind === "elements" ? content.openContent : undefined;
  return (
    open &&
    record({
      ...definitions.wildcard(open.wildcard),
      field: openFieldOf(shape)?.name,
      suffix: open.mode === "suffix" || undefined,
    })
  );
}

function defineSimpleContent(
  definitions: Definitions,
  shape: Shape,
  base: Shape | undefined,
): Expression | undefined {
  const { content } = shape.type;
  const [field] = fieldsOf(shape, "value");
  if (content.kind !== "simple" || !field) return undefined;
  const inherited = base?.type.content;
  // A base without a shape is a simple type, which is the content, or `anyType`, which has none to give.
  const isInherited = base
    ? shape.base && inherited?.kind === "simple" && inherited.type === content.type
    : shape.type.base === content.type;
  if (isInherited && field.name === "value") return undefined;
  return record({
    type: definitions.type(content.type),
    as: definitions.representation(content.type, field.type),
    field: unlessDefault(field.name, "value"),
  });
}

function defineAttributes(definitions: Definitions, shape: Shape, base: Shape | undefined): Entries {
  const inherited = new Map(
    differingAttributes(base, shape).flatMap((member) =>
      member.use ? [[nameKey(member.use.declaration), member] as const] : [],
    ),
  );
  const attributes = differingAttributes(shape, base).flatMap(({ field, use }) => {
    if (!use || field.role !== "attribute") return [];
    const { declaration } = use;
    const before: Member | undefined = inherited.get(nameKey(declaration));
    inherited.delete(nameKey(declaration));
    if (before?.use === use && before.field === field) return [];
    return record({
      ...definitions.attribute(declaration, use.valueConstraint, use.inheritable),
      required: use.required || undefined,
      field: unlessDefault(field.name, declaration.name),
      as: definitions.representation(declaration.type, field.use.declaration.type),
    });
  });
  const prohibited = [...inherited.values()].flatMap(({ use }) =>
    use ? [[use.declaration.namespace, use.declaration.name]] : [],
  );
  return { attributes: nonEmpty(attributes), prohibited: nonEmpty(prohibited) };
}

/** The attributes of `shape` that `other` does not have in just that form. */
function differingAttributes(shape: Shape | undefined, other: Shape | undefined): Member[] {
  return [...(shape?.members.values() ?? [])].filter(
    (member) => member.use && other?.members.get(member.field.name) !== member,
  );
}

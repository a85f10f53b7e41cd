// Part 1, 3.2.2, 3.5.2 and 3.6.2.
import { childOf, childrenOf, flagOf, globalName, type SchemaNode } from "../check/schema-node.js";
import type {
  AttributeDeclaration,
  AttributeGroupDefinition,
  AttributeUse,
  Wildcard,
} from "../graph/graph.js";
import { nameKey } from "../graph/name-key.js";
import type { BuildContext } from "./build-context.js";
import { componentOf, declaredName, valueConstraintOf } from "./properties.js";
import { resolve } from "./references.js";
import { declaresType, requireSimple, typeOf } from "./type-references.js";
import { buildWildcard, intersectWildcards } from "./wildcards.js";

/** What the attribute children of one node come to. */
export interface AttributeSet {
  readonly uses: readonly AttributeUse[];
  /** The keys of the names that the node itself prohibits; in a group, a prohibition has no effect. */
  readonly prohibited: ReadonlySet<string>;
  readonly wildcard: Wildcard | undefined;
}

export function buildAttribute(
  node: SchemaNode,
  isGlobal: boolean,
  context: BuildContext,
): AttributeDeclaration | undefined {
  return context.once(node, () => {
    const isTyped = declaresType(node, "type");
    const type = isTyped
      ? requireSimple(typeOf(node, "type", context), node, context)
      : context.builtins.anySimpleType;
    if (!type || !node.attributes.has("name")) return undefined;
    const declaration: AttributeDeclaration = {
      kind: "attribute",
      ...componentOf(node),
      ...declaredName(node, isGlobal),
      isGlobal,
      type,
      declaresType: isTyped,
      valueConstraint: valueConstraintOf(node, type, context),
      inheritable: flagOf(node, "inheritable"),
    };
    context.components.attributes.push(declaration);
    return declaration;
  });
}

export function buildAttributeGroup(
  node: SchemaNode,
  context: BuildContext,
): AttributeGroupDefinition | undefined {
  return context.once(node, () => {
    const { uses, wildcard } = buildAttributeSet(node, context);
    const group: AttributeGroupDefinition = {
      kind: "attributeGroup",
      ...componentOf(node),
      ...globalName(node),
      attributeUses: uses,
      attributeWildcard: wildcard,
    };
    context.components.attributeGroups.push(group);
    return group;
  });
}

/** The group that `defaultAttributes` names for the types of the node's document. */
export function defaultAttributeGroupOf(
  { source: { schema } }: SchemaNode,
  context: BuildContext,
): SchemaNode | undefined {
  return schema && resolve(schema, schema.attributes.get("defaultAttributes"), "attributeGroup", context);
}

export function buildAttributeSet(
  parent: SchemaNode,
  context: BuildContext,
  defaultGroup?: SchemaNode,
): AttributeSet {
  // A group that is reached twice brings its uses once.
  const uses = new Set<AttributeUse>();
  const prohibited = new Set<string>();
  const entered = new Set<SchemaNode>();
  let wildcard: Wildcard | undefined;

  const addGroup = (target: SchemaNode | undefined): void => {
    if (!target) return;
    // XSD 1.1 lets groups refer to each other in a cycle (3.6.2.1).
    if (context.version === "1.1" && context.isBuilding(target)) return addChildren(target);
    const group = buildAttributeGroup(target, context);
    for (const use of group?.attributeUses ?? []) uses.add(use);
    wildcard = intersectWildcards(wildcard, group?.attributeWildcard);
  };
  const addChildren = (holder: SchemaNode): void => {
    if (entered.has(holder)) return;
    entered.add(holder);
    const anyAttribute = childOf(holder, "anyAttribute");
    wildcard = intersectWildcards(wildcard, anyAttribute && buildWildcard(anyAttribute, context));
    for (const node of childrenOf(holder, "attribute", "attributeGroup")) {
      if (node.tag === "attributeGroup") {
        addGroup(resolve(node, node.attributes.get("ref"), "attributeGroup", context));
        continue;
      }
      const use = context.attributeUses.get(node) ?? buildAttributeUse(node, context);
      if (!use) continue;
      if (node.attributes.get("use") === "prohibited") prohibited.add(nameKey(use.declaration));
      else uses.add(use);
    }
  };

  addChildren(parent);
  addGroup(defaultGroup);
  return { uses: [...uses], prohibited, wildcard };
}

function buildAttributeUse(node: SchemaNode, context: BuildContext): AttributeUse | undefined {
  const reference = node.attributes.get("ref");
  const target = reference === undefined ? node : resolve(node, reference, "attribute", context);
  const declaration = target && buildAttribute(target, target !== node, context);
  if (!declaration) return undefined;
  const mode = node.attributes.get("use") ?? "optional";
  if (mode !== "optional" && node.attributes.has("default")) {
    const message = `attribute "${declaration.name}" has a default and use="${mode}"; expected use="optional"`;
    context.report.violation("unused-default", node.location, message);
  }
  if (context.version === "1.1" && mode === "prohibited" && node.attributes.has("fixed")) {
    const message = `attribute "${declaration.name}" has a fixed value and use="prohibited"; expected at most one`;
    context.report.violation("unused-default", node.location, message);
  }
  const ownValue = target === node ? undefined : valueConstraintOf(node, declaration.type, context);
  const use = {
    ...componentOf(node),
    declaration,
    required: mode === "required",
    valueConstraint: ownValue ?? declaration.valueConstraint,
    inheritable: node.attributes.has("inheritable")
      ? flagOf(node, "inheritable")
      : declaration.inheritable === true,
  };
  context.attributeUses.set(node, use);
  context.components.attributeUses.push(use);
  return use;
}

// Part 1, 3.4.2.
import { childOf, flagOf, type SchemaNode } from "../check/schema-node.js";
import type { AttributeUse, ComplexTypeComponent, TypeDefinition } from "../graph/graph.js";
import { nameKey } from "../graph/name-key.js";
import { type AttributeSet, buildAttributeSet, defaultAttributeGroupOf } from "./attributes.js";
import type { BuildContext } from "./build-context.js";
import { buildComplexContent, buildSimpleContent } from "./content-types.js";
import { assertionsOf } from "./expressions.js";
import { derivationsOf, typePropertiesOf } from "./properties.js";
import { resolveType } from "./type-references.js";
import { uniteWildcards } from "./wildcards.js";

export function buildComplexType(node: SchemaNode, context: BuildContext): ComplexTypeComponent | undefined {
  return context.once(node, () => {
    const wrapper = childOf(node, "simpleContent", "complexContent");
    // Without a wrapper, a type is short for a restriction of anyType.
    const body = wrapper ? wrapper.children[0] : node;
    if (!body) return undefined;
    const base = wrapper ? baseOf(body, context) : context.builtins.anyType;
    const mixed = flagOf(wrapper?.attributes.has("mixed") ? wrapper : node, "mixed");
    if (
      context.version === "1.1" &&
      node.attributes.has("mixed") &&
      flagOf(node, "mixed") !== (mixed && wrapper?.tag !== "simpleContent")
    ) {
      const message = `mixed="${node.attributes.get("mixed")}" contradicts the <${wrapper?.tag}> of this type`;
      context.report.violation("mixed-mismatch", node.location, message);
    }
    const content =
      wrapper?.tag === "simpleContent"
        ? buildSimpleContent(body, base, context)
        : buildComplexContent(body, base, mixed, context);
    const takesDefaults =
      !node.attributes.has("defaultAttributesApply") || flagOf(node, "defaultAttributesApply");
    const defaultGroup = takesDefaults ? defaultAttributeGroupOf(node, context) : undefined;
    const own = buildAttributeSet(body, context, defaultGroup);
    if (!base || !content) return undefined;

    const isExtension = body.tag === "extension";
    const inherited =
      base.kind === "complexType" ? base : { attributeUses: [], attributeWildcard: undefined };
    const { document, location, documentation, name, namespace, isRedefined } = typePropertiesOf(
      node,
      context,
    );
    const type: ComplexTypeComponent = {
      kind: "complexType",
      document,
      location,
      documentation: documentation ?? wrapper?.documentation ?? body.documentation,
      name,
      namespace,
      isBuiltin: false,
      isRedefined,
      final: derivationsOf(node, "final", ["extension", "restriction"]),
      block: derivationsOf(node, "block", ["extension", "restriction"]),
      base,
      derivation: isExtension ? "extension" : "restriction",
      abstract: flagOf(node, "abstract"),
      content,
      attributeUses: isExtension
        ? [...new Set([...inherited.attributeUses, ...own.uses])]
        : restrictUses(inherited.attributeUses, own),
      attributeWildcard: isExtension
        ? uniteWildcards(own.wildcard, inherited.attributeWildcard)
        : own.wildcard,
      ...assertionsOf(body, "assert"),
      ...(flagOf(node, "encodedArray") && { isEncodedArray: true }),
    };
    context.components.complexTypes.push(type);
    return type;
  });
}

function baseOf(derivation: SchemaNode, context: BuildContext): TypeDefinition | undefined {
  const qName = derivation.attributes.get("base");
  return qName === undefined ? undefined : resolveType(derivation, qName, context);
}

function restrictUses(
  inherited: readonly AttributeUse[],
  { uses, prohibited }: AttributeSet,
): AttributeUse[] {
  const replaced = new Set([...prohibited, ...uses.map((use) => nameKey(use.declaration))]);
  return [...inherited.filter((use) => !replaced.has(nameKey(use.declaration))), ...uses];
}

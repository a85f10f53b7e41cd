import { globalName, type SchemaNode } from "../check/schema-node.js";
import type { Composition } from "../compose/compose.js";
import type { Redefinition } from "../compose/redefinitions.js";
import type { Reporter } from "../diagnostics/reporter.js";
import type { Components, GroupRedefinition } from "../graph/components.js";
import type { NotationDeclaration, SchemaSet, TypeDefinition } from "../graph/graph.js";
import { buildService } from "../wsdl/bindings.js";
import { buildAttribute, buildAttributeGroup, defaultAttributeGroupOf } from "./attributes.js";
import { BuildContext, type BuildOptions } from "./build-context.js";
import { buildComplexType } from "./complex-types.js";
import { completeElements, declareElement } from "./elements.js";
import { resolveKeyReferences } from "./identity-constraints.js";
import { buildGroup } from "./particles.js";
import { componentOf } from "./properties.js";
import { buildSimpleType } from "./simple-types.js";
import { assignSubstitutes } from "./substitution-groups.js";

/** Builds every component that can be built. After an error, the result is fit only for finding more. */
export function buildSchemaSet(
  composition: Composition,
  options: BuildOptions,
  report: Reporter,
): { schemaSet: SchemaSet; components: Components } {
  const context = new BuildContext(composition, options, report, buildType);
  const { symbols, documents, redefinitions } = composition;
  const { components } = context;
  const schemaSet: SchemaSet = {
    version: options.version,
    documents,
    elements: symbols.all("element").map((node) => declareElement(node, true, context)),
    types: symbols.all("type").flatMap((node) => buildType(node, context) ?? []),
    attributes: symbols.all("attribute").flatMap((node) => buildAttribute(node, true, context) ?? []),
    groups: symbols.all("group").flatMap((node) => buildGroup(node, context) ?? []),
    attributeGroups: symbols
      .all("attributeGroup")
      .flatMap((node) => buildAttributeGroup(node, context) ?? []),
    notations: symbols.all("notation").map(buildNotation),
    builtinTypes: context.builtins.byName,
    ...(composition.wsdls.length > 0 && { service: buildService(context) }),
  };
  for (const redefinition of redefinitions) {
    const { tag } = redefinition.original;
    if (tag === "group") {
      components.groupRedefinitions.push(...buildBoth(redefinition, buildGroup, context));
    } else if (tag === "attributeGroup") {
      components.attributeGroupRedefinitions.push(...buildBoth(redefinition, buildAttributeGroup, context));
    }
  }
  // A default that no type takes must resolve all the same.
  for (const schema of composition.schemas) defaultAttributeGroupOf(schema, context);
  completeElements(context);
  assignSubstitutes(schemaSet.elements);
  resolveKeyReferences(context);
  return { schemaSet, components };
}

function buildType(node: SchemaNode, context: BuildContext): TypeDefinition | undefined {
  return node.tag === "simpleType" ? buildSimpleType(node, context) : buildComplexType(node, context);
}

function buildNotation(node: SchemaNode): NotationDeclaration {
  const { attributes } = node;
  return {
    kind: "notation",
    ...componentOf(node),
    ...globalName(node),
    publicId: attributes.get("public"),
    systemId: attributes.get("system"),
  };
}

function buildBoth<Definition>(
  redefinition: Redefinition,
  build: (node: SchemaNode, context: BuildContext) => Definition | undefined,
  context: BuildContext,
): GroupRedefinition<Definition>[] {
  const original = build(redefinition.original, context);
  const replacement = build(redefinition.replacement, context);
  const selfReferenceCount = redefinition.selfReferences.length;
  return original && replacement ? [{ original, replacement, selfReferenceCount }] : [];
}

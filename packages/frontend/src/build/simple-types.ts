// Part 1, 3.14.2.
import { listOf, simpleType, type SimpleTypeDefinition, unionOf } from "@xsdbind/datatypes";
import { type SchemaNode, tokensOf } from "../check/schema-node.js";
import type { SimpleTypeComponent } from "../graph/graph.js";
import type { BuildContext } from "./build-context.js";
import { buildFacets } from "./facets.js";
import { derivationsOf, typePropertiesOf } from "./properties.js";
import { declaresType, requireSimple, resolveType, typeOf } from "./type-references.js";

type DerivationStep = Pick<
  SimpleTypeComponent,
  "base" | "derivation" | "variety" | "itemType" | "memberTypes" | "facets" | "facetDefinition" | "assertions"
>;

const NO_PARTS = { itemType: undefined, memberTypes: [], facets: [], facetDefinition: {} };

export function buildSimpleType(node: SchemaNode, context: BuildContext): SimpleTypeComponent | undefined {
  return context.once(node, () => {
    const [derivation] = node.children;
    if (!derivation) return undefined;
    if (derivation.tag === "union") return buildUnion(node, derivation, context);
    if (derivation.tag === "list") return buildList(node, derivation, context);
    const base = requiredType(derivation, "base", context);
    return base && buildRestriction(node, derivation, base, context);
  });
}

/** Applies the facets in `restriction`. `node` gives the new type its name and its place. */
export function buildRestriction(
  node: SchemaNode,
  restriction: SchemaNode,
  base: SimpleTypeComponent,
  context: BuildContext,
): SimpleTypeComponent {
  const { variety, itemType, memberTypes } = base;
  const facets = buildFacets(restriction, base, context);
  const step: DerivationStep = { base, derivation: "restriction", variety, itemType, memberTypes, ...facets };
  return create(node, step, { base: base.datatype }, context);
}

function buildList(
  node: SchemaNode,
  list: SchemaNode,
  context: BuildContext,
): SimpleTypeComponent | undefined {
  const itemType = requiredType(list, "itemType", context);
  if (!itemType) return undefined;
  const step: DerivationStep = {
    ...NO_PARTS,
    base: context.builtins.anySimpleType,
    derivation: "list",
    variety: "list",
    itemType,
  };
  return create(node, step, { variety: listOf(itemType.datatype) }, context);
}

function buildUnion(
  node: SchemaNode,
  union: SchemaNode,
  context: BuildContext,
): SimpleTypeComponent | undefined {
  const memberTypes = [
    ...tokensOf(union.attributes.get("memberTypes") ?? "").map((qName) =>
      requireSimple(resolveType(union, qName, context), union, context),
    ),
    ...union.children.map((child) => buildSimpleType(child, context)),
  ];
  if (memberTypes.length === 0) return refuseMissingType(union, "memberTypes", context);
  if (!memberTypes.every((member) => member !== undefined)) return undefined;
  const step: DerivationStep = {
    ...NO_PARTS,
    base: context.builtins.anySimpleType,
    derivation: "union",
    variety: "union",
    memberTypes,
  };
  return create(node, step, { variety: unionOf(memberTypes.map((member) => member.datatype)) }, context);
}

function requiredType(
  node: SchemaNode,
  attribute: string,
  context: BuildContext,
): SimpleTypeComponent | undefined {
  if (!declaresType(node, attribute)) return refuseMissingType(node, attribute, context);
  return requireSimple(typeOf(node, attribute, context), node, context);
}

function refuseMissingType(node: SchemaNode, attribute: string, { report }: BuildContext): undefined {
  report.error(
    "missing-type",
    node.location,
    `<${node.tag}> needs a type: a valid "${attribute}" or a <simpleType>`,
  );
  return undefined;
}

function create(
  node: SchemaNode,
  step: DerivationStep,
  origin: SimpleTypeDefinition,
  context: BuildContext,
): SimpleTypeComponent {
  const properties = typePropertiesOf(node, context);
  const { name, namespace } = properties;
  const { compileAssertion } = context;
  const assertions = compileAssertion && step.assertions?.map(({ test }) => compileAssertion(test));
  const definition = {
    ...(name === undefined ? {} : { name, namespace }),
    ...origin,
    ...step.facetDefinition,
    ...(assertions && { assertions }),
  };
  const type: SimpleTypeComponent = {
    kind: "simpleType",
    ...properties,
    ...step,
    final: derivationsOf(node, "final", ["extension", "restriction", "list", "union"]),
    datatype: simpleType(() => definition),
  };
  context.components.simpleTypes.push(type);
  return type;
}

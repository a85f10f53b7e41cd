// Part 1, 3.3.2.
import { childrenOf, flagOf, type SchemaNode, tokensOf } from "../check/schema-node.js";
import type { ElementDeclaration } from "../graph/graph.js";
import { buildAlternatives } from "./alternatives.js";
import type { BuildContext, Mutable } from "./build-context.js";
import { buildIdentityConstraint } from "./identity-constraints.js";
import { componentOf, declaredName, derivationsOf, valueConstraintOf } from "./properties.js";
import { resolve } from "./references.js";
import { declaresType, typeOf } from "./type-references.js";

/** Makes a declaration that particles can point to. `completeElements` gives it what rests on others. */
export function declareElement(
  node: SchemaNode,
  isGlobal: boolean,
  context: BuildContext,
): Mutable<ElementDeclaration> {
  const known = context.elements.get(node);
  if (known) return known;
  // Not spread into the literal, which would make V8 add each later property in a slow way.
  const { document, location, documentation } = componentOf(node);
  const { name, namespace } = declaredName(node, isGlobal);
  const element: ElementDeclaration = {
    kind: "element",
    document,
    location,
    documentation,
    name,
    namespace,
    isGlobal,
    type: context.builtins.anyType,
    declaresType: declaresType(node, "type"),
    nillable: flagOf(node, "nillable"),
    abstract: flagOf(node, "abstract"),
    valueConstraint: undefined,
    block: derivationsOf(node, "block", ["extension", "restriction", "substitution"]),
    final: derivationsOf(node, "final", isGlobal ? ["extension", "restriction"] : []),
    substitutionHeads: [],
    substitutes: [],
    identityConstraints: childrenOf(node, "unique", "key", "keyref").flatMap(
      (child) => buildIdentityConstraint(child, context) ?? [],
    ),
  };
  context.elements.set(node, element);
  return element;
}

export function completeElements(context: BuildContext): void {
  // An anonymous type declares more elements, which this loop then reaches too.
  for (const [node, element] of context.elements) complete(node, element, context);
}

function complete(
  node: SchemaNode,
  element: Mutable<ElementDeclaration>,
  context: BuildContext,
): ElementDeclaration | undefined {
  return context.once(node, () => {
    const heads = tokensOf(node.attributes.get("substitutionGroup") ?? "").map((qName) => {
      const target = resolve(node, qName, "element", context);
      return target && complete(target, declareElement(target, true, context), context);
    });
    const type = element.declaresType ? typeOf(node, "type", context) : (heads[0]?.type ?? element.type);
    if (!type || !heads.every((head) => head !== undefined)) return undefined;
    element.type = type;
    element.substitutionHeads = heads;
    element.valueConstraint = valueConstraintOf(node, type, context);
    const alternatives = buildAlternatives(node, context);
    if (alternatives.length > 0) element.alternatives = alternatives;
    context.components.elements.push(element);
    return element;
  });
}

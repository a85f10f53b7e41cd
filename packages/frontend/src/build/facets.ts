// Part 2, 4.3.
import type { Literal, Pattern, SimpleTypeDefinition, WhiteSpace } from "@xsdbind/datatypes";
import { flagOf, type SchemaNode } from "../check/schema-node.js";
import type { Facet, FacetName, SimpleTypeComponent } from "../graph/graph.js";
import type { BuildContext, Mutable } from "./build-context.js";
import { assertionsOf } from "./expressions.js";
import { compilePattern } from "./patterns.js";
import { componentOf, literalOf } from "./properties.js";

export function isFacet(node: SchemaNode): boolean {
  return node.attributes.has("value") || node.tag === "assertion";
}

export function buildFacets(
  restriction: SchemaNode,
  base: SimpleTypeComponent,
  context: BuildContext,
): Pick<SimpleTypeComponent, "facets" | "facetDefinition" | "assertions"> {
  const definition: Mutable<SimpleTypeDefinition> = {};
  const patterns: Pattern[] = [];
  const enumeration: Literal[] = [];
  const facets = restriction.children
    .filter((node) => node.attributes.has("value"))
    .map((node): Facet => {
      const name = node.tag as FacetName;
      const text = node.attributes.get("value") ?? "";
      const value = name === "enumeration" ? literalOf(node, text, base) : text;
      switch (name) {
        case "enumeration":
          enumeration.push(value);
          break;
        case "pattern":
          patterns.push(...compilePattern(text, node, context));
          break;
        case "whiteSpace":
          definition.whiteSpace = text as WhiteSpace;
          break;
        case "explicitTimezone":
          definition.explicitTimezone = text as "required" | "prohibited" | "optional";
          break;
        case "minInclusive":
        case "minExclusive":
        case "maxInclusive":
        case "maxExclusive":
          definition[name] = text;
          break;
        default:
          definition[name] = Math.abs(Number(text));
      }
      return { ...componentOf(node), name, value, fixed: flagOf(node, "fixed") };
    });
  if (patterns.length > 0) definition.patterns = patterns;
  if (enumeration.length > 0) definition.enumeration = enumeration;
  return { facets, facetDefinition: definition, ...assertionsOf(restriction, "assertion") };
}

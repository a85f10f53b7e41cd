// Part 1, 3.7.2, 3.8.2 and 3.9.2.
import { globalName, type SchemaNode } from "../check/schema-node.js";
import type { GroupDefinition, ModelGroup, Particle } from "../graph/graph.js";
import { howToRaise } from "../limits.js";
import type { BuildContext } from "./build-context.js";
import { declareElement } from "./elements.js";
import { componentOf } from "./properties.js";
import { resolve } from "./references.js";
import { buildWildcard } from "./wildcards.js";

export function buildGroup(node: SchemaNode, context: BuildContext): GroupDefinition | undefined {
  return context.once(node, () => {
    const [body] = node.children;
    if (!body) return undefined;
    const name = globalName(node);
    const group = buildModelGroup(
      { ...body, documentation: body.documentation ?? node.documentation },
      name.name,
      context,
    );
    return { kind: "group", ...componentOf(node), ...name, group };
  });
}

/** Undefined also if the particle can never occur. */
export function buildParticle(node: SchemaNode, context: BuildContext): Particle | undefined {
  const term = buildTerm(node, context);
  if (!term) return undefined;
  const particle: Particle = {
    location: node.location,
    min: occurrenceOf(node, "minOccurs"),
    max: occurrenceOf(node, "maxOccurs"),
    term,
    documentation: node.attributes.has("ref") ? node.documentation : undefined,
  };
  context.components.particles.push(particle);
  return particle.max === 0 ? undefined : particle;
}

export function occurrenceOf(node: SchemaNode, attribute: "minOccurs" | "maxOccurs"): number {
  const value = node.attributes.get(attribute) ?? "1";
  return value === "unbounded" ? Infinity : Math.min(Math.abs(Number(value)), Number.MAX_VALUE);
}

function buildTerm(node: SchemaNode, context: BuildContext): Particle["term"] | undefined {
  const reference = node.attributes.get("ref");
  switch (node.tag) {
    case "any":
      return buildWildcard(node, context);
    case "element": {
      if (node.attributes.has("name")) return declareElement(node, false, context);
      const target = resolve(node, reference, "element", context);
      return target && declareElement(target, true, context);
    }
    case "group": {
      const target = resolve(node, reference, "group", context);
      return target && buildGroup(target, context)?.group;
    }
    default:
      return context.once(node, () => buildModelGroup(node, undefined, context));
  }
}

function buildModelGroup(node: SchemaNode, name: string | undefined, context: BuildContext): ModelGroup {
  const written = node.children.flatMap((child) => buildParticle(child, context) ?? []);
  const particles = node.tag === "all" ? flattenAll(written, node, context) : written;
  const group = { kind: node.tag as ModelGroup["kind"], ...componentOf(node), name, particles };
  context.components.modelGroups.push(group);
  return group;
}

/** An `all` group within another stands for its members (XSD 1.1 part 1, 3.8.4.1.3). */
function flattenAll(
  particles: readonly Particle[],
  { location }: SchemaNode,
  { limits, report }: BuildContext,
): readonly Particle[] {
  const parts = particles.map((particle) =>
    particle.term.kind === "all" ? particle.term.particles : [particle],
  );
  if (parts.reduce((count, part) => count + part.length, 0) <= limits.particles) return parts.flat();
  report.error(
    "limit",
    location,
    `this <all> has more than ${limits.particles} particles; ${howToRaise("particles")}`,
  );
  return [];
}

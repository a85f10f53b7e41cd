// Part 1, 3.8.6, cos-nonambig: the particle that a child matches is known without looking ahead.
import { describeLocation, describeTerm } from "../../diagnostics/wording.js";
import type { ElementDeclaration, Particle } from "../../graph/graph.js";
import type { RuleContext } from "../rule.js";
import { findCompetitions } from "./competing-particles.js";

export function uniqueAttribution({ schemaSet, components, report }: RuleContext): void {
  const heads = new Set(schemaSet.elements.flatMap(({ substitutionHeads }) => substitutionHeads));
  const models = components.complexTypes.flatMap(({ content }) =>
    content.kind === "elements" && !isListOfDistinctNames(content.particle, heads) ? content.particle : [],
  );
  const reported = new Map<Particle, Set<Particle>>();
  findCompetitions(models, schemaSet, ({ earlier, later, element }) => {
    const rivals = reported.get(later.particle) ?? new Set();
    if (rivals.has(earlier.particle) || reported.get(earlier.particle)?.has(later.particle)) return;
    reported.set(later.particle, rivals.add(earlier.particle));
    const hasWildcard = earlier.term.kind === "wildcard" || later.term.kind === "wildcard";
    const remedy = hasWildcard ? "narrow the wildcard's namespaces" : "merge the two";
    report.violation(
      "ambiguous-content",
      later.location,
      `${element ? `a child <${element.name}>` : "a child"} could match both ${describeTerm(later.term)} here and ` +
        `${describeTerm(earlier.term)} at ${describeLocation(earlier.location)}; ${remedy}, or make a required element tell them apart`,
    );
  });
}

/** The commonest model, in which nothing can compete: one group of elements that differ in name and have no substitutes. */
function isListOfDistinctNames({ term: group }: Particle, heads: ReadonlySet<ElementDeclaration>): boolean {
  if (group.kind === "element" || group.kind === "wildcard") return false;
  const names = new Set<string>();
  for (const { term } of group.particles) {
    if (term.kind !== "element" || heads.has(term)) return false;
    names.add(term.name);
  }
  return names.size === group.particles.length;
}

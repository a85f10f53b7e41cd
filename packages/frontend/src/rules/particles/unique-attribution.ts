// Part 1, 3.8.6, cos-nonambig: the particle that a child matches is known without looking ahead.
import type { Particle } from "../../graph.js";
import { describeLocation } from "../../wording.js";
import type { RuleContext } from "../rule.js";
import { findCompetitions } from "./competing-particles.js";
import { describeTerm } from "./describe-term.js";

export function uniqueAttribution({ schemaSet, components, report }: RuleContext): void {
  const models = components.complexTypes.flatMap(({ content }) =>
    content.kind === "elements" && !isListOfDistinctNames(content.particle) ? content.particle : [],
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

/** The commonest model, in which nothing can compete: one group of elements that all differ in name. */
function isListOfDistinctNames({ term: group }: Particle): boolean {
  if (group.kind === "element" || group.kind === "wildcard") return false;
  const names = new Set<string>();
  for (const { term } of group.particles) {
    if (term.kind !== "element" || term.substitutes.length > 0) return false;
    names.add(term.name);
  }
  return names.size === group.particles.length;
}

// Part 1, 3.8.6, cos-all-limited: an `all` group is a whole content model, and occurs at most once.
import type { Particle } from "../graph.js";
import type { RuleContext } from "./rule.js";

export function allGroupPlacement({ components, report }: RuleContext): void {
  const refuse = ({ location }: Particle, message: string): void =>
    report.error("misplaced-all", location, message);
  for (const { kind, particles } of components.modelGroups) {
    for (const particle of particles.filter(isAll)) {
      refuse(
        particle,
        `found an <all> group inside a <${kind}>; expected it to be the whole content of a type`,
      );
    }
  }
  for (const { content } of components.complexTypes) {
    if (content.kind !== "elements" || !content.ownParticle) continue;
    const { particle, ownParticle } = content;
    if (isAll(ownParticle) && ownParticle.max > 1)
      refuse(ownParticle, "an <all> group cannot repeat; expected maxOccurs to be 1");
    if (
      particle !== ownParticle &&
      particle.term.kind === "sequence" &&
      particle.term.particles.some(isAll)
    ) {
      refuse(ownParticle, "an extension cannot join an <all> group with other content");
    }
  }
}

function isAll({ term }: Particle): boolean {
  return term.kind === "all";
}

// Part 1, 3.8.6, cos-all-limited: an `all` group is a whole content model, and occurs at most once.
// XSD 1.1 lets one refer to another, and extend another (3.9.6.2, cos-particle-extend 3).
import type { Particle } from "../../graph/graph.js";
import type { RuleContext } from "../rule.js";

export function allGroupPlacement({ schemaSet, components, report }: RuleContext): void {
  const refuse = ({ location }: Particle, message: string): void =>
    report.error("misplaced-all", location, message);
  for (const { kind, particles } of components.modelGroups) {
    if (kind === "all" && schemaSet.version === "1.1") {
      for (const particle of particles) {
        const { term, min, max } = particle;
        if (term.kind === "sequence" || term.kind === "choice")
          refuse(particle, `found a <${term.kind}> group inside an <all>; expected another <all> group`);
        else if (term.kind === "all" && (min !== 1 || max !== 1))
          refuse(particle, "a group inside an <all> occurs once; expected minOccurs and maxOccurs to be 1");
      }
      continue;
    }
    for (const particle of particles.filter(isAll)) {
      refuse(
        particle,
        `found an <all> group inside a <${kind}>; expected it to be the whole content of a type`,
      );
    }
  }
  for (const { base, content } of components.complexTypes) {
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
    } else if (particle !== ownParticle && base?.kind === "complexType" && base.content.kind === "elements") {
      const { min } = base.content.particle;
      if (isAll(base.content.particle) && ownParticle.min !== min)
        refuse(
          ownParticle,
          `this <all> has minOccurs="${ownParticle.min}"; expected "${min}", as in the one that it extends`,
        );
    }
  }
}

function isAll({ term }: Particle): boolean {
  return term.kind === "all";
}

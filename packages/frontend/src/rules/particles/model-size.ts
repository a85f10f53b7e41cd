// A limit of this implementation: groups that use each other twice over describe exponentially large models.
import { describeType } from "../../diagnostics/wording.js";
import type { ModelGroup, Particle } from "../../graph/graph.js";
import { howToRaise } from "../../limits.js";
import type { RuleContext } from "../rule.js";

export function modelSize({ components, limits, report }: RuleContext): void {
  const sizes = new Map<ModelGroup, number>();
  const sizeOf = ({ term }: Particle): number => {
    if (term.kind === "element" || term.kind === "wildcard") return 1;
    const size = sizes.get(term) ?? term.particles.reduce((sum, particle) => sum + sizeOf(particle), 1);
    sizes.set(term, size);
    return size;
  };
  for (const type of components.complexTypes) {
    if (type.content.kind !== "elements" || sizeOf(type.content.particle) <= limits.particles) continue;
    report.error(
      "limit",
      type.location,
      `with its groups written out, ${describeType(type)} has more than ${limits.particles} particles; ${howToRaise("particles")}`,
    );
  }
}

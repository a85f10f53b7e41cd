import type { ParticleDefinition } from "../../core/descriptors/definitions.js";
import type { TypeDescriptor } from "../../core/descriptors/descriptors.js";
import type { ElementPlan } from "../../core/plan/element-plan.js";
import { elementPlanOf } from "../../core/plan/plans.js";
import type { RootPlan } from "../../core/plan/root-plan.js";

/** The roots that look most like documents: complex, and part of no other. All of them if none does. */
export function likelyRoots({ byName }: RootPlan): ElementPlan[] {
  const roots = byName.names().map(({ namespace, local }) => byName.get(namespace, local)!.element!);
  if (roots.length < 2) return roots;
  const contained = new Set<ElementPlan>();
  const types = new Set<TypeDescriptor>(roots.map(({ descriptor }) => descriptor));
  const visit = (particle: ParticleDefinition, owner: TypeDescriptor): void => {
    if ("element" in particle) types.add(particle.type);
    else if ("ref" in particle) {
      for (const each of [particle.ref, ...(particle.ref.definition.substitutes ?? [])])
        if (each.definition.type !== owner) contained.add(elementPlanOf(each));
    } else if (!("any" in particle)) {
      const parts =
        "sequence" in particle ? particle.sequence : "choice" in particle ? particle.choice : particle.all;
      for (const part of parts) visit(part, owner);
    }
  };
  // The loop also visits what it adds.
  for (const type of types) {
    if (type.kind === "simple") continue;
    const { content, base, subtypes = [] } = type.definition;
    for (const relative of base ? [base, ...subtypes] : subtypes) types.add(relative);
    if (content) visit(content, type);
  }
  const outermost = roots.filter((root) => !contained.has(root));
  const complex = (root: ElementPlan): boolean => root.type.content !== "simple";
  return [outermost.filter(complex), roots.filter(complex)].find((list) => list.length > 0) ?? roots;
}

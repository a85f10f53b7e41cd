import type { Child } from "../../core/content/field.js";
import type { ParticleDefinition } from "../../core/descriptors/definitions.js";
import type { TypeDescriptor } from "../../core/descriptors/descriptors.js";
import type { ElementPlan } from "../../core/plan/element-plan.js";
import { elementPlanOf } from "../../core/plan/plans.js";
import type { RootPlan } from "../../core/plan/root-plan.js";
import { derivesFrom } from "../../core/plan/subtypes.js";

/** The roots that look most like documents: they hold elements, and are part of no other. All of them if none does. */
export function likelyRoots({ field }: RootPlan): Child[] {
  const roots = [...field.children.values()];
  if (roots.length < 2) return roots;
  const contained = new Set<ElementPlan>();
  const types = new Set<TypeDescriptor>(roots.map(({ element }) => element!.descriptor));
  const visit = (particle: ParticleDefinition, owner: TypeDescriptor): void => {
    if ("element" in particle) types.add(particle.type);
    else if ("ref" in particle) {
      for (const each of [particle.ref, ...(particle.ref.definition.substitutes ?? [])])
        if (!derivesFrom(each.definition.type, owner)) contained.add(elementPlanOf(each));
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
  const outermost = roots.filter(({ element }) => !contained.has(element!));
  const hasChildren = ({ element }: Child): boolean => element!.type.model.leaves.length > 0;
  return [outermost.filter(hasChildren), roots.filter(hasChildren)].find((list) => list.length > 0) ?? roots;
}

// Plans are made on first use and kept for as long as their descriptors live.
import type { DeclarationDefinition, ElementDefinition } from "../descriptors/definitions.js";
import type { TypeDescriptor } from "../descriptors/descriptors.js";
import { ElementPlan } from "./element-plan.js";
import { TypePlan } from "./type-plan.js";

const typePlans = /* @__PURE__ */ new WeakMap<TypeDescriptor, TypePlan>();
const elementPlans = /* @__PURE__ */ new WeakMap<ElementDefinition, ElementPlan>();

export function planOf(descriptor: TypeDescriptor): TypePlan {
  let plan = typePlans.get(descriptor);
  if (!plan) {
    const base = descriptor.kind === "complex" ? descriptor.definition.base : undefined;
    plan = new TypePlan(descriptor, base && planOf(base), { local: planDeclaration, global: elementPlanOf });
    typePlans.set(descriptor, plan);
  }
  return plan;
}

export function planDeclaration(
  namespace: string,
  local: string,
  definition: DeclarationDefinition,
): ElementPlan {
  return new ElementPlan(namespace, local, definition, planOf);
}

/** Goes by the definition, which a Standard Schema shares with its bare descriptor. */
export function elementPlanOf({ definition }: { readonly definition: ElementDefinition }): ElementPlan {
  let plan = elementPlans.get(definition);
  if (!plan)
    elementPlans.set(
      definition,
      (plan = planDeclaration(definition.namespace ?? "", definition.name, definition)),
    );
  return plan;
}

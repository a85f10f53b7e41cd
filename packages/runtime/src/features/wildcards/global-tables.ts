import { XSD_NAMESPACE } from "@xsdbind/xml";
import { NameTable } from "../../core/content/name-table.js";
import type { Globals, TypeDescriptor } from "../../core/descriptors/descriptors.js";
import type { ElementPlan } from "../../core/plan/element-plan.js";
import { elementPlanOf } from "../../core/plan/plans.js";
import { tableOfTypes } from "../../core/plan/subtypes.js";
import { AttributePlan } from "../../core/plan/value-slot.js";

/** Finds the global components of a schema set by name. Each table is built when first asked. */
export class GlobalTables {
  private readonly globals: Globals;
  private cachedElements: NameTable<ElementPlan> | undefined = undefined;
  private cachedAttributes: NameTable<AttributePlan> | undefined = undefined;
  private cachedTypes: NameTable<TypeDescriptor> | undefined = undefined;

  constructor(globals: Globals) {
    this.globals = globals;
  }

  get elements(): NameTable<ElementPlan> {
    return (this.cachedElements ??= tableOf(this.globals.definition.elements.map(elementPlanOf)));
  }

  get attributes(): NameTable<AttributePlan> {
    return (this.cachedAttributes ??= tableOf(
      this.globals.definition.attributes.map((each) => new AttributePlan(each)),
    ));
  }

  get types(): NameTable<TypeDescriptor> {
    if (!this.cachedTypes) {
      this.cachedTypes = tableOfTypes(this.globals.definition.types);
      this.cachedTypes.set(XSD_NAMESPACE, "anyType", this.globals.anyType);
    }
    return this.cachedTypes;
  }
}

function tableOf<Plan extends ElementPlan | AttributePlan>(plans: readonly Plan[]): NameTable<Plan> {
  const table = new NameTable<Plan>();
  for (const plan of plans) table.set(plan.namespace, plan.local, plan);
  return table;
}

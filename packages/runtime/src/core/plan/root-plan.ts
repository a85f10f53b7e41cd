import { isNCName } from "@xsdbind/xml";
import { Child, createField, type Field } from "../content/field.js";
import { NameTable } from "../content/name-table.js";
import type { SchemaInfo } from "../descriptors/definitions.js";
import type { BareDescriptor } from "../descriptors/descriptors.js";
import type { ElementPlan } from "./element-plan.js";
import { elementPlanOf, planDeclaration } from "./plans.js";

/** The root elements that a descriptor allows, as the one field of a document. */
export interface RootPlan {
  readonly field: Field;
  readonly byName: NameTable<Child>;
  /** The root, whatever its name, if the descriptor is a type. */
  readonly anyName: Child | undefined;
  readonly schema: SchemaInfo | undefined;
}

const plans = /* @__PURE__ */ new WeakMap<BareDescriptor, RootPlan>();

export function rootPlanOf(descriptor: BareDescriptor): RootPlan {
  let plan = plans.get(descriptor);
  if (!plan) plans.set(descriptor, (plan = planRoots(descriptor)));
  return plan;
}

/** "local" or "{namespace}local". */
const ROOT_NAME = /^(?:\{(.*)\})?(.*)$/s;

export function isRootName(name: unknown): name is string {
  return typeof name === "string" && isNCName(ROOT_NAME.exec(name)![2]!);
}

/** `rootName` replaces the name that a type lends to its root. */
export function planRoots(descriptor: BareDescriptor, rootName = ""): RootPlan {
  if (!descriptor?.definition) {
    throw new TypeError(
      "expected a descriptor, such as ordersElement, OrderSchema or anyRoot, as the first argument",
    );
  }
  const field = createField("root", false, descriptor.kind === "roots");
  const byName = new NameTable<Child>();
  const add = (element: ElementPlan, kind: string): Child => {
    const child = new Child(element, undefined, field, undefined, kind);
    byName.set(element.namespace, element.local, child);
    return child;
  };
  let anyName: Child | undefined;
  if (descriptor.kind === "complex") {
    const { namespace = "", name = "root" } = descriptor.definition;
    const [, givenNamespace, local] = ROOT_NAME.exec(rootName)!;
    anyName = add(planDeclaration(givenNamespace ?? namespace, local || name, { type: descriptor }), name);
  } else {
    for (const root of descriptor.kind === "roots" ? descriptor.definition.elements : [descriptor]) {
      if ("kind" in root) add(elementPlanOf(root), root.definition.name);
      else add(elementPlanOf(root[1]), root[0]);
    }
  }
  return { field, byName, anyName, schema: descriptor.definition.schema };
}

// What may stand in a place: the types of an element, and the elements and attributes of a wildcard.
import { XSD_NAMESPACE } from "@xsdbind/xml";
import type { Child } from "../../core/content/field.js";
import type { ExpandedName } from "../../core/content/name-table.js";
import { allowsName } from "../../core/content/wildcards.js";
import type { WildcardDefinition } from "../../core/descriptors/definitions.js";
import type { ElementPlan } from "../../core/plan/element-plan.js";
import { elementPlanOf, planOf } from "../../core/plan/plans.js";
import { blockedStep, subtypesOf } from "../../core/plan/subtypes.js";
import type { TypePlan } from "../../core/plan/type-plan.js";
import { FOREIGN_NAMESPACE } from "./prefixes.js";

/** A type that an element can have, and how it comes by it. */
export interface Typing {
  readonly type: TypePlan;
  readonly needsXsiType: boolean;
  /** The test of the type alternative that chooses it. */
  readonly test: string | undefined;
}

/** The concrete types of an element. Those that need `xsi:type` come only for an abstract type, or on request. */
export function typingsOf(element: ElementPlan, withSubtypes: boolean): Typing[] {
  const { types = [], tests = [] } = element.alternatives ?? {};
  const governing = types.map((type, index) => ({ type: planOf(type), test: tests[index] }));
  if (governing.every(({ test }) => test !== undefined))
    governing.push({ type: element.type, test: undefined });
  return governing.flatMap(({ type, test }) => [
    ...(type.abstract ? [] : [{ type, test, needsXsiType: false }]),
    ...(type.abstract || withSubtypes ? concreteSubtypesOf(type, element) : []).map((subtype) => ({
      type: subtype,
      test,
      needsXsiType: true,
    })),
  ]);
}

/** Those that the schemas define, as far as they are not blocked (Part 1, 3.3.4, clause 4.3). */
function concreteSubtypesOf(declared: TypePlan, element: ElementPlan): TypePlan[] {
  const block = [...(element.block ?? []), ...(declared.definition?.block ?? [])];
  const subtypes = subtypesOf(declared, element);
  return subtypes
    .names()
    .filter(({ namespace }) => namespace !== XSD_NAMESPACE)
    .map(({ namespace, local }) => subtypes.get(namespace, local)!)
    .filter((type) => type !== declared.descriptor && !blockedStep(type, declared.descriptor, block))
    .map(planOf)
    .filter((type) => !type.abstract);
}

/** The declarations that a leaf of a type's content takes: an element and its substitutes, or a wildcard's. */
export function declarationsAt(children: readonly Child[], { model }: TypePlan): ElementPlan[] {
  return children
    .flatMap((child) =>
      child.element
        ? [child.element]
        : (child.wildcard?.globals?.definition.elements ?? [])
            .map(elementPlanOf)
            .filter(({ namespace, local }) => model.allows(child, namespace, local)),
    )
    .filter((element) => !element.abstract);
}

/** The names that a wildcard takes without a declaration. */
export function undeclaredNames(
  wildcard: WildcardDefinition | undefined,
  kind: "elements" | "attributes",
): ExpandedName[] {
  if (!wildcard || wildcard.any === "strict") return [];
  const local = "undeclared";
  return (wildcard.only ?? [FOREIGN_NAMESPACE, ""])
    .filter((namespace) => allowsName(wildcard, kind, namespace, local))
    .map((namespace) => ({ namespace, local }));
}

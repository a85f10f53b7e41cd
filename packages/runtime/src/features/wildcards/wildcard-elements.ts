// Assesses an element that a strict or lax wildcard took (Part 1, 3.10.1).
import { attributesOf, type StartTag, XSI_NAMESPACE } from "@xsdbind/xml";
import type { Globals } from "../../core/descriptors/descriptors.js";
import type { EngineContext } from "../../core/engine/context.js";
import type { Frame } from "../../core/engine/frame.js";
import { inNamespace, showElement, suggestName } from "../../core/issues/wording.js";
import { planOf } from "../../core/plan/plans.js";
import { derivesFrom, describeType } from "../../core/plan/subtypes.js";
import type { TypePlan } from "../../core/plan/type-plan.js";

/** What a wildcard takes must agree with a declaration of its name in the same type (XSD 1.1 Part 1, 3.4.4.2, clause 5). */
export function checkAgainstSibling(
  engine: EngineContext,
  { parent, namespace, local, type, element, hasXsiType }: Frame,
): void {
  if (!element && !hasXsiType) return;
  for (let outer = parent?.type; outer; outer = outer.definition?.base && planOf(outer.definition.base)) {
    const declared = outer.model.termsByName.get(namespace, local)?.[0]?.child.element;
    if (!declared) continue;
    if (!derivesFrom(type.descriptor, declared.descriptor)) {
      const expected = `${describeType(declared.descriptor)}, as <${parent?.local}> declares it`;
      engine.report(
        "type-not-allowed",
        `found <${local}> with ${describeType(type.descriptor)}, expected ${expected}`,
      );
    }
    return;
  }
}

/** The type of an element that a wildcard took, or undefined if its content is not looked at. */
export function lookUp(
  engine: EngineContext,
  frame: Frame,
  globals: Globals,
  tag: StartTag,
): TypePlan | undefined {
  const { elements } = globals.tables;
  frame.element = elements.get(frame.namespace, frame.local);
  if (frame.element) return frame.element.type;
  const saysType = (): boolean =>
    attributesOf(tag).some(({ namespace, local }) => namespace === XSI_NAMESPACE && local === "type");
  if (frame.child?.wildcard?.any === "lax" || saysType()) return planOf(globals.anyType);
  engine.reportUnknown("undeclared-element", () => {
    const hint = suggestName(frame, elements.names(), showElement, engine.log.suggestions);
    return `found <${frame.local}> ${inNamespace(frame.namespace)}, expected an element that the schemas declare${hint}`;
  });
  // What is kept stays in the wildcard's field, which may be a required one.
  if (frame.unknown !== "keep") frame.child = undefined;
  return undefined;
}

// Assesses an element that a strict or lax wildcard took (Part 1, 3.10.1).
import { type StartTag, XSI_NAMESPACE } from "@xsdbind/xml";
import type { Globals } from "../descriptors/globals.js";
import { derivesFrom } from "../plan/subtypes.js";
import { planOf, type TypePlan } from "../plan/type-plan.js";
import type { Engine } from "./engine.js";
import type { Frame } from "./frame.js";
import { describeType, inNamespace, showElement, suggestName } from "./wording.js";

/** What a wildcard takes must agree with a declaration of its name in the same type (XSD 1.1 Part 1, 3.4.4.2, clause 5). */
export function checkAgainstSibling(
  engine: Engine,
  { parent, namespace, local, type, element, hasXsiType }: Frame,
): void {
  if (!element && !hasXsiType) return;
  for (let outer = parent?.type; outer; outer = outer.definition?.base && planOf(outer.definition.base)) {
    const declared = outer.model.placesByName.get(namespace, local)?.[0]?.child.element;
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
export function lookUp(engine: Engine, frame: Frame, globals: Globals, tag: StartTag): TypePlan | undefined {
  const { elements } = globals.tables;
  frame.element = elements.get(frame.namespace, frame.local);
  if (frame.element) return frame.element.type;
  const saysType = (): boolean =>
    tag.attributes.some(
      ({ namespace, local }, index) =>
        index < tag.attributeCount && namespace === XSI_NAMESPACE && local === "type",
    );
  if (frame.child?.wildcard?.any === "lax" || saysType()) return planOf(globals.anyType);
  engine.reportUnknown("undeclared-element", () => {
    const hint = suggestName(frame, elements.names(), showElement, engine.log.suggestions);
    return `found <${frame.local}> ${inNamespace(frame.namespace)}, expected an element that the schemas declare${hint}`;
  });
  // What is kept stays in the wildcard's field, which may be a required one.
  if (engine.unknown !== "keep") frame.child = undefined;
  return undefined;
}

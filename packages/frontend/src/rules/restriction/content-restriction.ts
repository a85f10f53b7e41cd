// Part 1, 3.4.6, derivation-ok-restriction 5: a restriction allows no content that its base does not.
import { describeType } from "../../diagnostics/wording.js";
import type { ComplexTypeComponent, ContentType } from "../../graph/graph.js";
import { isEmptiable } from "../../graph/queries.js";
import type { RuleContext } from "../rule.js";
import { type RestrictionCheck, restrictionCheck } from "./model-restriction.js";
import type { RestrictionFault } from "./particle-restriction.js";

export function contentRestriction({ schemaSet, components, report }: RuleContext): void {
  const check = restrictionCheck(schemaSet);
  for (const type of components.complexTypes) {
    const { base } = type;
    if (type.derivation !== "restriction" || base?.kind !== "complexType" || !base.base) continue;
    const fault = faultOf(type, base.content, check);
    if (!fault) continue;
    report.violation(
      "invalid-content-restriction",
      fault.location,
      `${describeType(type)} does not restrict ${describeType(base)}: ${fault.message}`,
    );
  }
}

function faultOf(
  { content, location }: ComplexTypeComponent,
  base: ContentType,
  check: RestrictionCheck,
): RestrictionFault | undefined {
  const refuse = (message: string): RestrictionFault => ({ location, message });
  // Clause 5.2 has a rule of its own.
  if (content.kind === "simple") return undefined;
  if (base.kind === "simple") return refuse("the base has simple content; expected <simpleContent>");
  if (content.kind === "empty") {
    if (base.kind === "empty" || isEmptiable(base.particle)) return undefined;
    return refuse("it is empty; expected it to repeat the elements that the base requires");
  }
  if (base.kind === "empty") return refuse("the base is empty; expected no content, or an <extension>");
  if (content.mixed && !base.mixed) return refuse("it is mixed, but the base allows no text");
  return check(content, base);
}

// Part 1, 3.4.6, derivation-ok-restriction 2 to 4: a restriction allows no attributes that its base refuses.
import { describeType } from "../../diagnostics/wording.js";
import type { RuleContext } from "../rule.js";
import { checkAttributeSubset } from "./attribute-subset.js";

export function attributeRestriction(context: RuleContext): void {
  for (const type of context.components.complexTypes) {
    if (type.derivation !== "restriction" || type.base?.kind !== "complexType") continue;
    checkAttributeSubset(type, type.base, describeType(type.base), context);
  }
}

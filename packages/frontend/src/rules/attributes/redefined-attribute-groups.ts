// Part 1, 4.2.2, src-redefine 7.2.2: an attribute group that is redefined without the original restricts it.
import type { RuleContext } from "../rule.js";
import { checkAttributeSubset } from "./attribute-subset.js";

export function redefinedAttributeGroups(context: RuleContext): void {
  for (const { replacement, original, selfReferenceCount } of context.components
    .attributeGroupRedefinitions) {
    if (selfReferenceCount === 0) {
      checkAttributeSubset(replacement, original, `the original attribute group "${original.name}"`, context);
    }
  }
}

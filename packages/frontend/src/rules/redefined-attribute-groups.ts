// Part 1, 4.2.2, src-redefine 7: a redefined attribute group holds the original once, or restricts it.
import { checkAttributeSubset } from "./attribute-subset.js";
import type { RuleContext } from "./rule.js";

export function redefinedAttributeGroups(context: RuleContext): void {
  for (const { replacement, original, selfReferenceCount } of context.components
    .attributeGroupRedefinitions) {
    if (selfReferenceCount === 0) {
      checkAttributeSubset(replacement, original, `the original attribute group "${original.name}"`, context);
    } else if (selfReferenceCount > 1) {
      const message = `the redefinition of attribute group "${original.name}" refers to the original ${selfReferenceCount} times; expected at most once`;
      context.report.violation("invalid-redefinition", replacement.location, message);
    }
  }
}

// Part 1, 3.4.6, ct-props-correct 4, and 3.6.6, ag-props-correct 2: no two attribute uses have one name.
import { describeLocation } from "../../diagnostics/wording.js";
import type { AttributeUse } from "../../graph/graph.js";
import { nameKey } from "../../graph/name-key.js";
import type { RuleContext } from "../rule.js";

export function uniqueAttributes({ components, report }: RuleContext): void {
  for (const { attributeUses } of [...components.attributeGroups, ...components.complexTypes]) {
    const seen = new Map<string, AttributeUse>();
    for (const use of attributeUses) {
      const key = nameKey(use.declaration);
      const first = seen.get(key);
      if (first) {
        const message = `attribute "${use.declaration.name}" is already declared for the same element at ${describeLocation(first.location)}`;
        report.error("duplicate-attribute", use.location, message);
      } else {
        seen.set(key, use);
      }
    }
  }
}

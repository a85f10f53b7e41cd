// Part 1, 3.4.6, ct-props-correct 5, and 3.6.6, ag-props-correct 3: in XSD 1.0, one attribute at most is an ID.
import type { RuleContext } from "../rule.js";

export function singleIdAttribute({ schemaSet, components, report }: RuleContext): void {
  if (schemaSet.version !== "1.0") return;
  for (const { attributeUses } of [...components.attributeGroups, ...components.complexTypes]) {
    const [first, second] = attributeUses.filter((use) => use.declaration.type.datatype.role === "ID");
    if (!first || !second) continue;
    const message = `attributes "${first.declaration.name}" and "${second.declaration.name}" of one element are both IDs; XSD 1.0 allows only one`;
    report.violation("multiple-id-attributes", second.location, message);
  }
}

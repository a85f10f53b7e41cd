// Part 1, 3.2.6, a-props-correct 3, and 3.3.6, e-props-correct 5: in XSD 1.0, an ID has no default or fixed value.
import { valueTypeOf } from "../../graph/derivations.js";
import type { RuleContext } from "../rule.js";

export function idValueConstraints({ schemaSet, components, report }: RuleContext): void {
  if (schemaSet.version !== "1.0") return;
  const { elements, attributes, attributeUses } = components;
  for (const owner of [...elements, ...attributes, ...attributeUses]) {
    const { kind, name, type } = "declaration" in owner ? owner.declaration : owner;
    if (!owner.valueConstraint || valueTypeOf(type)?.datatype.role !== "ID") continue;
    const message = `${kind} "${name}" is an ID and has a ${owner.valueConstraint.kind} value; expected none in XSD 1.0`;
    report.violation("id-value-constraint", owner.location, message);
  }
}

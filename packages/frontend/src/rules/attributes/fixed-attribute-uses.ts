// Part 1, 3.5.6, au-props-correct 2: a reference to an attribute keeps its fixed value.
import { textOf } from "@xsdbind/datatypes";
import { isSameValue } from "../../graph/literals.js";
import type { RuleContext } from "../rule.js";

export function fixedAttributeUses({ schemaSet, components, report }: RuleContext): void {
  for (const { declaration, valueConstraint: own, location } of components.attributeUses) {
    const { name, type, valueConstraint: declared } = declaration;
    if (!own || own === declared || declared?.kind !== "fixed") continue;
    if (own.kind === "fixed" && isSameValue(own.value, declared.value, type, schemaSet.version)) continue;
    const message = `this use of attribute "${name}" has ${own.kind}="${textOf(own.value)}"; expected fixed="${textOf(declared.value)}", as it is declared`;
    report.violation("fixed-value-mismatch", location, message);
  }
}

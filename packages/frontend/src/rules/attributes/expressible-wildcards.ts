// Part 1, 3.4.3, src-ct 4 and 5, and 3.6.3, src-attribute_group 2: in XSD 1.0, a union or intersection of
// wildcards must be one that a single wildcard can state.
import { describeNamespace, listAlternatives } from "../../diagnostics/wording.js";
import type { RuleContext } from "../rule.js";

export function expressibleWildcards({ schemaSet, components, report }: RuleContext): void {
  if (schemaSet.version !== "1.0") return;
  for (const { attributeWildcard, location } of [...components.attributeGroups, ...components.complexTypes]) {
    if (attributeWildcard?.namespaces.kind !== "not") continue;
    const { list } = attributeWildcard.namespaces;
    if (list.length === 0 || (list.length <= 2 && list.includes(""))) continue;
    const message = `the attribute wildcards here combine to "anything but ${listAlternatives(list.map(describeNamespace))}", which XSD 1.0 cannot express; expected lists of namespaces in place of "##other"`;
    report.violation("inexpressible-wildcard", location, message);
  }
}

// Part 1 of XSD 1.1, 3.8.6.3, cos-element-consistent: a local element has the alternatives of the global one
// of its name, if a wildcard of the same content model validates that.
import { describeLocation } from "../../diagnostics/wording.js";
import { nameKey } from "../../graph/name-key.js";
import { allowsName } from "../../graph/queries.js";
import { haveEquivalentAlternatives } from "../relations/type-tables.js";
import type { RuleContext } from "../rule.js";
import { termsOf } from "./model-terms.js";

export function wildcardAlternatives({ schemaSet, components, report }: RuleContext): void {
  if (!components.elements.some(({ alternatives }) => alternatives?.length)) return;
  const globals = new Map(schemaSet.elements.map((element) => [nameKey(element), element]));
  for (const { content } of components.complexTypes) {
    if (content.kind !== "elements") continue;
    const { elements, wildcards } = termsOf(content);
    const validating = wildcards.filter(
      ({ processContents, namespaces }) =>
        processContents !== "skip" && !namespaces.notDefined && !namespaces.notSiblings,
    );
    for (const element of elements) {
      const global = globals.get(nameKey(element));
      if (!global || haveEquivalentAlternatives(element, global)) continue;
      if (!validating.some(({ namespaces }) => allowsName(namespaces, element))) continue;
      const message = `element "${element.name}" has other alternatives than the global one at ${describeLocation(global.location)}; expected the same, as a wildcard of this content model allows that one`;
      report.violation("inconsistent-elements", element.location, message);
    }
  }
}

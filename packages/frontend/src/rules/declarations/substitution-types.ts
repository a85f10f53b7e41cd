// Part 1, 3.3.6, e-props-correct 4: a member's type derives from its head's, by no method in the head's `final`.
import { describeType } from "../../diagnostics/wording.js";
import { methodsBetween } from "../../graph/derivations.js";
import { isValidlyDerived } from "../relations/valid-derivation.js";
import type { RuleContext } from "../rule.js";

export function substitutionTypes({ schemaSet, components, report }: RuleContext): void {
  for (const { name, type, substitutionHeads, location } of components.elements) {
    for (const head of substitutionHeads) {
      if (!isValidlyDerived(type, head.type, schemaSet.version)) {
        const message = `element "${name}" has ${describeType(type)} and so cannot stand for "${head.name}"; expected a type derived from that element's, which is ${describeType(head.type)}`;
        report.violation("invalid-substitution", location, message);
        continue;
      }
      const method = methodsBetween(type, head.type).find((used) => head.final.has(used));
      if (!method) continue;
      const message = `the type of element "${name}" derives by ${method} from that of its head "${head.name}", whose "final" (or its schema's "finalDefault") forbids that`;
      report.violation("final-element", location, message);
    }
  }
}

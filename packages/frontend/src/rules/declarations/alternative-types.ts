// Part 1 of XSD 1.1, 3.3.6.1, e-props-correct 7: an alternative derives from the declared type, or is `error`.
import { describeType } from "../../diagnostics/wording.js";
import { methodsBetween } from "../../graph/derivations.js";
import { isValidlyDerived } from "../relations/valid-derivation.js";
import type { RuleContext } from "../rule.js";

export function alternativeTypes({ schemaSet, components, report }: RuleContext): void {
  for (const { name, type: declared, block, alternatives = [] } of components.elements) {
    for (const { type, location } of alternatives) {
      if (type === schemaSet.builtinTypes.get("error")) continue;
      const subject = `this alternative of element "${name}" has ${describeType(type)}`;
      if (!isValidlyDerived(type, declared, schemaSet.version)) {
        const message = `${subject}; expected "error" or a type derived from the declared one, which is ${describeType(declared)}`;
        report.violation("invalid-alternative", location, message);
        continue;
      }
      const method = methodsBetween(type, declared).find((used) => block.has(used));
      if (!method) continue;
      const message = `${subject}, which derives by ${method}; the element's "block" (or its schema's "blockDefault") forbids that`;
      report.violation("invalid-alternative", location, message);
    }
  }
}

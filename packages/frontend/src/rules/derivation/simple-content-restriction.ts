// Part 1, 3.4.6, derivation-ok-restriction 5.2.2.1: restricted simple content derives from the base's.
import { describeType } from "../../diagnostics/wording.js";
import { valueTypeOf } from "../../graph/derivations.js";
import { isValidlyDerived } from "../relations/valid-derivation.js";
import type { RuleContext } from "../rule.js";

export function simpleContentRestriction({ schemaSet, components, report }: RuleContext): void {
  for (const { base, content, location } of components.complexTypes) {
    const inherited = base && valueTypeOf(base);
    if (
      !inherited ||
      content.kind !== "simple" ||
      isValidlyDerived(content.type, inherited, schemaSet.version)
    )
      continue;
    const message = `the <simpleType> in this restriction does not derive from the content of ${describeType(base)}; expected a restriction of ${describeType(inherited)}`;
    report.violation("invalid-simple-content", location, message);
  }
}

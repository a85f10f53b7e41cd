// Part 1, 3.4.6, derivation-ok-restriction 5.2.2.1: restricted simple content derives from the base's.
import { valueTypeOf } from "../derivations.js";
import { isDerivedFrom } from "../queries.js";
import { describeType } from "../wording.js";
import type { RuleContext } from "./rule.js";

export function simpleContentRestriction({ components, report }: RuleContext): void {
  for (const { base, content, location } of components.complexTypes) {
    const inherited = base && valueTypeOf(base);
    if (!inherited || content.kind !== "simple" || isDerivedFrom(content.type, inherited)) continue;
    const message = `the <simpleType> in this restriction does not derive from the content of ${describeType(base)}; expected a restriction of ${describeType(inherited)}`;
    report.violation("invalid-simple-content", location, message);
  }
}

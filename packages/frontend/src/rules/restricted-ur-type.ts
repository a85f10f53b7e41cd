// Part 1, 3.14.6, cos-st-restricts 1.1: a restriction starts from a primitive type, a list or a union.
import type { RuleContext } from "./rule.js";

export function restrictedUrType({ components, report }: RuleContext): void {
  for (const { base, derivation, location } of components.simpleTypes) {
    if (derivation !== "restriction" || base?.base) continue;
    const message = 'type "anySimpleType" cannot be restricted; expected a base such as "string"';
    report.violation("restricted-any-simple-type", location, message);
  }
}

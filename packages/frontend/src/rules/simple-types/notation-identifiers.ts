// Part 1, 3.12.1 and 3.12.6: a notation has a public identifier, a system identifier or both.
import type { RuleContext } from "../rule.js";

export function notationIdentifiers({ schemaSet, report }: RuleContext): void {
  for (const { name, publicId, systemId, location } of schemaSet.notations) {
    if (publicId !== undefined || systemId !== undefined) continue;
    report.violation(
      "invalid-notation",
      location,
      `notation "${name}" has no identifier; expected "public" or "system"`,
    );
  }
}

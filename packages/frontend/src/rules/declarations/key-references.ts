// Part 1, 3.11.6, c-props-correct: a keyref refers to a key or unique with as many fields.
import type { RuleContext } from "../rule.js";

export function keyReferences({ components, report }: RuleContext): void {
  for (const { name, refer, fields, location } of components.identityConstraints) {
    if (refer?.kind === "keyref") {
      report.error(
        "invalid-keyref",
        location,
        `keyref "${name}" refers to the keyref "${refer.name}"; expected a key or unique`,
      );
    } else if (refer && refer.fields.length !== fields.length) {
      const message = `keyref "${name}" has ${fields.length} field(s); expected ${refer.fields.length}, as ${refer.kind} "${refer.name}" has`;
      report.error("invalid-keyref", location, message);
    }
  }
}

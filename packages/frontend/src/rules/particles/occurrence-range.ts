// Part 1, 3.9.6, p-props-correct 2.1: minOccurs is not greater than maxOccurs.
import type { RuleContext } from "../rule.js";

export function occurrenceRange({ components, report }: RuleContext): void {
  for (const { min, max, location } of components.particles) {
    if (min <= max) continue;
    // maxOccurs="0" with the default minimum plainly means "never".
    report[max === 0 ? "violation" : "error"](
      "invalid-occurrence",
      location,
      `minOccurs is ${min}; expected no more than maxOccurs, which is ${max}`,
    );
  }
}

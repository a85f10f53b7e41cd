// Part 1, 3.14.6, cos-st-restricts 2.1: the items of a list are atomic, or a union of atomic types.
import { describeType } from "../../diagnostics/wording.js";
import { withMembers } from "../../graph/derivations.js";
import type { RuleContext } from "../rule.js";

export function listItemType({ components, report }: RuleContext): void {
  for (const { derivation, itemType, location } of components.simpleTypes) {
    if (derivation !== "list" || !itemType) continue;
    const list = [...withMembers(itemType)].find((part) => part.variety === "list");
    if (list) {
      report.error(
        "list-of-lists",
        location,
        `the items of a list must be atomic, but ${describeType(list)} is a list`,
      );
    }
  }
}

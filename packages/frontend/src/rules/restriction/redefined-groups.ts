// Part 1, 4.2.2, src-redefine 6.2.2: a group that is redefined without using the original restricts it.
import type { GroupDefinition } from "../../graph/graph.js";
import type { Model } from "../particles/model-terms.js";
import type { RuleContext } from "../rule.js";
import { restrictionCheck } from "./model-restriction.js";

export function redefinedGroups({ schemaSet, components, report }: RuleContext): void {
  const check = restrictionCheck(schemaSet);
  for (const { replacement, original, selfReferenceCount } of components.groupRedefinitions) {
    const fault = selfReferenceCount === 0 && check(modelOf(replacement), modelOf(original));
    if (!fault) continue;
    report.violation(
      "invalid-content-restriction",
      fault.location,
      `group "${replacement.name}" neither refers to the group that it redefines nor restricts it: ${fault.message}`,
    );
  }
}

function modelOf({ group }: GroupDefinition): Model {
  return { particle: { location: group.location, min: 1, max: 1, term: group, documentation: undefined } };
}

// Part 1, 3.4.6, cos-ct-extends 1.1 and 2.2, derivation-ok-restriction 1, and 3.14.6, cos-st-restricts:
// no type derives from another by a method in its `final`.
import { describeType } from "../../diagnostics/wording.js";
import type { TypeDefinition } from "../../graph/graph.js";
import type { RuleContext } from "../rule.js";

export function finalTypes({ components, report }: RuleContext): void {
  for (const type of [...components.simpleTypes, ...components.complexTypes]) {
    for (const source of sourcesOf(type)) {
      if (!source?.final.has(type.derivation)) continue;
      const message = `${describeType(type)} derives by ${type.derivation} from ${describeType(source)}, whose "final" (or its schema's "finalDefault") forbids that`;
      report.violation("final-type", type.location, message);
    }
  }
}

function sourcesOf(type: TypeDefinition): readonly (TypeDefinition | undefined)[] {
  if (type.derivation === "list") return [type.itemType];
  return type.derivation === "union" ? type.memberTypes : [type.base];
}

// Part 1, 3.14.6, cos-st-restricts 1.1: a restriction starts from a primitive type, a list or a union.
// XSD 1.1 (part 2, 2.4.1) keeps `anyAtomicType` from that, and both special types from lists and unions.
import { describeType } from "../../diagnostics/wording.js";
import type { SimpleTypeComponent } from "../../graph/graph.js";
import type { RuleContext } from "../rule.js";

export function restrictedUrType({ schemaSet, components, report }: RuleContext): void {
  const isSpecial = (type: SimpleTypeComponent): boolean =>
    !type.base || type === schemaSet.builtinTypes.get("anyAtomicType");
  for (const { derivation, content, location } of schemaSet.version === "1.1"
    ? components.complexTypes
    : []) {
    if (derivation !== "restriction" || content.kind !== "simple" || content.type.base) continue;
    const message =
      'the content of this restriction is "anySimpleType"; expected a <simpleType> that narrows it';
    report.violation("restricted-any-simple-type", location, message);
  }
  for (const { base, derivation, itemType, memberTypes, location } of components.simpleTypes) {
    if (derivation === "restriction") {
      if (!base || !isSpecial(base)) continue;
      const message = `${describeType(base)} cannot be restricted; expected a base such as "string"`;
      report.violation("restricted-any-simple-type", location, message);
    } else if (schemaSet.version === "1.1") {
      const part = (itemType ? [itemType] : memberTypes).find(isSpecial);
      if (!part) continue;
      const message = `${describeType(part)} cannot be part of a ${derivation}; expected a type such as "string"`;
      report.violation("restricted-any-simple-type", location, message);
    }
  }
}

// Part 1, 3.2.6, a-props-correct 2, and 3.3.6, cos-valid-default: a default or fixed value is valid.
import type { Literal, XsdVersion } from "@xsdbind/datatypes";
import type {
  AttributeDeclaration,
  AttributeUse,
  ElementDeclaration,
  TypeDefinition,
} from "../../graph/graph.js";
import { checkLiteral } from "../../graph/literals.js";
import { isEmptiable } from "../../graph/queries.js";
import type { RuleContext } from "../rule.js";

export function valueConstraints({ schemaSet, components, report }: RuleContext): void {
  const check = (
    { valueConstraint, location }: ElementDeclaration | AttributeDeclaration | AttributeUse,
    { kind, name, type }: ElementDeclaration | AttributeDeclaration,
  ): void => {
    const fault = valueConstraint && faultOf(valueConstraint.value, type, schemaSet.version);
    if (!fault) return;
    report.error(
      "invalid-value-constraint",
      location,
      `the ${valueConstraint.kind} value of ${kind} "${name}" is not valid: ${fault}`,
    );
  };
  for (const declaration of [...components.elements, ...components.attributes])
    check(declaration, declaration);
  for (const use of components.attributeUses) {
    if (use.valueConstraint !== use.declaration.valueConstraint) check(use, use.declaration);
  }
}

function faultOf(value: Literal, type: TypeDefinition, version: XsdVersion): string | undefined {
  if (type.kind === "simpleType") return checkLiteral(value, type, version)?.message;
  const { content } = type;
  if (content.kind === "simple") return faultOf(value, content.type, version);
  if (content.kind === "elements" && content.mixed && isEmptiable(content.particle)) return undefined;
  return "expected a type with simple content, or with mixed content that needs no child";
}

import type { ElementDeclaration, TypeDefinition, Wildcard } from "@xsdbind/frontend";
import { occupantsOf, type Shape } from "../members/shape.js";
import { atomicOf } from "./representation.js";

/** Whether a type's own attributes, value or children can be a `bigint` that no other instance holds. */
export function holdsBigints({ members }: Shape): boolean {
  return [...members.values()].some(({ field, terms = [] }) => {
    if (field.role === "attribute") return isBigint(field.use.declaration.type);
    return field.role === "value" ? isBigint(field.type) : terms.some(termHoldsBigints);
  });
}

function termHoldsBigints(term: ElementDeclaration | Wildcard): boolean {
  if (term.kind === "wildcard") return false;
  return occupantsOf(term).some(({ type, nillable }) =>
    type.kind === "complexType"
      ? nillable && type.attributeUses.some((use) => isBigint(use.declaration.type))
      : isBigint(type),
  );
}

function isBigint(type: TypeDefinition): boolean {
  if (type.kind === "complexType") return false;
  if (type.itemType) return isBigint(type.itemType);
  return type.variety === "union" ? type.memberTypes.some(isBigint) : atomicOf(type).typeName === "bigint";
}

import type { ElementDeclaration, TypeDefinition } from "@xsdbind/frontend";
import type { CustomTypes } from "../custom/custom-types.js";
import { occupantsOf, type Shape } from "../members/shape.js";
import { atomicOf } from "./representation.js";

/** Whether a type's own attributes, value or children can be a `bigint` that no other instance holds. */
export function holdsBigints({ members }: Shape, customs: CustomTypes): boolean {
  const isBigint = (type: TypeDefinition): boolean => {
    if (type.kind === "complexType") return false;
    const held = customs.codecOf(type)?.valueType;
    if (held) return held.kind === "global" && held.name === "bigint";
    if (type.itemType) return isBigint(type.itemType);
    return type.variety === "union" ? type.memberTypes.some(isBigint) : atomicOf(type).typeName === "bigint";
  };
  const elementHolds = ({ type, nillable }: ElementDeclaration): boolean =>
    type.kind === "complexType"
      ? nillable && type.attributeUses.some((use) => isBigint(use.declaration.type))
      : isBigint(type);
  return [...members.values()].some(({ field, terms = [] }) => {
    if (field.role === "attribute") return isBigint(field.use.declaration.type);
    if (field.role === "value") return isBigint(field.type);
    return terms.some((term) => term.kind === "element" && occupantsOf(term).some(elementHolds));
  });
}

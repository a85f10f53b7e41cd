import type { ComplexTypeComponent, ElementDeclaration } from "@xsdbind/frontend";
import { isAnyType } from "../type-facts.js";

/**
 * The types that an element with alternatives can have, if all are classes. Otherwise its field holds the
 * declared type, whichever alternative validates it.
 */
export function alternativeClassesOf({
  type,
  alternatives = [],
}: ElementDeclaration): ComplexTypeComponent[] | undefined {
  if (alternatives.length === 0) return undefined;
  const hasDefault = alternatives.some(({ test }) => test === undefined);
  const all = [...alternatives.map((each) => each.type), ...(hasDefault ? [] : [type])];
  const possible = [...new Set(all)].filter(({ isBuiltin, name }) => !isBuiltin || name !== "error");
  const classes = possible.filter(
    (each): each is ComplexTypeComponent => each.kind === "complexType" && !isAnyType(each),
  );
  return type.kind === "complexType" && classes.length > 0 && classes.length === possible.length
    ? classes
    : undefined;
}

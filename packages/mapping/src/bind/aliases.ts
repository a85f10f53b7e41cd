import type { Binding, ModuleSymbol, TypeExpression } from "../model/model.js";
import { areSameType, symbolType } from "../model/type-expressions.js";

/** An alias, and beside it the alias of its literal form. */
export function aliasWithLiteralForm(
  value: { symbol: ModuleSymbol; doc: string; type: TypeExpression },
  init: ModuleSymbol,
  initType: TypeExpression,
): Binding[] {
  const type = areSameType(value.type, initType) ? symbolType(value.symbol) : initType;
  return [
    { kind: "alias", ...value },
    { kind: "alias", symbol: init, doc: `The literal form of {@link ${value.symbol.name}}.`, type },
  ];
}

// The types of simple values in JSON. They follow `storeValue` in the runtime.
import type { SimpleTypeComponent } from "@xsdbind/frontend";
import type { Context } from "../context.js";
import type { TypeExpression } from "../model/model.js";
import {
  arrayType,
  globalType,
  literalType,
  objectType,
  property,
  runtimeType,
  symbolType,
  unionType,
} from "../model/type-expressions.js";
import { enumeratorsOf } from "../values/literals.js";
import { ancestryOf, atomicOf } from "../values/representation.js";

const STRING = globalType("string");

export function simpleJson(context: Context, type: SimpleTypeComponent): TypeExpression {
  const symbol = context.symbols.find(type, "json");
  return symbol ? symbolType(symbol) : simpleJsonStructure(context, type);
}

/** The type, spelt out one level. */
export function simpleJsonStructure(context: Context, type: SimpleTypeComponent): TypeExpression {
  const { itemType } = type;
  if (context.customs.codecOf(type) || (itemType && context.customs.affects(itemType)))
    return holdsQNames(type) ? unionType([STRING, runtimeType("QualifiedTextJson")]) : STRING;
  const enumerated = enumeratedJson(context, type);
  if (enumerated) return enumerated;
  if (itemType) return arrayType(simpleJson(context, itemType));
  if (type.variety === "union") return unionJson(context, membersOf(type));
  const { builtin, typeName } = atomicOf(type);
  if (builtin === "float" || builtin === "double") return runtimeType("FloatJson");
  if (typeName === "QName") return runtimeType("QNameJson");
  return typeName === "number" || typeName === "boolean" ? globalType(typeName) : STRING;
}

/** Enumerated strings and numbers are stored as themselves. */
function enumeratedJson(context: Context, type: SimpleTypeComponent): TypeExpression | undefined {
  for (const each of ancestryOf(type)) {
    if (each.variety !== "atomic" || atomicOf(each).builtin !== atomicOf(type).builtin) break;
    const enumerators = enumeratorsOf(context, each);
    if (!enumerators) continue;
    const symbol = context.symbols.find(each, "type");
    return symbol ? symbolType(symbol) : unionType(enumerators.map(({ value }) => literalType(value)));
  }
  return undefined;
}

/** A value names its member where it could be read as another's. */
function unionJson(context: Context, members: readonly SimpleTypeComponent[]): TypeExpression {
  const isString = (type: SimpleTypeComponent): boolean =>
    type.variety === "atomic" && atomicOf(type).builtin === "string" && !context.customs.affects(type);
  const lists = members.filter(({ itemType }) => itemType);
  const isAmbiguous = (member: SimpleTypeComponent, index: number): boolean => {
    if (context.customs.affects(member) || (member.itemType && lists.length > 1)) return true;
    return index > 0 && !(members.every(isString) && enumeratedJson(context, member));
  };
  const named = members.flatMap((member, index) =>
    isAmbiguous(member, index)
      ? objectType([property("$member", literalType(index)), property("value", simpleJson(context, member))])
      : [],
  );
  return unionType([...members.map((member) => simpleJson(context, member)), ...named]);
}

function membersOf(union: SimpleTypeComponent): SimpleTypeComponent[] {
  return union.memberTypes.flatMap((member) => (member.memberTypes.length > 0 ? membersOf(member) : member));
}

function holdsQNames(type: SimpleTypeComponent): boolean {
  if (type.itemType) return holdsQNames(type.itemType);
  return type.variety === "union" ? type.memberTypes.some(holdsQNames) : atomicOf(type).typeName === "QName";
}

import type { ModuleSymbol, Property, TypeExpression } from "./model.js";
import { runtimeSymbol } from "./runtime-symbols.js";

export function globalType(name: string): TypeExpression {
  return { kind: "global", name };
}

export function literalType(value: string | number): TypeExpression {
  return { kind: "literal", value };
}

export function symbolType(symbol: ModuleSymbol, ...typeArguments: TypeExpression[]): TypeExpression {
  return { kind: "symbol", symbol, arguments: typeArguments };
}

export function runtimeType(name: string, ...typeArguments: TypeExpression[]): TypeExpression {
  return symbolType(runtimeSymbol(name), ...typeArguments);
}

export function arrayType(item: TypeExpression): TypeExpression {
  return { kind: "array", item };
}

export function objectType(properties: readonly Property[]): TypeExpression {
  return { kind: "object", properties };
}

export function property(name: string, type: TypeExpression): Property {
  return { name, type, optional: false, doc: undefined };
}

export function unionType(types: readonly TypeExpression[]): TypeExpression {
  if (types.length === 1) return unionOfDistinct(types);
  const members = new Map<string, TypeExpression>();
  for (const type of types) {
    for (const member of type.kind === "union" ? type.members : [type])
      members.set(keyOfType(member), member);
  }
  return unionOfDistinct([...members.values()]);
}

/** Spares the search for repeats, which is costly, where the types are known to differ. */
export function unionOfDistinct(members: readonly TypeExpression[]): TypeExpression {
  return members.length === 1 && members[0] ? members[0] : { kind: "union", members };
}

export function intersectionType(members: readonly TypeExpression[]): TypeExpression {
  return members.length === 1 && members[0] ? members[0] : { kind: "intersection", members };
}

/** A string that two types share just when they are written alike. */
export function keyOfType(type: TypeExpression): string {
  switch (type.kind) {
    case "global":
      return type.name;
    case "literal":
      return JSON.stringify(type.value);
    case "symbol":
      return `${type.symbol.module}#${type.symbol.name}<${type.arguments.map(keyOfType).join()}>`;
    case "verbatim":
      return JSON.stringify(type.parts);
    case "typeOf":
      return `typeof ${type.symbol.module}#${type.symbol.name}`;
    case "parsed":
      return `parsed ${type.codec.module}#${type.codec.name}`;
    case "array":
      return `[${keyOfType(type.item)}]`;
    case "object":
      return `{${type.properties.map((each) => `${each.name}${each.optional ? "?" : ""}:${keyOfType(each.type)}`).join()}}`;
    default:
      return `${type.kind}(${type.members.map(keyOfType).join()})`;
  }
}

export function areSameType(a: TypeExpression, b: TypeExpression): boolean {
  if (a === b) return true;
  if (a.kind !== "union" || b.kind !== "union") return a.kind === b.kind && keyOfType(a) === keyOfType(b);
  // A union can have thousands of members, of which the first mostly tells.
  return (
    a.members.length === b.members.length &&
    a.members.every((member, at) => areSameType(member, b.members[at] ?? member))
  );
}

import type { Literal } from "@xsdbind/datatypes";
import type { Expression, ModuleSymbol, Property, TypeExpression } from "./model.js";

/** The specifier that generated code imports the runtime by. */
export const RUNTIME_MODULE = "xsdbind/runtime/v1";

export function runtimeSymbol(name: string): ModuleSymbol {
  return { name, module: RUNTIME_MODULE, external: true };
}

/** An expression, or a short form of one. */
export type Data = Expression | string | number | boolean | readonly Data[];

export function data(value: Data): Expression {
  if (typeof value !== "object") return { kind: "literal", value };
  return "kind" in value ? value : { kind: "array", items: value.map(data) };
}

/**
 * Leaves out what is undefined, which stands for a default. The parts, which share no key, are joined here
 * because spreading objects of many shapes into one is slow.
 */
export function record(...parts: readonly Readonly<Record<string, Data | undefined>>[]): Expression {
  const present: [string, Expression][] = [];
  for (const entries of parts) {
    for (const key in entries) {
      const value = entries[key];
      if (value !== undefined) present.push([key, data(value)]);
    }
  }
  // The copy sheds the spare room that `push` leaves, which adds up over a large schema's descriptors.
  return { kind: "record", entries: present.slice() };
}

export function reference(symbol: ModuleSymbol): Expression {
  return { kind: "symbol", symbol };
}

export function runtimeCall(name: string, argument: Expression): Expression {
  return { kind: "call", callee: runtimeSymbol(name), arguments: [argument] };
}

export function thunk(body: Data): Expression {
  return { kind: "thunk", body: data(body) };
}

/** The runtime's functions that make a descriptor, each with the type of the definition that it takes. */
const DEFINITION_TYPES = {
  complexType: "ComplexTypeDefinition",
  element: "ElementDefinition",
  globalComponents: "GlobalsDefinition",
  rootChoice: "RootsDefinition",
  simpleType: "SimpleTypeDefinition",
};

/** A descriptor, whose definition is evaluated on first use. */
export function lazyDescriptor(maker: keyof typeof DEFINITION_TYPES, definition: Expression): Expression {
  return runtimeCall(maker, {
    kind: "thunk",
    body: definition,
    returns: runtimeType(DEFINITION_TYPES[maker]),
  });
}

export function schemaLiteral(literal: Literal): Expression {
  return typeof literal === "string"
    ? data(literal)
    : record({ text: literal.text, prefixes: literal.prefixes });
}

export function nonEmpty<Item>(items: readonly Item[]): readonly Item[] | undefined {
  return items.length > 0 ? items : undefined;
}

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

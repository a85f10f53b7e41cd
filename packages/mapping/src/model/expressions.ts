import type { Literal } from "@xsdbind/datatypes";
import type { Expression, ModuleSymbol } from "./model.js";
import { runtimeSymbol } from "./runtime-symbols.js";
import { runtimeType } from "./type-expressions.js";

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
  bareElement: "ElementDefinition",
  bareRootChoice: "RootsDefinition",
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

/** A descriptor with `~standard` that shares the definition of a bare one, which may not be evaluated yet. */
export function standardDescriptor(maker: "element" | "rootChoice", bare: ModuleSymbol): Expression {
  return runtimeCall(maker, thunk({ kind: "member", symbol: bare, name: "definition" }));
}

export function schemaLiteral(literal: Literal): Expression {
  return typeof literal === "string"
    ? data(literal)
    : record({ text: literal.text, prefixes: literal.prefixes });
}

export function nonEmpty<Item>(items: readonly Item[]): readonly Item[] | undefined {
  return items.length > 0 ? items : undefined;
}

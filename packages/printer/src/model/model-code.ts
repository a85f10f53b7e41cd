import type { Expression, Property, TypeExpression } from "@xsdbind/mapping";
import { type Code, code, typeOf, valueOf } from "../code/code.js";
import { array, call, object, thunk } from "../code/expressions.js";
import { memberAccess, regExpLiteral, stringLiteral } from "../code/literals.js";
import { arrayType, intersection, objectType, union } from "../code/types.js";
import type { FieldDeclaration } from "../files/module.js";

/** The code of a value of the binding model. */
export function valueCode(expression: Expression): Code {
  switch (expression.kind) {
    case "literal":
      return literalCode(expression.value);
    case "bytes":
      return call("Uint8Array.of", [...expression.value].map(String));
    case "array":
      return array(expression.items.map(valueCode));
    case "record":
      return object(expression.entries.map(([key, value]) => [key, valueCode(value)]));
    case "symbol":
      return valueOf(expression.symbol);
    case "member":
      return [valueOf(expression.symbol), memberAccess(expression.name)];
    case "thunk":
      return thunk(valueCode(expression.body));
    case "call": {
      const { callee, method } = expression;
      return call(
        [valueOf(callee), method === undefined ? "" : memberAccess(method)],
        expression.arguments.map(valueCode),
      );
    }
  }
}

export function literalCode(value: string | number | boolean | RegExp): Code {
  if (typeof value === "string") return stringLiteral(value);
  if (value instanceof RegExp) return regExpLiteral(value);
  return Object.is(value, -0) ? "-0" : String(value);
}

/** The code of a type of the binding model. */
export function typeCode(type: TypeExpression): Code {
  switch (type.kind) {
    case "global":
      return type.name;
    case "literal":
      return literalCode(type.value);
    case "symbol": {
      if (type.arguments.length === 0) return typeOf(type.symbol);
      const list = type.arguments.map((each, index) => (index > 0 ? [", ", typeCode(each)] : typeCode(each)));
      return code`${typeOf(type.symbol)}<${list}>`;
    }
    case "verbatim":
      return type.parts.map((part) => (typeof part === "string" ? part : typeOf(part)));
    case "typeOf":
      return code`typeof ${valueOf(type.symbol)}`;
    case "parsed":
      return code`ReturnType<typeof ${valueOf(type.codec)}.parse>`;
    case "array":
      return arrayType(typeCode(type.item));
    case "union":
      return union(type.members.map(typeCode));
    case "intersection":
      return intersection(type.members.map(typeCode));
    case "object":
      return objectType(type.properties.map(fieldOf));
  }
}

/** The declaration of a property of the binding model. */
export function fieldOf({ name, type, optional, isExact, doc }: Property): FieldDeclaration {
  // Spelt out for exactOptionalPropertyTypes.
  return {
    name,
    type: optional && !isExact ? union([typeCode(type), "undefined"]) : typeCode(type),
    optional,
    doc,
  };
}

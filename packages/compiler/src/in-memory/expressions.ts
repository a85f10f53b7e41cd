import type { Expression, ModuleSymbol } from "@xsdbind/mapping";

/** Gives the value that a module exports under a symbol. */
export type Resolver = (symbol: ModuleSymbol) => unknown;

/** The value that the printed form of an expression has. Each call makes new arrays and records, as that does. */
export function evaluate(expression: Expression, resolve: Resolver): unknown {
  switch (expression.kind) {
    case "literal":
      return expression.value;
    case "bytes":
      return Uint8Array.from(expression.value);
    case "array":
      return expression.items.map((item) => evaluate(item, resolve));
    case "record":
      return Object.fromEntries(expression.entries.map(([key, value]) => [key, evaluate(value, resolve)]));
    case "symbol":
      return resolve(expression.symbol);
    case "member":
      return Object(resolve(expression.symbol))[expression.name];
    case "thunk":
      return () => evaluate(expression.body, resolve);
    case "call": {
      const { callee, method } = expression;
      const target = resolve(callee);
      const values = expression.arguments.map((each) => evaluate(each, resolve));
      return Reflect.apply(method === undefined ? target : Object(target)[method], target, values);
    }
  }
}

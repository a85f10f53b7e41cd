// How a function of the library is declared.
import type { Sequence } from "../values/items.js";

/**
 * What a function can learn of the nodes that it is given: only which "nodes" they are, their "content" too, or anything
 * in their "tree". A "selection" may read their content, and gives some of them back.
 */
export type Access = "nodes" | "content" | "selection" | "tree";

/** Converts an argument to what the implementation takes (XPath 2.0, 3.1.5). */
export interface Parameter<Value> {
  readonly convert: (items: Sequence) => Value;
  /** Gives the value if a call leaves the argument out. */
  readonly omitted?: () => Value;
}

export interface Traits {
  /** @defaultValue "content" */
  readonly access?: Access;
  /** The last argument may be left out, and is then the context item or its string value. */
  readonly implicit?: "item" | "string";
}

export interface Implementation extends Traits {
  readonly access: Access;
  readonly least: number;
  readonly most: number;
  /** Each call in an expression gets its own, which may remember its last arguments. */
  readonly create: () => (values: readonly Sequence[]) => Sequence;
}

/** By name, with the usual prefix unless that is `fn`. */
export type Library = Readonly<Record<string, Implementation>>;

type Parameters<Values extends readonly unknown[]> = {
  readonly [Index in keyof Values]: Parameter<Values[Index]>;
};

export function define<Values extends unknown[]>(
  parameters: Parameters<Values>,
  run: NoInfer<(...values: Values) => Sequence>,
  traits?: Traits,
): Implementation {
  return defineWithState(parameters, () => run, traits);
}

export function defineWithState<Values extends unknown[]>(
  parameters: Parameters<Values>,
  createRun: NoInfer<() => (...values: Values) => Sequence>,
  traits?: Traits,
): Implementation {
  const all: readonly Parameter<unknown>[] = parameters;
  const create: Implementation["create"] = () => {
    const run = createRun() as (...values: unknown[]) => Sequence;
    const [first] = all;
    if (first && !first.omitted && all.length === 1) return (values) => run(first.convert(values[0]!));
    return (values) =>
      run(
        ...all.map(({ convert, omitted }, index) => (values[index] ? convert(values[index]) : omitted?.())),
      );
  };
  return {
    access: "content",
    ...traits,
    least: all.filter(({ omitted }) => !omitted).length,
    most: all.length,
    create,
  };
}

/** Makes the argument optional. */
export function or<Value, const Fallback>(
  { convert }: Parameter<Value>,
  fallback: Fallback,
): Parameter<Value | Fallback> {
  return { convert, omitted: () => fallback };
}

import { isOfBrand } from "@xsdbind/xml";
import { baseOf, Skeleton } from "./skeleton.js";

/** Parsers for the types that can stand in one place. */
export class ParserMap<Parser = Skeleton> {
  /** As given to `parserMap`. */
  readonly parsers: readonly Parser[];

  constructor(parsers: readonly Parser[]) {
    this.parsers = parsers;
  }

  /** The brand by which another copy of the package knows an instance. */
  get [Symbol.species](): string {
    return "xsdbind.ParserMap";
  }

  static [Symbol.hasInstance](value: unknown): boolean {
    return isOfBrand(this, value);
  }
}

/**
 * Chooses by an element's actual type, after `xsi:type` and substitution: its own parser, else the nearest base's.
 * @example
 * ```ts examples/skeleton-polymorphism/main.ts
 * const shape = parserMap(new ShapeParser(), new CircleParser(new ShapeParser()));
 * ```
 */
export function parserMap<const Parsers extends readonly Skeleton[]>(
  ...parsers: Parsers
): ParserMap<Parsers[number]> {
  return new ParserMap(parsers);
}

/** One parser for every occurrence, a function that makes one for each, or a choice by type. */
export type Wire<Parser = Skeleton> = Parser | (() => Parser) | ParserMap<Parser>;

type ArgumentOf<Callback> = Callback extends (value: infer Value, kind: never) => unknown ? Value : never;

/** For each child: a parser of its type, whose `post` returns what the child's callback takes. */
export type Wiring<Parent extends Skeleton> = {
  readonly [Name in keyof Parent["$children"]]?:
    Wire<Parent["$children"][Name] & { post(): ArgumentOf<Parent[Name & keyof Parent]> }> | undefined;
};

// Registered, so that two copies of the runtime read each other's.
const WIRING: unique symbol = /* @__PURE__ */ Symbol.for("xsdbind.wiring");

function wiringOf(parser: Skeleton): Map<string, Wire | undefined> | undefined {
  return (parser as { [WIRING]?: Map<string, Wire | undefined> })[WIRING];
}

/**
 * Connects the parsers of children, by the names of their callbacks, and returns the parent. A child without a
 * parser is validated, but its callback is not called. Inside a constructor, name the class: `wire<Own>(this, …)`.
 * @see {@link parserMap}
 */
export function wire<Parent extends Skeleton>(parent: Parent, children: Wiring<Parent>): Parent {
  const wiring = wiringOf(parent) ?? new Map<string, Wire | undefined>();
  for (const [name, child] of Object.entries(children)) {
    if (typeof parent[name as keyof Parent] !== "function")
      throw new TypeError(`the parser has no callback "${name}" to wire`);
    wiring.set(name, checkedWire(child, name));
  }
  Object.defineProperty(parent, WIRING, { value: wiring });
  return parent;
}

export function checkedWire(wired: unknown, name: string): Wire | undefined {
  const isWire =
    wired === undefined ||
    wired instanceof Skeleton ||
    wired instanceof ParserMap ||
    typeof wired === "function";
  if (!isWire)
    throw new TypeError(`expected a parser, a function that makes one, or a parserMap for "${name}"`);
  return wired as Wire | undefined;
}

/** What is wired to a callback: by the parser itself, else by the implementation that it reuses. */
export function wireOf(parser: Skeleton, name: string): Wire | undefined {
  for (let each: Skeleton | undefined = parser; each; each = baseOf(each)) {
    const wired = wiringOf(each)?.get(name);
    if (wired) return wired;
  }
  return undefined;
}

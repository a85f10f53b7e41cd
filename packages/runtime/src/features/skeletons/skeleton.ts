import { isOfBrand } from "@xsdbind/xml";

/** A parser, as the dispatcher sees it: callbacks by name. */
export type Callbacks = Record<string, ((value: unknown, kind?: string) => void) | undefined>;

// Registered, so that two copies of the runtime read each other's.
const BASE: unique symbol = /* @__PURE__ */ Symbol.for("xsdbind.base");

/**
 * The base of all generated parser skeletons. For each element a parser gets `pre`, the callbacks of its
 * attributes, those of its content in document order, and `post`.
 */
export abstract class Skeleton<Result = unknown> {
  /** Exists only for the type checker: the skeleton of each child that takes a parser. */
  declare readonly $children: object;
  readonly #base: Skeleton | undefined;

  /** @param base - An implementation of the base type, which gets every call that this one does not override. */
  constructor(base?: Skeleton) {
    this.#base = base;
    if (base) Object.defineProperty(this, BASE, { value: base });
  }

  /** An element starts. */
  pre(): void {
    this.#base?.pre();
  }

  /** The element is nil. Called in place of its content, and only if its type has attributes. */
  nil(): void {
    this.#base?.nil();
  }

  /** The element has ended and is valid. The result goes to the parent's callback. */
  post(): Result {
    return this.#base?.post() as Result;
  }

  /** For generated code: hands a call that was not overridden to the base implementation. */
  protected $forward(name: string, value: unknown, kind?: string): void {
    (this.#base as Callbacks | undefined)?.[name]?.(value, kind);
  }

  /** The brand by which another copy of the package knows an instance. */
  get [Symbol.species](): string {
    return "xsdbind.Skeleton";
  }

  static [Symbol.hasInstance](value: unknown): boolean {
    return isOfBrand(this, value);
  }
}

/** The implementation that a parser reuses, if any. */
export function baseOf(parser: Skeleton): Skeleton | undefined {
  return (parser as { [BASE]?: Skeleton })[BASE];
}

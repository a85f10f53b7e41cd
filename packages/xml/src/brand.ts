// Lets `instanceof` accept what another copy of the package made: its CommonJS build, or another version.
//
// A class states its brand in a getter, and answers `Symbol.hasInstance` with `isOfBrand`. The getter's key is
// `Symbol.species`, which means nothing else on an instance. Data cannot forge a symbol, and a bundler drops an unused
// class only if its computed keys are well-known symbols. Brands must never change.

interface Branded {
  readonly [Symbol.species]?: string;
}

/** Whether a value is an instance of a class, or of its twin. A subclass with no brand of its own has no twin. */
export function isOfBrand({ prototype }: { readonly prototype: Branded }, value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  const brand = (value as Branded)[Symbol.species];
  if (brand === undefined || brand !== prototype[Symbol.species]) return false;
  return Object.prototype.isPrototypeOf.call(prototype, value) || Object.hasOwn(prototype, Symbol.species);
}

import type { ComplexType } from "../../core/descriptors/descriptors.js";
import { familyOf } from "../../core/plan/subtypes.js";
import { ancestryOf } from "./ancestry.js";
import type { Skeleton } from "./skeleton.js";
import { ParserMap, type Wire } from "./wiring.js";

const choices = /* @__PURE__ */ new WeakMap<ParserMap, Map<ComplexType, Skeleton | undefined>>();

/** The parser that a wire gives for an element of this type; or for a simple value, which has none. */
export function chooseParser(wired: Wire | undefined, type: ComplexType | undefined): Skeleton | undefined {
  if (typeof wired === "function") return wired();
  if (!(wired instanceof ParserMap)) return wired;
  if (!type) return wired.parsers[0];
  const known = choices.get(wired) ?? new Map<ComplexType, Skeleton | undefined>();
  if (!known.has(type)) {
    const nearest = ancestryOf(type).flatMap(
      (each) => wired.parsers.find((parser) => isMadeFor(parser, each)) ?? [],
    );
    choices.set(wired, known.set(type, nearest[0]));
  }
  return known.get(type);
}

/** Whether a parser extends this type's skeleton, and not that of a type derived from it. */
function isMadeFor(parser: Skeleton, type: ComplexType): boolean {
  if (!(parser instanceof type.definition.class)) return false;
  const { byPrototype } = familyOf(type);
  let prototype: unknown = Object.getPrototypeOf(parser);
  while (!byPrototype.has(prototype)) prototype = Object.getPrototypeOf(prototype);
  return byPrototype.get(prototype) === type;
}

/** The nearest type, from an element's own upward, whose callbacks a parser has. */
export function typeServedBy(parser: Skeleton, type: ComplexType): ComplexType | undefined {
  if (parser instanceof type.definition.class) return type;
  return ancestryOf(type).find(({ definition }) => parser instanceof definition.class);
}

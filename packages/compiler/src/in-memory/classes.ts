import type { Assignment, ClassBinding } from "@xsdbind/mapping";
import { convert, orDefault, type SimpleType, withoutBigints } from "@xsdbind/runtime";
import { evaluate, type Resolver } from "./expressions.js";

type Fields = Record<string, unknown>;
type ModelClass = new (init?: Fields) => object;

/** A class that behaves as the one that the tree generator prints for the binding. */
export function classOf(binding: ClassBinding, resolve: Resolver): ModelClass {
  const setters = binding.assignments.map((assignment) => setterOf(assignment, resolve));
  const assign = (instance: object, init: Fields): void => {
    for (const set of setters) set(instance as Fields, init);
  };
  const made = binding.base
    ? class extends (resolve(binding.base) as ModelClass) {
        constructor(init: Fields = {}) {
          super(init);
          assign(this, init);
        }
      }
    : // oxlint-disable-next-line no-extraneous-class -- its fields come from the schema
      class {
        constructor(init: Fields = {}) {
          assign(this, init);
        }
      };
  if (binding.introducesBigints) {
    Object.defineProperty(made.prototype, "toJSON", { value: toJSON, writable: true, configurable: true });
  }
  return Object.defineProperty(made, "name", { value: binding.symbol.name });
}

function toJSON(this: object): object {
  return withoutBigints(this);
}

function setterOf(
  { field, converter, fallback, remembersGiven }: Assignment,
  resolve: Resolver,
): (instance: Fields, init: Fields) => void {
  const type = converter && (resolve(converter) as SimpleType);
  return (instance, init) => {
    const given = type ? convert(type, init[field], field) : init[field];
    if (!fallback) instance[field] = given;
    else if (remembersGiven) instance[field] = orDefault(instance, field, given, evaluate(fallback, resolve));
    else instance[field] = given ?? evaluate(fallback, resolve);
  };
}

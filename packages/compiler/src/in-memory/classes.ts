import type { Assignment, ClassBinding } from "@xsdbind/mapping";
import {
  convert,
  inDocumentOrder,
  ModelObject,
  orDefault,
  type SimpleType,
  withoutBigints,
} from "@xsdbind/runtime";
import { evaluate, type Resolver } from "./expressions.js";

type Fields = Record<string, unknown>;
type ModelClass = new (init?: Fields) => object;

/** A class that behaves as the one that the tree generator prints for the binding. */
export function classOf(binding: ClassBinding, resolve: Resolver): ModelClass {
  const setters = binding.assignments.map((assignment) => setterOf(assignment, resolve));
  const assign = (instance: object, init: Fields): void => {
    for (const set of setters) set(instance as Fields, init);
  };
  const Base: ModelClass = binding.base ? (resolve(binding.base) as ModelClass) : ModelObject;
  const made = class extends Base {
    constructor(init: Fields = {}) {
      super(init);
      assign(this, init);
    }
  };
  if (binding.introducesBigints) defineMethod(made.prototype, "toJSON", toJSON);
  for (const accessor of binding.accessors) {
    const fields = evaluate(accessor.fields, resolve) as Parameters<typeof inDocumentOrder>[1];
    defineMethod(made, accessor.name, (value: object) => inDocumentOrder(value, fields));
  }
  return Object.defineProperty(made, "name", { value: binding.symbol.name });
}

function defineMethod(holder: object, name: string, method: unknown): void {
  Object.defineProperty(holder, name, { value: method, writable: true, configurable: true });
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
